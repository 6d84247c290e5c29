import { fold, foldWords } from '../../core/text/fold.js';
import { roleTerms } from '../../core/text/search-terms.js';
import { STOP_WORDS } from '../../core/vocabulary/stop-words.js';
import { JOURNAL_TITLES } from '../../core/vocabulary/venue-titles.js';

/** What a venue adds to the search record of each of its entries. */
export interface VenueTerms {
  words: string;
  roles: string[];
}

/** Has two capitals, as "ApJ", "A&A" and "(NeurIPS)" do, but "Springer-Verlag" does not. */
const ACRONYM = /\p{Lu}[\p{Ll}&]*\p{Lu}/u;

/** "Astronomy & Astrophysics" and "Astronomy and Astrophysics" have one key. */
const titleKey = (title: string): string => foldWords(title).replace(/^the |and /g, '');

/** A journal's short and full title, by either of them. */
const BOTH_TITLES = new Map([...JOURNAL_TITLES].flatMap((both) => both.map((title) => [titleKey(title), both])));

/** Each word of a venue's spellings once, and their initials. The years of other editions must not find an entry. */
export function venueTerms(typed: readonly string[]): VenueTerms {
  const spellings = typed.flatMap((title) => [title, ...(BOTH_TITLES.get(titleKey(title)) ?? [])]);
  const initials = typed.flatMap(initialsOf);
  const words = new Set([...spellings.flatMap((title) => title.split(' ')), ...initials]);
  // In a title that is all in capitals, any word looks like an acronym.
  const acronyms = spellings.flatMap((title) =>
    /\p{Ll}|^\S+(?: \d+)?$/u.test(title) ? title.split(/[^\p{L}&]+/u).filter((word) => ACRONYM.test(word)) : [],
  );
  return {
    words: [...words].filter((word) => !/\d\d|^\W*\d/.test(word)).join(' '),
    roles: [...roleTerms('acronym', acronyms.join(' ')), ...roleTerms('initials', initials.join(' '))],
  };
}

/** "JHEP" for "J. High Energy Phys.". A society's own acronym may be left out, as in "TPAMI". */
function initialsOf(title: string): string[] {
  const words = (title.replace(/\(.*/, '').match(/\p{L}+/gu) ?? []).filter((word) => !STOP_WORDS.has(fold(word)));
  return [words, words.filter((word) => !/^\p{Lu}{3}/u.test(word))]
    .map((some) => some.map((word) => word[0]).join(''))
    .filter(({ length }) => length >= 3 && length <= 7);
}
