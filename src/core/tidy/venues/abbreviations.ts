import { FALSE_FRIENDS, KNOWN_SHORT } from '../../vocabulary/venue-titles.js';
import { withoutDot } from './title.js';

/** "Res" for "Research", or "Natl" for "National". */
export function shortens(short: string, long: string): boolean {
  if (long.startsWith(short)) return !FALSE_FRIENDS.get(short)?.test(long);
  const isContracted = short.length > 2 && short.length < long.length - 2 && short.at(-1) === long.at(-1);
  return isContracted && long.startsWith(short.slice(0, -1));
}

/** "Pathog" for "Pathogens", but not "Review" for "Reviews", nor "Art" for "Arthroplasty". */
const looksCutOff = (short: string, long: string): boolean =>
  /^.{3,}[^aeiouy] [aeiouy]./.test(`${short} ${long.slice(short.length)}`);

/** Whether one title is the other with words cut short. Both are folded words with the same initials. */
export function abbreviates(short: readonly string[], long: readonly string[]): boolean {
  let cut = 0;
  let isMarked = false;
  for (const [at, typed] of short.entries()) {
    const [word, other] = [withoutDot(typed), withoutDot(long[at] ?? '')];
    // "Theor. Comput." and "Theoret. Comp." each shorten the other.
    if (word === other || (other !== long[at] && word !== typed && shortens(other, word))) continue;
    // The A of "Pond Review A" is a section, not "Applied". J and Z stand for "Journal" and "Zeitschrift".
    const isSection = word.length === 1 && at === short.length - 1 && word !== 'j' && typed !== 'z.';
    if (isSection || Number(word) || !shortens(word, other)) return false;
    cut++;
    isMarked ||= word !== typed || other !== long[at] || KNOWN_SHORT.has(word) || looksCutOff(word, other);
  }
  return short.length > 1 && (isMarked || cut > 1);
}
