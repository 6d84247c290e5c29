import { groupBy } from '../../core/base/collections.js';
import { shortHash } from '../../core/base/hash.js';
import type { SitePart } from '../../core/base/site-file.js';
import { filePart } from '../../core/base/site-file.js';
import type { Publication } from '../../core/model/publication.js';
import { groupSlug } from '../../core/text/slug.js';

const ENTRIES_IN_A_BUCKET = 8;

/** A result's address is its bucket and a name in there. */
export function addressesAmong({ length }: readonly Publication[]): (publication: Publication) => string {
  // A power of two seldom changes, so most buckets stay as they are when an entry is added.
  const count = 2 ** Math.ceil(Math.log2(Math.max(1, length / ENTRIES_IN_A_BUCKET)));
  return ({ id }) => `${Number.parseInt(shortHash(id), 16) % count}/${groupSlug(id)}`;
}

/**
 * Files with the HTML of a few results each, which `htmlOf` renders. They lie outside Pagefind, which would search any markup
 * that it stored.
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
        // The browser shows the matching words of an abstract, also where the list leaves abstracts out.
        return [addressOf(work), [work.key, html, html.includes('bib-abstract') ? '' : abstractOf(work)]];
      });
      return JSON.stringify(Object.fromEntries(members));
    }),
  );
}
