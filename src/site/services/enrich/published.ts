import { groupBy } from '../../../core/base/collections.js';
import type { Library } from '../../../core/model/library.js';
import type { Publication } from '../../../core/model/publication.js';
import { keyOfId } from '../../../core/vocabulary/work-keys.js';
import type { Client } from '../client.js';
import { lookUpRecords, type WorkRecord } from '../records.js';
import { sharesAuthor, titleLikeness } from './disagreement.js';
import { idsOf, isPublishedWork, type Subject } from './subjects.js';

/** A published version that is not in the sources. A hidden version is not looked up, so it has no record. */
export interface NewVersion {
  id: string;
  record?: WorkRecord;
  /** The source of its preprint. */
  origin: string;
}

interface Versions {
  /** For each preprint, the key of its published version. */
  keys: Map<Publication, string>;
  added: NewVersion[];
}

/** Finds the published versions of preprints: first among the entries, and then from the services. */
export async function publishedVersions(
  subjects: readonly Subject[],
  { library, visible }: { library: Library; visible: readonly Publication[] },
  client: Client,
): Promise<Versions> {
  const isVisible = new Set(visible);
  const preprints = subjects.flatMap(({ publication, publishedAs }) =>
    publishedAs && !publication.field('published_as') ? { publication, id: publishedAs } : [],
  );
  const isPreprint = new Set(preprints.map(({ publication }) => publication));
  const others = library.publications.filter((publication) => !isPreprint.has(publication));
  const byId = groupBy(others, (publication) => {
    const ids = idsOf(publication).map(keyOfId);
    // A visible entry without an id only adds fields to the published version, so that version is still needed.
    return ids.length || !isVisible.has(publication) ? [...ids, publication.key, ...publication.formerKeys] : [];
  });
  const keys = new Map<Publication, string>();
  const added = new Map<string, NewVersion>();
  const originOf = ({ entry }: Publication): string => entry.source.origin?.id ?? entry.source.name;

  const missing = preprints.filter(({ publication, id }) => {
    const existing = byId.get(keyOfId(id)) ?? [];
    const shown = existing.find((other) => isVisible.has(other));
    if (shown) keys.set(publication, shown.key);
    // An entry that only hides the published version needs something to match, or it would get a warning.
    else if (existing.length && existing.every(({ title }) => !title.length))
      added.set(id, { id, origin: originOf(publication) });
    return !existing.length;
  });
  const missingIds = missing.map(({ id }) => id);
  const records = await lookUpRecords(missingIds, client);
  const withoutDoi = groupBy(others, ({ doi, kind, title, date }) =>
    doi || kind === 'preprint' || !title.length ? [] : [date?.year],
  );
  for (const { publication, id } of missing) {
    const record = records.get(id);
    if (!record?.fields.title || !isPublishedWork(record)) continue;
    // The user may have typed the published version without its DOI.
    const typed = (record.years ?? [])
      .flatMap((year) => withoutDoi.get(Number(year)) ?? [])
      .find((other) => titleLikeness(other, record) === 1 && sharesAuthor(other, record));
    if (!typed && !added.has(id)) added.set(id, { id, record, origin: originOf(publication) });
    if (typed && isVisible.has(typed)) client.remembered.publicIds.add(id);
    if (!typed || isVisible.has(typed)) keys.set(publication, typed?.key ?? keyOfId(id));
  }
  return { keys, added: [...added.values()] };
}
