import { compareText } from '../base/collections.js';
import type { NameList } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { fold } from '../text/fold.js';

/**
 * Reduces TeX to lower-case letters, digits and spaces, like BibTeX's `purify$`. Macros are removed but their arguments
 * are kept, which is how `\noopsort{a}` affects the order.
 */
export const purify = (tex: string): string =>
  fold(
    tex
      .replace(/\\(?:(aa|ae|oe|ss|[ijlo])(?![a-z])|[a-z]+) ?/gi, (_, letter = '') => letter.replace(/^(a)a$/i, '$1'))
      .replace(/\\./g, ''),
  )
    .replace(/\s+|[~-]/g, ' ')
    .replace(/[^\p{L}\p{N} ]/gu, '');

export const yearTex = (publication: Publication): string =>
  publication.raw('year') || String(publication.date?.year ?? '');

/** The names by which BibTeX's standard styles sort and label an entry. */
export function sortingNames({ type, authors, editors, kind }: Publication): NameList {
  if (type === 'proceedings') return editors;
  return !authors.names.length && (type === 'inbook' || kind === 'book') ? editors : authors;
}

export function organisationTex(publication: Publication): string {
  return /^(?:proceedings|manual)$/.test(publication.type) ? publication.raw('organization').replace(/^The /, '') : '';
}

/** The sort key of plain.bst: names, year, title. */
export function plainSortKey(publication: Publication): string {
  const { names, hasOthers } = sortingNames(publication);
  const people = names.map(({ tex }) =>
    [purify([tex.particle, tex.family].filter(Boolean).join(' ')), purify(tex.given), purify(tex.suffix)]
      .filter(Boolean)
      .join('  '),
  );
  const lead = [...people, ...(hasOthers ? ['et al'] : [])].join('   ');
  const fallback = organisationTex(publication) || publication.raw('key') || publication.raw('text');
  const title = publication
    .raw('title')
    .trim()
    .replace(/^(?:The )?(?:An )?(?:A )?/, '');
  return [lead || purify(fallback), purify(yearTex(publication)), purify(title)].join('    ');
}

export function sortByKey(
  publications: readonly Publication[],
  keyOf: (publication: Publication) => string,
): Publication[] {
  return publications
    .map((publication) => ({ publication, key: keyOf(publication) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ publication }) => publication);
}
