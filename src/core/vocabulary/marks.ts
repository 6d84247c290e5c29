import { table } from '../base/collections.js';

/** The words of biblatex's `author+an` that have a usual sign. */
const SIGNS = table({ corresponding: '✉', equal: '*', equalcontrib: '*', first: '*', jointfirst: '*', cofirst: '*' });

/** What is printed for an author's mark. A word is printed only if it has a sign, or the user's legend explains it. */
export const markSymbol = (mark: string, legend: Readonly<Record<string, string>>): string | undefined =>
  SIGNS.get(mark) ?? (/\p{L}{2}/u.test(mark) && !Object.hasOwn(legend, mark) ? undefined : mark);

/** Whether a mark means equal contribution, where no legend says what it means. */
export const usuallyMeansEqual = (mark: string): boolean => /^[*†‡#]+$/.test(SIGNS.get(mark) ?? mark);
