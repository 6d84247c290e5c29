import { attempt } from '../../core/base/attempt.js';
import { utf8Text } from '../../core/base/bytes.js';
import { error, type Report, UsageError } from '../../core/base/diagnostic.js';
import { FetchFailure } from '../http/failure.js';
import { type Answer, get } from '../http/http.js';
import type { Network } from '../http/network.js';
import { Remembered } from './remembered.js';

/** Credentials that raise a service's rate limit. They must never appear in a message or on a page. */
interface Credentials {
  contact?: string;
  openalexKey?: string;
}

export interface Service {
  name: string;
  /** The start of each URL, after `https://`. */
  root: string;
  /** The minimum time between two requests, unless a reply announces a different limit. */
  pauseMs: number;
  /** Whether the user's email address is sent in the User-Agent header. */
  wantsContact?: boolean;
  /** The fix to suggest for a failure whose message contains the given text. */
  advice?: readonly (readonly [sign: string, fix: string])[];
  authorization?(credentials: Credentials): string | undefined;
}

interface Reply extends Pick<Answer, 'status' | 'headers'> {
  /** Undefined for an error reply whose body is not JSON. */
  json: unknown;
}

interface ServiceState {
  /** The earliest time for the next request. */
  nextAt: number;
  /** A service that has failed is not asked again in this run. */
  failure?: FetchFailure;
}

/** Large enough for a batch of fifty papers with thousands of authors each. */
const MAX_REPLY_BYTES = 64 * 1024 * 1024;
const MAX_WAIT_SECONDS = 10;

/** Sends requests to the metadata services, one at a time and within each service's rate limit. */
export class Client {
  readonly network: Network;
  readonly remembered: Remembered;
  private readonly credentials: Credentials;
  private readonly warned = new Set<string>();

  constructor(network: Network, { contact, openalexKey }: Credentials, remembered?: unknown) {
    const { variable } = network.http;
    this.credentials = {
      contact: contact || variable('BIBSITE_CONTACT'),
      openalexKey: openalexKey || variable('OPENALEX_API_KEY'),
    };
    // An outage gets one warning for each service, however many sources it affects.
    const report: Report = (diagnostic) => {
      const subject = `${diagnostic.code} ${diagnostic.file} ${diagnostic.isUrgent}`;
      if (diagnostic.code !== 'stale-source' || !this.warned.has(subject)) network.report(diagnostic);
      this.warned.add(subject);
    };
    this.network = { ...network, report };
    this.remembered = new Remembered(remembered, report);
  }

  /** `otherStatuses` are returned like status 200. Any other status throws a `FetchFailure`. */
  async get(service: Service, path: string, otherStatuses: readonly number[] = []): Promise<Reply> {
    const state = this.stateOf(service);
    if (state.failure) throw state.failure;
    const { http } = this.network;
    const url = addressOf(service, path, http.variable('BIBSITE_SERVICES'));
    if (state.nextAt > Date.now()) await http.wait(state.nextAt - Date.now());
    try {
      const { status, headers, body } = await get(
        {
          url,
          headers: this.headersFor(service),
          maxBytes: MAX_REPLY_BYTES,
          maxWaitSeconds: MAX_WAIT_SECONDS,
          pauseMs: service.pauseMs,
          expected: [200, ...otherStatuses],
          followsRedirects: false,
        },
        this.network,
      );
      state.nextAt = Date.now() + (announcedPause(headers) ?? service.pauseMs);
      const json = attempt((): unknown => JSON.parse(utf8Text(body)), undefined);
      if (json === undefined && status === 200) throw new FetchFailure('the answer is incomplete or is not JSON');
      return { status, headers, json };
    } catch (thrown) {
      if (!(thrown instanceof FetchFailure)) throw thrown;
      throw this.giveUp(service, thrown.message);
    }
  }

  /**
   * Checks that a reply has its list of results. A missing list means that the service failed, not that it found no
   * works.
   */
  requireList(service: Service, list: unknown): unknown[] {
    if (Array.isArray(list)) return list;
    throw this.giveUp(service, 'the answer has an unexpected format');
  }

  /** Marks a service as failed for this run, and returns the failure to throw. */
  giveUp(service: Service, message: string): FetchFailure {
    const fix = service.advice?.find(([sign]) => message.includes(sign))?.[1];
    const failure = new FetchFailure(message, { fix, place: { file: service.name } });
    this.stateOf(service).failure = failure;
    return failure;
  }

  private stateOf({ name }: Service): ServiceState {
    const { memory } = this.network;
    if (!memory.has(name)) memory.set(name, { nextAt: 0 });
    return memory.get(name) as ServiceState;
  }

  private headersFor({ wantsContact, authorization }: Service): Record<string, string> {
    const contact = wantsContact && /^[!-~]+@[!-~]+$/.exec(this.credentials.contact?.trim() ?? '')?.[0];
    const password = authorization?.(this.credentials);
    return {
      accept: 'application/json',
      'user-agent': `bibsite/${this.network.version}${contact ? ` (mailto:${contact})` : ''}`,
      ...(password && { authorization: password }),
    };
  }
}

function addressOf({ root }: Service, path: string, mirror: string | undefined): URL {
  if (!mirror) return new URL(`https://${root}${path}`);
  if (/^https?:\/\//i.test(mirror) && URL.canParse(mirror))
    return new URL(`${mirror.replace(/\/$/, '')}/${root}${path}`);
  throw new UsageError(
    error('bad-option', {}, 'BIBSITE_SERVICES is not an http(s) address', 'correct or unset this environment variable'),
  );
}

/** Crossref states its current rate limit in the headers of each reply. */
function announcedPause(headers: Headers): number | undefined {
  const seconds =
    Number.parseFloat(headers.get('x-rate-limit-interval') ?? '') / Number(headers.get('x-rate-limit-limit'));
  return seconds > 0 && Number.isFinite(seconds) ? 1000 * Math.min(seconds, MAX_WAIT_SECONDS) : undefined;
}
