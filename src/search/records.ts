import { compareText } from '../base/collections.js';
import { firstAuthors, isShortened } from '../format/export/long-author-lists.js';
import type { Facets } from '../list/facets.js';
import type { Group } from '../list/group.js';
import { fullName } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { fold } from '../text/fold.js';
import { plainText } from '../text/rich.js';
import { groupSlug } from '../text/slug.js';
import { STOP_WORDS } from '../vocabulary/stop-words.js';
import { addressesAmong } from './result-buckets.js';

export const FILTERS = ['year', 'type', 'author', 'keyword'] as const;

/** What Pagefind is told of an entry. */
export interface SearchRecord {
  url: string;
  title: string;
  text: string;
  identifiers: string[];
  filters: Record<string, string[]>;
}

const valueFor = ({ id }: Group): string => groupSlug(id || 'undated');

/** For each filter: a value, its label and its count. */
export const choicesOf = (facets: Facets): object =>
  Object.fromEntries(
    FILTERS.map((name) => [
      name,
      facets[name].map((group) => [valueFor(group), group.heading, group.publications.length]),
    ]),
  );

/** `shown` gives an entry as its page shows it, with the abstract that it has from a preprint. */
export function recordsOf(
  publications: readonly Publication[],
  facets: Facets,
  shown = (work: Publication): Publication => work,
): SearchRecord[] {
  const addressOf = addressesAmong(publications);
  const records = new Map(publications.map((work) => [work, recordOf(shown(work), addressOf(work))]));
  for (const name of FILTERS) {
    // By value, so that a record does not depend on how often its keywords occur elsewhere.
    const groups = facets[name].map((group) => ({ ...group, value: valueFor(group) }));
    for (const { value, heading, publications: members } of groups.sort((a, b) => compareText(a.value, b.value))) {
      for (const member of members) {
        const record = records.get(member);
        if (!record) continue;
        record.filters[name] ??= [];
        record.filters[name].push(value);
        // Of a long author list's thousands, the first are found, and whoever has a page here.
        if (name === 'author' && isShortened(member)) record.text += ` ${heading}`;
      }
    }
  }
  return [...records.values()];
}

function recordOf(publication: Publication, url: string): SearchRecord {
  const texts = [
    ...[...firstAuthors(publication).names, ...publication.editors.names].map((name) => fullName(name)),
    ...publication.keywords,
    plainText(publication.venue),
    ...acronymsOf(plainText(publication.venue)),
    publication.text('abbr'),
    publication.collaboration,
    publication.date?.year,
    publication.text('abstract'),
  ];
  const identifiers = [publication.doi, publication.arxiv].filter((identifier) => identifier !== undefined);
  return {
    url,
    title: plainText(publication.heading),
    text: texts.filter(Boolean).join(' '),
    identifiers,
    filters: {},
  };
}

/** "JHEP" for "J. High Energy Phys.". A society's own acronym may be left out, as in "TPAMI". */
function acronymsOf(venue: string): string[] {
  const words = (venue.replace(/\(.*/, '').match(/\p{L}+/gu) ?? []).filter((word) => !STOP_WORDS.has(fold(word)));
  const initials = (some: readonly string[]): string => some.map((word) => word[0]).join('');
  const acronyms = new Set([initials(words), initials(words.filter((word) => !/^\p{Lu}{3}/u.test(word)))]);
  return [...acronyms].filter(({ length }) => length >= 3 && length <= 7);
}
