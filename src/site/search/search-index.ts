import { chunk } from '../../core/base/collections.js';
import { contentHash } from '../../core/base/hash.js';
import type { SiteFile } from '../../core/base/site-file.js';
import { sortPublications } from '../../core/list/sort.js';
import type { Publication } from '../../core/model/publication.js';
import type { Language } from '../../core/words/language.js';
import type { SearchRecord } from '../host.js';
import type { Filters } from './filters.js';
import { choicesOf } from './filters.js';
import type { Tidying } from './records.js';
import { recordsOf } from './records.js';

/** Pagefind needs about 120 KB of memory a record, so a large index is built in shards, which the browser merges. */
const MOST_IN_A_SHARD = 1000;

/** The records for Pagefind, in shards of equal length. They are in order of date, so the browser need not sort by it. */
export function shardsOf(
  publications: readonly Publication[],
  filters: Filters,
  language: Language,
  tidied: Tidying,
): SearchRecord[][] {
  const oldestFirst = sortPublications(publications, ['-date'], language, tidied.isPending).toReversed();
  const records = recordsOf(oldestFirst, filters, tidied);
  return records.length
    ? chunk(records, Math.ceil(records.length / Math.ceil(records.length / MOST_IN_A_SHARD)))
    : [[]];
}

/** The files of the index in its folder: those that Pagefind made of each shard, and the lists that our script reads. */
export function indexFiles(shards: readonly SiteFile[][], filters: Filters, folder: string): SiteFile[] {
  const indexed = shards.flatMap((files, index) =>
    files.map(({ path, content }) => ({ path: `${folder}${index ? `shard-${index}/` : ''}${path}`, content })),
  );
  const entries = indexed.filter(({ path }) => path.endsWith('/pagefind-entry.json'));
  return [
    ...indexed,
    { path: `${folder}choices.json`, content: JSON.stringify(choicesOf(filters)) },
    // Last, since a page that is open takes a change in this file as the sign to load the index again.
    { path: `${folder}shards.json`, content: JSON.stringify(entries.map(({ content }) => contentHash(content))) },
  ];
}
