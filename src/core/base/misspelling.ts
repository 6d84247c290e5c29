import { nearest } from './nearest.js';

/**
 * The known word that `typed` is a typo for, such as "journal" for "jounral". A typo is two swapped neighbouring
 * letters, or one wrong, missing or extra letter. A word of more than six letters may have two such letters.
 */
export function intendedWord(typed: string, known: ReadonlySet<string>): string | undefined {
  for (let at = 0; at < typed.length - 1; at++) {
    const swapped = typed.slice(0, at) + typed[at + 1] + typed[at] + typed.slice(at + 2);
    if (swapped !== typed && known.has(swapped)) return swapped;
  }
  return typed.length < 3 ? undefined : nearest(typed, known, typed.length > 6 ? 2 : 1);
}
