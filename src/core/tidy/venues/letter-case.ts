import { capitalised } from '../../text/fold.js';
import { statusIn } from '../../vocabulary/statuses.js';
import { MINOR_WORDS, STOP_WORDS } from '../../vocabulary/stop-words.js';
import {
  ALSO_WORDS,
  ENGLISH_ENDING,
  ENGLISH_WORDS,
  FOREIGN_WORDS,
  SHORT_OPENINGS,
  SOCIETIES,
  SPELT_NAMES,
} from '../../vocabulary/venue-titles.js';

export const isInCapitals = (text: string): boolean => text === text.toUpperCase() && text !== text.toLowerCase();

/**
 * Whether a title has the usual capitals. False for Google Scholar's "Journal of pond research", and for Web of
 * Science's "JOURNAL OF POND RESEARCH".
 */
export const isWellCased = (text: string): boolean => !isInCapitals(text) && !/(?:^| )\p{Ll}{5}/u.test(text);

/**
 * Restores the acronyms that a program has put in lower case: "Ieee Conference On Mud Control (Cmc)" gets "IEEE" and
 * "CMC".
 */
export function withAcronymsRestored(title: string): string {
  const words = title.match(/\b\p{Lu}\p{Ll}+/gu) ?? [];
  const initials = words.map((word) => (MINOR_WORDS.has(word.toLowerCase()) ? '' : word[0])).join('');
  return title.replace(/\b[A-Z][a-z]{2,6}\b/g, (word, at: number) => {
    const [lower, upper] = [word.toLowerCase(), word.toUpperCase()];
    const isKnown = (SOCIETIES.has(lower) || SPELT_NAMES.has(upper)) && !ALSO_WORDS.has(lower);
    const isExplained = title[at - 1] === '(' && title[at + word.length] === ')' && initials.includes(upper);
    return isKnown || isExplained ? upper : word;
  });
}

/** Only English capitalises each word of a journal's name. */
const isEnglish = (words: readonly string[]): boolean =>
  words.some((word) => ENGLISH_WORDS.has(word) || ENGLISH_ENDING.test(word)) &&
  !words.some(
    (word) =>
      /[^ -~]/.test(word) ||
      FOREIGN_WORDS.has(word) ||
      (word.length > 1 && STOP_WORDS.has(word) && !MINOR_WORDS.has(word)),
  );

/**
 * Capitalises an English journal's name: "JOURNAL OF POND RESEARCH" becomes "Journal of Pond Research". Text in
 * brackets, words with digits and names in other languages do not change.
 */
export function inJournalCase(name: string): string {
  const isAllCapitals = isInCapitals(name);
  // With only short words, as in "PLOS ONE", the capitals may be the journal's own.
  const isStyled = isAllCapitals && name.split(' ').every(({ length }) => length < 5);
  if (!name.includes(' ') || isStyled || statusIn(name) || !isEnglish(name.toLowerCase().split(' '))) return name;
  // A lone "i", "y" or "e" is the "and" of another language.
  if (/ [b-z] \p{L}/u.test(name)) return name;
  return name.replace(/\(.*\)|\S*[\d/@]\S*|[a-z]+(?:'[a-z]+)?/gi, (word, at: number) => {
    const lower = word.toLowerCase();
    const opensPart = at === 0 || ':–-'.includes(name[at - 2] ?? '');
    if (word === 'PloS') return 'PLoS';
    if ((word.length === 1 && !opensPart) || /[(\d/@]/.test(word)) return word;
    if (MINOR_WORDS.has(lower) && !opensPart) return isAllCapitals || name.includes(' Of ') ? lower : word;
    // A short first word is a society or a brand, as in "ASCE JOURNAL OF SILT" and "npj Mud".
    const isLetters = !/[aeiouy]/.test(lower) || (at === 0 && word.length < 5 && !SHORT_OPENINGS.has(lower));
    if (isLetters || SPELT_NAMES.has(word)) return word;
    return isAllCapitals || word === lower ? capitalised(lower) : word;
  });
}
