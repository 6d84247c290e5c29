import { nearest } from './nearest.js';

/** The known word that the typed one is a typo for: two neighbours swapped, or a letter wrong, or two in a long word. */
export function intendedWord(typed: string, known: ReadonlySet<string>): string | undefined {
  for (let at = 0; at < typed.length - 1; at++) {
    const swapped = typed.slice(0, at) + typed[at + 1] + typed[at] + typed.slice(at + 2);
    if (swapped !== typed && known.has(swapped)) return swapped;
  }
  return typed.length < 3 ? undefined : nearest(typed, known, typed.length > 6 ? 2 : 1);
}
