import { chunk } from '../../core/base/collections.js';
import { contentHash } from '../../core/base/hash.js';
import type { SiteFile } from '../../core/base/site-file.js';
import { sortPublications } from '../../core/list/sort.js';
import type { Publication } from '../../core/model/publication.js';
import type { Language } from '../../core/words/language.js';
import type { SearchRecord } from '../host.js';
import { choicesOf, type Filters } from './filters.js';
import { recordsOf, type TidyResults } from './records.js';
import { shardFolder } from './shard-folder.js';

/**
 * Pagefind needs about 120 KB of memory for each record, so a large index is built in shards, which the browser merges.
 */
const MOST_IN_A_SHARD = 1000;

/**
 * The records for Pagefind, in shards of equal length. The oldest record comes first, so the browser needs no dates for
 * sorting.
 */
export function shardsOf(
  publications: readonly Publication[],
  filters: Filters,
  language: Language,
  tidied: TidyResults,
): SearchRecord[][] {
  const oldestFirst = sortPublications(publications, ['-date'], language, tidied.isPending).toReversed();
  const records = recordsOf(oldestFirst, filters, tidied);
  return records.length
    ? chunk(records, Math.ceil(records.length / Math.ceil(records.length / MOST_IN_A_SHARD)))
    : [[]];
}

/** The files of the index: the files that Pagefind made for each shard, and the two lists that our script reads. */
export function indexFiles(shards: readonly SiteFile[][], filters: Filters, folder: string): SiteFile[] {
  const indexed = shards.flatMap((files, index) =>
    files.map(({ path, content }) => ({ path: folder + shardFolder(index) + path, content })),
  );
  const entries = indexed.filter(({ path }) => path.endsWith('/pagefind-entry.json'));
  return [
    ...indexed,
    { path: `${folder}choices.json`, content: JSON.stringify(choicesOf(filters)) },
    // This file is written last, because an open page reloads the index when this file changes.
    { path: `${folder}shards.json`, content: JSON.stringify(entries.map(({ content }) => contentHash(content))) },
  ];
}
