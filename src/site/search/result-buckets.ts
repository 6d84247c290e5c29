import { groupBy } from '../../core/base/collections.js';
import { shortHash } from '../../core/base/hash.js';
import { filePart, type SitePart } from '../../core/base/site-file.js';
import type { Publication } from '../../core/model/publication.js';
import { groupSlug } from '../../core/text/slug.js';

const ENTRIES_IN_A_BUCKET = 8;

/**
 * Makes the function that gives a search result's address: the number of its bucket and its name in that bucket, such
 * as `3/silt2024`.
 */
export function addressesAmong({ length }: readonly Publication[]): (publication: Publication) => string {
  // The number of buckets is a power of two, so it seldom changes, and most buckets stay the same when an entry is
  // added.
  const count = 2 ** Math.ceil(Math.log2(Math.max(1, length / ENTRIES_IN_A_BUCKET)));
  return ({ id }) => `${Number.parseInt(shortHash(id), 16) % count}/${groupSlug(id)}`;
}

/**
 * The buckets: files that each hold the HTML of a few search results, as `htmlOf` renders it. The HTML is not stored in
 * Pagefind, because Pagefind would search the markup too.
 */
export function resultBuckets(
  all: readonly Publication[],
  folder: string,
  htmlOf: (found: readonly Publication[]) => string[],
  abstractOf: (work: Publication) => string,
): SitePart[] {
  const addressOf = addressesAmong(all);
  return [...groupBy(all, (work) => [addressOf(work).split('/')[0]])].map(([bucket, publications]) =>
    filePart(`${folder}entries/${bucket}.json`, () => {
      const results = htmlOf(publications);
      const members = publications.map((work, index) => {
        const html = results[index] ?? '';
        // The browser shows the matching words of an abstract, even if the list does not show abstracts.
        return [addressOf(work), [work.key, html, html.includes('bib-abstract') ? '' : abstractOf(work)]];
      });
      return JSON.stringify(Object.fromEntries(members));
    }),
  );
}
