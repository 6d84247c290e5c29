import type { Progress, Report } from '../../core/base/diagnostic.js';
import type { Cache, Http } from '../host.js';

/** Everything that is needed to send requests to a server. */
export interface Network {
  http: Http;
  cache: Cache;
  /** bibsite's version, for the User-Agent header. */
  version: string;
  /** The answers received so far, and the state of each service. The rebuilds of a preview share this map. */
  memory: Map<string, unknown>;
  timeoutSeconds: number;
  offline: boolean;
  acceptLoss: boolean;
  report: Report;
  progress: Progress;
}

/** Calls `ask` only if `memory` has no answer for the key. A failure is not remembered. */
export async function askOnce<T>({ memory }: Network, key: string, ask: () => Promise<T>): Promise<T> {
  if (!memory.has(key)) memory.set(key, await ask());
  return memory.get(key) as T;
}
