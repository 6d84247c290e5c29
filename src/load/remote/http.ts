import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../../base/diagnostic.js';
import { LIMITS, SOURCE_LIMIT_TEXT } from '../../base/limits.js';

/** Its message is ours, and so never holds the address, which may hold a key. */
export class FetchFailure extends Error {
  constructor(
    message: string,
    /** Seconds to wait before another try. Missing if another try is useless. */
    readonly retryAfter?: number,
  ) {
    super(message);
  }
}

export interface Answer {
  status: number;
  headers: Headers;
  body: Buffer;
  /** After redirects. */
  url: URL;
}

export interface Request {
  url: URL;
  headers: Readonly<Record<string, string>>;
  timeoutSeconds: number;
  maxBytes?: number;
}

const ATTEMPTS = 3;
const MAX_REDIRECTS = 10;
export const MAX_WAIT_SECONDS = 60;

export async function get(request: Request): Promise<Answer> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await tryOnce(request);
    } catch (thrown) {
      const failure = thrown instanceof FetchFailure ? thrown : networkFailure(thrown, request.timeoutSeconds);
      if (failure.retryAfter === undefined || attempt === ATTEMPTS) throw failure;
      if (failure.retryAfter > MAX_WAIT_SECONDS) {
        throw new FetchFailure(`${failure.message} and asks for a wait of ${Math.ceil(failure.retryAfter)} s`);
      }
      await sleep(1000 * Math.max(failure.retryAfter, 0.25 * 2 ** attempt));
    }
  }
}

function networkFailure(thrown: unknown, timeoutSeconds: number): FetchFailure {
  const { name, cause } = thrown as Error;
  if (name === 'TimeoutError') return new FetchFailure(`the server did not answer within ${timeoutSeconds} s`, 0);
  return new FetchFailure(`the server cannot be reached (${codeOf(cause) ?? 'network error'})`, 0);
}

async function tryOnce({
  url: first,
  headers: given,
  timeoutSeconds,
  maxBytes = LIMITS.sourceBytes,
}: Request): Promise<Answer> {
  const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
  let url = first;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const { authorization: _password, ...anonymous } = given;
    const response = await fetch(url, {
      headers: url.origin === first.origin ? given : anonymous,
      redirect: 'manual',
      signal,
    });
    const { status, headers } = response;
    if (status === 200 || status === 304) return { status, headers, url, body: await bodyOf(response, maxBytes) };
    await response.body?.cancel();
    const location = headers.get('location');
    if (status < 300 || status >= 400 || !location) {
      const isPassing = status === 408 || status === 429 || status >= 500;
      throw new FetchFailure(
        `the server answered with status ${status}`,
        isPassing ? secondsIn(headers.get('retry-after')) : undefined,
      );
    }
    const target = URL.canParse(location, url) ? new URL(location, url) : undefined;
    if (!target || !/^https?:$/.test(target.protocol))
      throw new FetchFailure('the server redirects to an address that is not http(s)');
    url = target;
  }
  throw new FetchFailure(`the server redirects more than ${MAX_REDIRECTS} times`);
}

/** Retry-After and Zotero's Backoff hold seconds, or a date. */
export function secondsIn(header: string | null): number {
  const seconds = /^\d+$/.test(header ?? '0') ? Number(header) : (Date.parse(header ?? '') - Date.now()) / 1000;
  return Math.max(0, seconds || 0);
}

async function bodyOf(response: Response, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  const reader = response.body?.getReader();
  let size = 0;
  for (;;) {
    if (Math.max(size, Number(response.headers.get('content-length'))) > maxBytes) {
      await reader?.cancel();
      throw new FetchFailure(`the answer passes ${SOURCE_LIMIT_TEXT}`);
    }
    const chunk = (await reader?.read())?.value;
    if (!chunk) return Buffer.concat(chunks);
    size += chunk.length;
    chunks.push(chunk);
  }
}
