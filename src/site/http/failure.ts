import { binaryText } from '../../core/base/bytes.js';
import { codeOf, type Place } from '../../core/base/diagnostic.js';

/**
 * A failed request. bibsite writes the message itself, so the message never contains the URL, which may include an API
 * key.
 */
export class FetchFailure extends Error {
  /** The seconds to wait before a retry. Missing if a retry would not help. */
  readonly retryAfter?: number;
  /** The suggested fix. */
  readonly fix?: string;
  /** What the diagnostic should name, if that is not the requested source. For example, the service that is down. */
  readonly place?: Partial<Place>;
  /** The failure will not go away by itself, so it must be reported even under `--quiet`. */
  readonly isLasting?: boolean;

  constructor(message: string, details: Omit<FetchFailure, keyof Error> = {}) {
    super(message);
    Object.assign(this, details);
  }
}

export const CHECK_ADDRESS = { fix: 'check the address' };

/** The wait that a Retry-After header or Zotero's Backoff header asks for. The value is either seconds or a date. */
export function secondsIn(header: string | null): number {
  const seconds = /^\d+$/.test(header ?? '0') ? Number(header) : (Date.parse(header ?? '') - Date.now()) / 1000;
  return Math.max(0, seconds || 0);
}

/** The first wait after a status 429 without Retry-After. The wait doubles with each attempt. */
const BACK_OFF_SECONDS = 2;

export function statusFailure(status: number, headers: Headers, attempt: number): FetchFailure {
  const message = `the server answered with status ${status}`;
  if (status !== 408 && status !== 429 && status < 500) return new FetchFailure(message, CHECK_ADDRESS);
  const backOff = status === 429 && !headers.has('retry-after') ? BACK_OFF_SECONDS * 2 ** (attempt - 1) : 0;
  return new FetchFailure(message, { retryAfter: backOff || secondsIn(headers.get('retry-after')) });
}

export function networkFailure(thrown: unknown, timeoutSeconds: number, isProxied: boolean): FetchFailure {
  const { name, message, cause } = thrown as Error;
  if (name === 'TimeoutError')
    return new FetchFailure(`the server did not answer within ${timeoutSeconds} s`, { retryAfter: 0 });
  if (message === 'terminated') return new FetchFailure('the connection broke during the download', { retryAfter: 0 });
  const code = codeOf(cause);
  return new FetchFailure(`the server cannot be reached (${typeof code === 'string' ? code : 'network error'})`, {
    retryAfter: 0,
    fix: isProxied
      ? 'check the address, and HTTPS_PROXY, HTTP_PROXY and NO_PROXY'
      : 'check the address and the network',
  });
}

/** Signs of a bot check: a page that tests whether the client is a browser. It can have any status, including 200. */
const BOT_CHECK_HEADERS = ['cf-mitigated', 'x-amzn-waf-action'];
const BOT_CHECK_TEXT =
  /anubis_challenge|\/\.within\.website\/|not a (?:ro)?bot\b|<title>\s*just a moment|checking your browser|verify (?:that )?you are (?:a )?human|<title>[^<]{0,80}captcha/i;

export function botCheckIn(headers: Headers, body: Uint8Array): FetchFailure | undefined {
  const start = binaryText(body, 20_000);
  const isPage = /^\s*<(?:!doctype html|html|head|title)\b/i.test(start);
  if (!BOT_CHECK_HEADERS.some((name) => headers.has(name)) && !(isPage && BOT_CHECK_TEXT.test(start))) return undefined;
  return new FetchFailure('the server answered with a bot check, which only a browser can pass', {
    fix: 'the address is probably right: save the file from your browser, and use that file as the source',
  });
}
