import { groupBy } from '../../core/base/collections.js';
import { urgentWarning, warning } from '../../core/base/diagnostic.js';
import { FetchFailure } from '../http/failure.js';
import { warnOfNoCache } from '../http/last-good-copy.js';
import type { Client, Service } from './client.js';
import type { Section } from './remembered.js';

/** A service that answers for a batch of ids. */
export interface Catalogue<T> extends Service {
  /** How long an answer holds. */
  days: number;
  /** Where the snapshot keeps its answers. */
  section: Section;
  batchSize: number;
  /** Ids share a request only if this gives the same text for them. */
  batchOf?(id: string): string;
  /** What it knows, by id. */
  ask(ids: readonly string[], client: Client): Promise<Map<string, T>>;
}

interface Stored<T> {
  /** Null if the service does not know the id. */
  value: T | null;
  time: number;
  version?: string;
}

/** A day, less a margin for a nightly run that comes early. */
const DAY_MS = 23 * 3600 * 1000;
/** Crossref refuses an address of more than about 4,000 bytes. */
const MAX_ID_BYTES = 3000;
/** To be raised when what the readers give changes in shape. */
const CACHE_KIND = 'work1';

/** What the cache holds, however old. */
function cached<T>({ name }: Catalogue<T>, id: string, client: Client): Stored<T> | undefined {
  const { cache, memory } = client.network;
  const key = `${name} ${id}`;
  if (!memory.has(key)) memory.set(key, cache.readJson(CACHE_KIND, key));
  return memory.get(key) as Stored<T> | undefined;
}

/** The cache's answer, or else that of the last build, which counts as outdated. */
export function stored<T>(catalogue: Catalogue<T>, id: string, client: Client): Stored<T> | undefined {
  const value = client.remembered.answer<T>(catalogue.section, id);
  return cached(catalogue, id, client) ?? (value === undefined ? undefined : { value, time: 0 });
}

/**
 * What a service says of each id, or what is stored if that is fresh or the service fails. Null stands for an id that
 * it does not know. An id is missing if it could not be asked. A changed `versionOf` outdates an answer at once.
 */
export async function lookUp<T>(
  catalogue: Catalogue<T>,
  ids: Iterable<string>,
  client: Client,
  versionOf: (id: string) => string | undefined = () => undefined,
): Promise<Map<string, T | null>> {
  const { network, remembered } = client;
  const { name, days } = catalogue;
  const all = [...new Set(ids)];
  const known = (id: string): Stored<T> | undefined => stored(catalogue, id, client);
  const isCached = (id: string): boolean => cached(catalogue, id, client) !== undefined;
  const isFresh = (id: string): boolean => {
    const { value, time = 0, version } = known(id) ?? {};
    // A new DOI takes a day or two to be listed.
    return version === versionOf(id) && Math.abs(Date.now() - time) < (value ? days : 1) * DAY_MS;
  };
  const due = network.offline ? [] : all.filter((id) => !isFresh(id));
  let done = 0;
  try {
    for (const batch of batchesOf(due, catalogue)) {
      network.progress(`asking ${name}: ${done} of ${due.length} works`);
      const found = await catalogue.ask(batch, client);
      for (const id of batch) {
        // A work does not cease to exist, so one that is left out of an answer keeps what was known.
        const entry = { value: found.get(id) ?? known(id)?.value ?? null, time: Date.now(), version: versionOf(id) };
        network.memory.set(`${name} ${id}`, entry);
        if (!network.cache.write(CACHE_KIND, `${name} ${id}`, JSON.stringify(entry))) warnOfNoCache(network, name);
      }
      done += batch.length;
    }
  } catch (thrown) {
    if (!(thrown instanceof FetchFailure)) throw thrown;
    // With every answer cached, an outage changes nothing. Otherwise facts may be missing, which is told even when quiet.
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
  for (const [id, answer] of answers) remembered.use(catalogue.section, id, answer);
  remembered.hasServed ||= ![...answers.keys()].every(isCached);
  return answers;
}

function* batchesOf(ids: readonly string[], { batchSize, batchOf }: Catalogue<unknown>): Generator<string[]> {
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
