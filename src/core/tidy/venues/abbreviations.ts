import { FALSE_FRIENDS, KNOWN_SHORT } from '../../vocabulary/venue-titles.js';
import { withoutDot } from './title.js';

/** Whether `short` abbreviates the word `long`, as "res" does "research" and "natl" does "national". */
export function shortens(short: string, long: string): boolean {
  if (long.startsWith(short)) return !FALSE_FRIENDS.get(short)?.test(long);
  const isContracted = short.length > 2 && short.length < long.length - 2 && short.at(-1) === long.at(-1);
  return isContracted && long.startsWith(short.slice(0, -1));
}

/**
 * Whether a word without a dot still looks abbreviated: "pathog" for "pathogens", but not "review" for "reviews" or
 * "art" for "arthroplasty".
 */
const looksCutOff = (short: string, long: string): boolean =>
  /^.{3,}[^aeiouy] [aeiouy]./.test(`${short} ${long.slice(short.length)}`);

/**
 * Whether one title abbreviates the other, as "J. Pond Res." does "Journal of Pond Research". Both are lists of folded
 * words with the same initials.
 */
export function abbreviates(short: readonly string[], long: readonly string[]): boolean {
  let cut = 0;
  let isMarked = false;
  for (const [at, typed] of short.entries()) {
    const [word, other] = [withoutDot(typed), withoutDot(long[at] ?? '')];
    // In "Theor. Comput." and "Theoret. Comp.", each title has one word that is shorter than in the other.
    if (word === other || (other !== long[at] && word !== typed && shortens(other, word))) continue;
    // The A of "Pond Review A" is a section, not "Applied". J and Z stand for "Journal" and "Zeitschrift".
    const isSection = word.length === 1 && at === short.length - 1 && word !== 'j' && typed !== 'z.';
    if (isSection || Number(word) || !shortens(word, other)) return false;
    cut++;
    isMarked ||= word !== typed || other !== long[at] || KNOWN_SHORT.has(word) || looksCutOff(word, other);
  }
  return short.length > 1 && (isMarked || cut > 1);
}
