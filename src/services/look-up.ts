import { groupBy } from '../base/collections.js';
import { warning } from '../base/diagnostic.js';
import { FetchFailure } from '../io/http/failure.js';
import { warnOfNoCache } from '../io/http/last-good-copy.js';
import type { Network } from '../io/http/network.js';
import type { Client, Service } from './client.js';

/** A service that answers for a batch of ids. */
export interface Catalogue<T> extends Service {
  /** How long an answer holds. */
  days: number;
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
export function stored<T>({ name }: Catalogue<T>, id: string, { cache, memory }: Network): Stored<T> | undefined {
  const key = `${name} ${id}`;
  if (!memory.has(key)) memory.set(key, cache.readJson(CACHE_KIND, key));
  return memory.get(key) as Stored<T> | undefined;
}

/**
 * What a service says of each id, from the cache where that is fresh or the service fails. Null stands for an id that it
 * does not know. An id is missing if it could not be asked. A changed `versionOf` outdates an answer at once.
 */
export async function lookUp<T>(
  catalogue: Catalogue<T>,
  ids: Iterable<string>,
  client: Client,
  versionOf: (id: string) => string | undefined = () => undefined,
): Promise<Map<string, T | null>> {
  const { network } = client;
  const { name, days } = catalogue;
  const all = [...new Set(ids)];
  const known = (id: string): Stored<T> | undefined => stored(catalogue, id, network);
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
    const message = `${thrown.message}, so only its cached facts are used`;
    network.report(warning('stale-source', { file: name }, message, thrown.fix));
  } finally {
    if (due.length) network.progress('');
  }
  if (network.offline && !all.every(known)) {
    const message = 'some works are not cached, so their facts are missing';
    network.report(warning('stale-source', { file: name }, message, 'run once without --offline'));
  }
  return new Map(all.filter(known).map((id) => [id, known(id)?.value ?? null]));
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

/** Whether a DOI has to be asked for alone, since it holds a character that separates the items of a request. */
export const breaksLists = (doi: string): boolean => !/^10\.\d{4,9}\/[^,|+]+$/.test(doi);

/** A DOI as part of a path. */
export const doiPath = (doi: string): string => encodeURIComponent(doi).replace('%2F', '/');
