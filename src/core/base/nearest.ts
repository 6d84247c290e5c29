import { lazyPackage } from './lazy.js';

const levenshtein = lazyPackage<typeof import('fastest-levenshtein')>('fastest-levenshtein');

/** The known name that is most similar to the typed one, if its edit distance is at most `maxDistance`. */
export function nearest(typed: string, known: Iterable<string>, maxDistance = Infinity): string | undefined {
  let best: string | undefined;
  let bestDistance = maxDistance + 1;
  for (const name of known) {
    const distance = levenshtein().distance(typed.toLowerCase(), name.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [name, distance];
  }
  return best;
}
