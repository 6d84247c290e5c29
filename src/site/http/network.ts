import type { Progress, Report } from '../../core/base/diagnostic.js';
import type { Cache, Http } from '../host.js';

/** What a step needs that asks a server. */
export interface Network {
  http: Http;
  cache: Cache;
  /** bibsite's version, for the User-Agent header. */
  version: string;
  /** What has been asked so far. The rebuilds of a preview share it. */
  memory: Map<string, unknown>;
  timeoutSeconds: number;
  offline: boolean;
  acceptLoss: boolean;
  report: Report;
  progress: Progress;
}

/** Asks only if `memory` does not hold the answer. A failure is not remembered. */
export async function askOnce<T>({ memory }: Network, key: string, ask: () => Promise<T>): Promise<T> {
  if (!memory.has(key)) memory.set(key, await ask());
  return memory.get(key) as T;
}
