import { familyWithParticle, type Name } from '../model/names/name.js';
import type { IsPending, Publication } from '../model/publication.js';
import { plainText } from '../text/rich.js';
import { STATUSES } from '../vocabulary/statuses.js';
import type { Language } from '../words/language.js';
import { alphaSortKey } from './alphabetic-labels.js';
import { plainSortKey, sortByKey } from './bibtex-order.js';
import { fieldText } from './field-values.js';

type SortValue = number | string | undefined;

/**
 * A number that is larger for newer works. A work in press is newer than any dated work, and a year without a month
 * comes before that year's January.
 */
export function dateRank(work: Publication, isPending: IsPending): number | undefined {
  const { date, status } = work;
  if (status && isPending(work)) return 1e9 + STATUSES.indexOf(status);
  return date && date.year * 1e4 + (date.month ?? 0) * 100 + (date.day ?? 0);
}

/** When the entry was added, as JabRef, DBLP and others record it. A time without a zone is read as UTC. */
function timestamp(publication: Publication): SortValue {
  const text =
    ['timestamp', 'creationdate', 'date-added', 'added-at'].map((name) => publication.text(name)).find(Boolean) ?? '';
  const iso = text.replace(/^(\d{4})[./](\d\d)[./](\d\d)/, '$1-$2-$3').replace(/^(\d\d)\.(\d\d)\.(\d{4})/, '$3-$2-$1');
  const time = Date.parse(/[+-]\d\d:?\d\d$|Z$|GMT|UTC/.test(iso) ? iso : `${iso.replace(/(\d)T(\d)/, '$1 $2')} UTC`);
  return text && !Number.isNaN(time) ? time : undefined;
}

/** The transliteration marks for ayn and hamza, and opening quotes typed in their place. Sorting ignores them. */
const UNSORTED_MARKS = /[ʿʾʻʼ]|^['‘’`]/g;

/** A person's sort key: the family name, and then the given name. */
export const nameRank = (name: Name): string =>
  `${familyWithParticle(name)}\t${name.given}`.replace(UNSORTED_MARKS, '');

function authorKey(publication: Publication): string {
  // biblatex's `sortname` gives, for example, the reading of a name in Chinese characters.
  const people = publication.fields.has('sortname') ? publication.names('sortname') : publication.creators;
  const names = people.names.slice(0, 10).map(nameRank).join('\t');
  return names || publication.text('institution') || publication.text('publisher') || plainText(publication.heading);
}

function sortValue(publication: Publication, key: string, isPending: IsPending): SortValue {
  switch (key) {
    case 'date':
      return dateRank(publication, isPending);
    case 'year':
      return isPending(publication) ? dateRank(publication, isPending) : publication.date?.year;
    case 'author':
    case 'name':
      return authorKey(publication);
    case 'title':
      return plainText(publication.heading).replace(/^[^\p{L}\p{N}]+/u, '');
    case 'type':
      return publication.type;
    case 'timestamp':
      return timestamp(publication);
    case 'citations':
      return Number.parseInt(publication.text('citations'), 10) || 0;
    case 'file':
    case 'none':
      return publication.order;
    default:
      return fieldText(publication, key.replace(/^field:/, '')) || undefined;
  }
}

/** A stable sort by several keys. Entries without a value for a key come last, in both directions. */
export function sortPublications(
  publications: readonly Publication[],
  keys: readonly string[],
  language: Language,
  isPending: IsPending,
): Publication[] {
  if (keys[0] === 'bibtex') return sortByKey(publications, plainSortKey);
  if (keys[0] === 'bibtex-alpha') return sortByKey(publications, alphaSortKey);
  const signs = keys.map((key) => (key.startsWith('-') ? -1 : 1));
  const names = keys.map((key) => key.replace(/^[-+]/, '').toLowerCase());
  const compare = (a: readonly SortValue[], b: readonly SortValue[]): number => {
    for (let index = 0; index < signs.length; index++) {
      const x = a[index];
      const y = b[index];
      if (x === y) continue;
      if (x === undefined || y === undefined) return x === undefined ? 1 : -1;
      const order = typeof x === 'number' ? x - Number(y) : language.compare(x, String(y));
      if (order) return order * (signs[index] ?? 1);
    }
    return 0;
  };
  return publications
    .map((publication) => ({ publication, values: names.map((name) => sortValue(publication, name, isPending)) }))
    .sort((a, b) => compare(a.values, b.values))
    .map(({ publication }) => publication);
}
