import { fold, foldWords } from '../../core/text/fold.js';
import { roleTerms } from '../../core/text/search-terms.js';
import { STOP_WORDS } from '../../core/vocabulary/stop-words.js';
import { JOURNAL_TITLES } from '../../core/vocabulary/venue-titles.js';

/** What a venue adds to the search record of each of its entries. */
export interface VenueTerms {
  words: string;
  roles: string[];
}

/** Matches a word with two capitals, such as "ApJ", "A&A" or "(NeurIPS)", but not "Springer-Verlag". */
const ACRONYM = /\p{Lu}[\p{Ll}&]*\p{Lu}/u;

/** Gives "Astronomy & Astrophysics" and "Astronomy and Astrophysics" the same key. */
const titleKey = (title: string): string => foldWords(title).replace(/^the |and /g, '');

/** Maps the key of a journal's short title, and the key of its full title, to both titles. */
const BOTH_TITLES = new Map([...JOURNAL_TITLES].flatMap((both) => both.map((title) => [titleKey(title), both])));

/**
 * The words and initials of all spellings of a venue. Numbers are left out, so that a search for the year of another
 * edition does not find the entry.
 */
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

/**
 * "J. High Energy Phys." gives "JHEP". A title with a society's acronym also gives its initials without it, such as
 * "TPAMI".
 */
function initialsOf(title: string): string[] {
  const words = (title.replace(/\(.*/, '').match(/\p{L}+/gu) ?? []).filter((word) => !STOP_WORDS.has(fold(word)));
  return [words, words.filter((word) => !/^\p{Lu}{3}/u.test(word))]
    .map((some) => some.map((word) => word[0]).join(''))
    .filter(({ length }) => length >= 3 && length <= 7);
}
