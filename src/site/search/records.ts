import { compareText } from '../../core/base/collections.js';
import { firstAuthors, isShortened } from '../../core/format/export/long-author-lists.js';
import { fullName } from '../../core/model/names/name.js';
import type { Publication, ShownEntry } from '../../core/model/publication.js';
import { fold } from '../../core/text/fold.js';
import { plainText } from '../../core/text/rich.js';
import type { Tidied } from '../../core/tidy/tidy.js';
import { STOP_WORDS } from '../../core/vocabulary/stop-words.js';
import type { SearchRecord } from '../host.js';
import { FILTERS, type Filters, valueFor } from './filters.js';
import { addressesAmong } from './result-buckets.js';

export type Tidying = Pick<Tidied, 'shown' | 'versionsOf' | 'venueSpellings' | 'isPending'>;

export function recordsOf(publications: readonly Publication[], filters: Filters, tidied: Tidying): SearchRecord[] {
  const addressOf = addressesAmong(publications);
  const venueWords = new Map(
    filters.venue.flatMap(({ id, heading, publications: works }) => {
      const words = wordsOfVenue([heading, ...tidied.venueSpellings(id)]);
      return works.map((work) => [work, words] as const);
    }),
  );
  const records = new Map(
    publications.map((work) => [
      work,
      recordOf(tidied.shown(work), addressOf(work), venueWords.get(work), tidied.versionsOf.get(work)),
    ]),
  );
  for (const name of FILTERS) {
    // By value, so that a record does not depend on how often its keywords occur elsewhere.
    const groups = filters[name].map((group) => ({ ...group, value: valueFor(group) }));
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

function recordOf(
  publication: ShownEntry,
  url: string,
  venueWords = '',
  versions: readonly Publication[] = [],
): SearchRecord {
  const texts = [
    ...[...firstAuthors(publication).names, ...publication.editors.names].map((name) => fullName(name)),
    ...publication.keywords,
    plainText(publication.venue),
    venueWords,
    publication.text('abbr'),
    publication.collaboration,
    publication.date?.year,
    publication.text('abstract'),
  ];
  const identifiers = [publication, ...versions].flatMap(({ doi, arxiv }) => [doi ?? [], arxiv ?? []].flat());
  return {
    url,
    title: plainText(publication.heading),
    text: texts.filter(Boolean).join(' '),
    identifiers,
    filters: {},
  };
}

/** Each word of a venue's spellings once, and their initials. The years of other editions must not find an entry. */
function wordsOfVenue(spellings: readonly string[]): string {
  const words = spellings.flatMap((spelling) => [...spelling.split(' '), ...acronymsOf(spelling)]);
  return [...new Set(words.filter((word) => !/\d\d|^\W*\d/.test(word)))].join(' ');
}

/** "JHEP" for "J. High Energy Phys.". A society's own acronym may be left out, as in "TPAMI". */
function acronymsOf(venue: string): string[] {
  const words = (venue.replace(/\(.*/, '').match(/\p{L}+/gu) ?? []).filter((word) => !STOP_WORDS.has(fold(word)));
  const initials = (some: readonly string[]): string => some.map((word) => word[0]).join('');
  const acronyms = new Set([initials(words), initials(words.filter((word) => !/^\p{Lu}{3}/u.test(word)))]);
  return [...acronyms].filter(({ length }) => length >= 3 && length <= 7);
}
