import { table } from '../base/collections.js';

/** The words in biblatex's `author+an` field that have a usual symbol. */
const SIGNS = table({ corresponding: '✉', equal: '*', equalcontrib: '*', first: '*', jointfirst: '*', cofirst: '*' });

/**
 * The symbol to print for an author's mark. A mark that is a word is printed only if it has a usual symbol, or if the
 * user's legend explains it.
 */
export const markSymbol = (mark: string, legend: Readonly<Record<string, string>>): string | undefined =>
  SIGNS.get(mark) ?? (/\p{L}{2}/u.test(mark) && !Object.hasOwn(legend, mark) ? undefined : mark);

/** Whether a mark usually means equal contribution. This is used when no legend explains the mark. */
export const usuallyMeansEqual = (mark: string): boolean => /^[*†‡#]+$/.test(SIGNS.get(mark) ?? mark);
