import { queryTerms, queryWords } from '../../core/text/search-terms.js';

const SHORTEST_CORRECTED = 4;
const SHORTEST_WITH_TWO_TYPOS = 9;

/**
 * Whether two words differ by at most this many typos. A typo is a wrong, missing or extra letter, or two neighbouring
 * letters swapped.
 */
function isWithin(typos: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (!typos || Math.abs(a.length - b.length) > typos) return false;
  if (a[0] === b[0]) return isWithin(typos, a.slice(1), b.slice(1));
  const restFits = (fromA: number, fromB: number): boolean => isWithin(typos - 1, a.slice(fromA), b.slice(fromB));
  return restFits(1, 1) || restFits(1, 0) || restFits(0, 1) || (a[0] === b[1] && a[1] === b[0] && restFits(2, 2));
}

/**
 * Replaces each word of the query that finds nothing with the most similar known word: "robtics" becomes "robotics". If
 * several words are equally similar, the first wins. Undefined if no word changes.
 */
export function corrected(query: string, known: readonly string[]): string | undefined {
  const typed = queryWords(query);
  const words = typed.map((word) => {
    const stem = queryTerms(word);
    if (word.length < SHORTEST_CORRECTED || /\d/.test(word) || known.some((one) => one.startsWith(stem))) return word;
    const nearest = (typos: number): string | undefined => known.find((one) => isWithin(typos, word, one));
    return nearest(1) ?? (word.length < SHORTEST_WITH_TWO_TYPOS ? undefined : nearest(2)) ?? word;
  });
  if (String(words) === String(typed)) return undefined;
  return queryTerms(query).startsWith('"') ? `"${words.join(' ')}"` : words.join(' ');
}
