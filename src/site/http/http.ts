import { LIMITS } from '../../core/base/limits.js';
import { readAtMost } from '../../core/base/streams.js';
import { botCheckIn, CHECK_ADDRESS, FetchFailure, networkFailure, statusFailure } from './failure.js';
import type { Network } from './network.js';

export interface Answer {
  status: number;
  headers: Headers;
  body: Uint8Array;
  /** The URL after all redirects. */
  url: URL;
}

interface Request {
  url: URL;
  headers: Readonly<Record<string, string>>;
  maxBytes?: number;
  /** If the server asks for a longer wait than this, the request fails. */
  maxWaitSeconds?: number;
  /** The minimum time between requests to this server. It applies to retries too. */
  pauseMs?: number;
  /** The statuses that are returned instead of thrown. Default: 200 and 304. */
  expected?: readonly number[];
  followsRedirects?: boolean;
}

const ATTEMPTS = 3;
const MAX_REDIRECTS = 10;
const ERROR_PAGE_BYTES = 1024 * 1024;
export const MAX_WAIT_SECONDS = 60;

type Connection = Pick<Network, 'http' | 'timeoutSeconds'>;

/** Sends a GET request, and retries after a temporary failure. Throws a `FetchFailure`. */
export async function get(request: Request, connection: Connection): Promise<Answer> {
  const { http, timeoutSeconds } = connection;
  const { pauseMs = 0, maxWaitSeconds = MAX_WAIT_SECONDS } = request;
  for (let attempt = 1; ; attempt++) {
    try {
      return await tryOnce(request, connection, attempt);
    } catch (thrown) {
      const failure =
        thrown instanceof FetchFailure ? thrown : networkFailure(thrown, timeoutSeconds, http.isProxied());
      if (failure.retryAfter === undefined || attempt === ATTEMPTS) throw failure;
      if (failure.retryAfter > maxWaitSeconds) {
        throw new FetchFailure(`${failure.message} and asks for a wait of ${Math.ceil(failure.retryAfter)} s`);
      }
      await http.wait(Math.max(1000 * failure.retryAfter, 250 * 2 ** attempt, pauseMs));
    }
  }
}

async function tryOnce(request: Request, { http, timeoutSeconds }: Connection, attempt: number): Promise<Answer> {
  const { maxBytes = LIMITS.sourceBytes, expected = [200, 304], followsRedirects = true } = request;
  const { authorization: _password, ...anonymous } = request.headers;

  const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
  let { url } = request;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    // A password is sent only to the server that it was given for.
    const sent = url.origin === request.url.origin ? request.headers : anonymous;
    const response = await http.send(url, { headers: sent, redirect: 'manual', signal });
    const { status, headers } = response;
    const location = followsRedirects && status >= 300 && status < 400 && status !== 304 && headers.get('location');
    if (location) {
      await response.body?.cancel();
      url = redirectTarget(location, url);
      continue;
    }
    const isExpected = expected.includes(status);
    const body = isExpected
      ? await bodyOf(response, maxBytes)
      : await bodyOf(response, ERROR_PAGE_BYTES).catch(() => new Uint8Array());
    const failure = botCheckIn(headers, body) ?? (isExpected ? undefined : statusFailure(status, headers, attempt));
    if (failure) throw failure;
    return { status, headers, url, body };
  }
  throw new FetchFailure(`the server redirects more than ${MAX_REDIRECTS} times`, CHECK_ADDRESS);
}

function redirectTarget(location: string, from: URL): URL {
  const target = URL.canParse(location, from) ? new URL(location, from) : undefined;
  if (target && /^https?:$/.test(target.protocol)) return target;
  throw new FetchFailure('the server redirects to an address that is not http(s)', CHECK_ADDRESS);
}

async function bodyOf({ body, headers }: Response, maxBytes: number): Promise<Uint8Array> {
  if (!body) return new Uint8Array();
  const isTooLong = Number(headers.get('content-length')) > maxBytes;
  const content = isTooLong ? await body.cancel() : await readAtMost(body, maxBytes);
  if (content) return content;
  throw new FetchFailure(`the answer exceeds the limit of ${Math.ceil(maxBytes / 1024 / 1024)} MB`, CHECK_ADDRESS);
}
