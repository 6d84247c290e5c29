import { table, wordSet } from '../../base/collections.js';
import { withoutDot } from './venue-words.js';

/** Short forms that need no dot to be known as such, as in PubMed's "Pond Res". */
const KNOWN_SHORT = wordSet('j res rev lett sci med biol chem phys proc trans nat ann bull commun int am eur natl mol');

/** A short form, and the longer words that it does not stand for: "J. Phys." is not "J. Physiol.". */
const FALSE_FRIENDS = table({
  phys: /^phys(?:io|ica$)/,
  astron: /^astronaut/,
  chem: /^chemo/,
  gen: /^gen(?!eral)/,
  med: /^med(?!i[cz]|ec)/,
  neurol: /^neuroling/,
  psychol: /^psycholing/,
  eng: /^engl(?!and)/,
  stat: /^state/,
  comp: /^compos/,
});

/** "Res" for "Research", or "Natl" for "National". */
function shortens(short: string, long: string): boolean {
  if (long.startsWith(short)) return !FALSE_FRIENDS.get(short)?.test(long);
  return (
    short.length > 2 &&
    short.length < long.length - 2 &&
    short.at(-1) === long.at(-1) &&
    long.startsWith(short.slice(0, -1))
  );
}

/** "Pathog" for "Pathogens", but not "Review" for "Reviews", nor "Art" for "Arthroplasty". */
const looksCutOff = (short: string, long: string): boolean =>
  /^.{3,}[^aeiouy]$/.test(short) && /^[aeiouy]./.test(long.slice(short.length));

/** Whether one title is the other with words cut short. Both are folded words with the same initials. */
export function abbreviates(short: readonly string[], long: readonly string[]): boolean {
  if (short.length < 2) return false;
  let cut = 0;
  let isMarked = false;
  for (const [at, typed] of short.entries()) {
    const [word, other] = [withoutDot(typed), withoutDot(long[at] ?? '')];
    if (word === other) continue;
    // The A of "Pond Review A" is a section, not "Applied".
    const isSection = word.length === 1 && word !== 'j' && at > 0;
    if (isSection || /\d/.test(word) || !shortens(word, other)) return false;
    cut++;
    isMarked ||= word !== typed || KNOWN_SHORT.has(word) || looksCutOff(word, other);
  }
  return isMarked || cut > 1;
}
