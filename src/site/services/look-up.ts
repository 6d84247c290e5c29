import { groupBy } from '../../core/base/collections.js';
import { urgentWarning, warning } from '../../core/base/diagnostic.js';
import { FetchFailure } from '../http/failure.js';
import { warnOfNoCache } from '../http/last-good-copy.js';
import type { Client, Service } from './client.js';
import type { Section } from './remembered.js';

/** A service that can look up several ids in one request. */
export interface BatchService<T> extends Service {
  /** The number of days for which a cached answer is fresh. */
  days: number;
  /** The section of the snapshot that stores this service's answers. */
  section: Section;
  batchSize: number;
  /** Ids can share a request only if this function returns the same text for them. */
  batchOf?(id: string): string;
  /** Sends one request. Returns the answers by id, and leaves out ids that the service does not know. */
  ask(ids: readonly string[], client: Client): Promise<Map<string, T>>;
}

interface Stored<T> {
  /** Null if the service does not know the id. */
  value: T | null;
  time: number;
  version?: string;
}

/** A little less than a day, so that a nightly run which starts early still refreshes the answers. */
const DAY_MS = 23 * 3600 * 1000;
/** Crossref refuses URLs longer than about 4,000 bytes. */
const MAX_ID_BYTES = 3000;
/** Increase the number when the shape of the readers' results changes, so that old cached answers are ignored. */
const CACHE_KIND = 'work1';

/** The cached answer, however old it is. */
function cached<T>({ name }: BatchService<T>, id: string, client: Client): Stored<T> | undefined {
  const { cache, memory } = client.network;
  const key = `${name} ${id}`;
  if (!memory.has(key)) memory.set(key, cache.readJson(CACHE_KIND, key));
  return memory.get(key) as Stored<T> | undefined;
}

/** The cached answer, or else the answer in the last build's snapshot, which always counts as outdated. */
export function stored<T>(service: BatchService<T>, id: string, client: Client): Stored<T> | undefined {
  const value = client.remembered.answer<T>(service.section, id);
  return cached(service, id, client) ?? (value === undefined ? undefined : { value, time: 0 });
}

/**
 * Looks up ids. A stored answer is used if it is fresh or if the service fails. In the result, an id is null if the
 * service does not know it, and is absent if the service could not be asked. A stored answer is outdated at once when
 * `versionOf` returns a different version for its id.
 */
export async function lookUp<T>(
  service: BatchService<T>,
  ids: Iterable<string>,
  client: Client,
  versionOf: (id: string) => string | undefined = () => undefined,
): Promise<Map<string, T | null>> {
  const { network, remembered } = client;
  const { name, days } = service;
  const all = [...new Set(ids)];
  const known = (id: string): Stored<T> | undefined => stored(service, id, client);
  const isCached = (id: string): boolean => cached(service, id, client) !== undefined;
  const isFresh = (id: string): boolean => {
    const { value, time = 0, version } = known(id) ?? {};
    // An unknown id is tried again after a day, because a new DOI takes a day or two to be listed.
    return version === versionOf(id) && Math.abs(Date.now() - time) < (value ? days : 1) * DAY_MS;
  };
  const due = network.offline ? [] : all.filter((id) => !isFresh(id));
  let done = 0;
  try {
    for (const batch of batchesOf(due, service)) {
      network.progress(`asking ${name}: ${done} of ${due.length} works`);
      const found = await service.ask(batch, client);
      for (const id of batch) {
        // Works do not disappear, so an id that is missing from a reply keeps its previous answer.
        const entry = { value: found.get(id) ?? known(id)?.value ?? null, time: Date.now(), version: versionOf(id) };
        network.memory.set(`${name} ${id}`, entry);
        if (!network.cache.write(CACHE_KIND, `${name} ${id}`, JSON.stringify(entry))) warnOfNoCache(network, name);
      }
      done += batch.length;
    }
  } catch (thrown) {
    if (!(thrown instanceof FetchFailure)) throw thrown;
    // If every answer is cached, an outage changes nothing. Otherwise facts may be missing, so the warning is shown
    // even under `--quiet`.
    const [warn, kept] = all.every(isCached) ? [warning, 'cached'] : [urgentWarning, 'earlier'];
    const message = `${thrown.message}, so only its ${kept} facts are used`;
    network.report(warn('stale-source', { file: name }, message, thrown.fix));
  } finally {
    if (due.length) network.progress('');
  }
  if (network.offline && !all.every(known)) {
    const message = 'some works are not cached, so their facts are missing';
    network.report(warning('stale-source', { file: name }, message, 'run once without --offline'));
  }
  const answers = new Map(all.filter(known).map((id) => [id, known(id)?.value ?? null]));
  for (const [id, answer] of answers) remembered.use(service.section, id, answer);
  remembered.isSnapshotUsed ||= ![...answers.keys()].every(isCached);
  return answers;
}

function* batchesOf(ids: readonly string[], { batchSize, batchOf }: BatchService<unknown>): Generator<string[]> {
  for (const group of groupBy(ids, (id) => [batchOf?.(id)]).values()) {
    let [batch, bytes]: [string[], number] = [[], 0];
    for (const id of group) {
      const size = encodeURIComponent(id).length + 1;
      if (batch.length === batchSize || (batch.length && bytes + size > MAX_ID_BYTES)) {
        yield batch;
        [batch, bytes] = [[], 0];
      }
      batch.push(id);
      bytes += size;
    }
    yield batch;
  }
}
