import { nearest } from '../../../core/base/nearest.js';
import { groupSlug } from '../../../core/text/slug.js';
import { textId } from '../../../core/tidy/text-id.js';
import { shortens } from '../../../core/tidy/venues/abbreviations.js';
import { STOP_WORDS } from '../../../core/vocabulary/stop-words.js';

/** Shorter words that differ in one letter are often different names, such as "Sleep" and "Sheep". */
const SHORTEST_MISTYPED_WORD = 6;

const wordsOf = (slug: string): string[] => slug.split('-').filter((word) => !STOP_WORDS.has(word) || /^.$/.test(word));

function isShortOrMistyped(short: readonly string[], long: readonly string[]): boolean {
  if (long.length > 2 && short.join('') === long.map(([initial]) => initial).join('')) return true;
  const fits = (word: string, at: number): boolean => {
    const other = long[at] ?? '';
    // The last letter of "Pond Review A" names a section.
    if (word.length === 1 && at === short.length - 1) return word === other;
    return shortens(word, other) || (other.length >= SHORTEST_MISTYPED_WORD && nearest(word, [other], 1) !== undefined);
  };
  return short.length === long.length && short.every(fits);
}

/**
 * Whether the slug of a venue's former address is another spelling of `name`. "j-mud-res" and "jmr" both spell "Journal
 * of Mud Research". "mud" does not spell "Mud Letters", which may be a different journal.
 */
export function spellsVenue(slug: string, name: string): boolean {
  const [former, present] = [wordsOf(slug), wordsOf(groupSlug(textId(name)))];
  return isShortOrMistyped(former, present) || isShortOrMistyped(present, former);
}
