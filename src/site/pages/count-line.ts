import { groupBy } from '../../core/base/collections.js';
import type { Publication } from '../../core/model/publication.js';
import { asList } from '../../core/options/parse.js';
import type { Language } from '../../core/words/language.js';
import type { Catalog } from '../load/catalog.js';
import { isByCollaboration } from '../search/filters.js';

const COUNTS = ['count', 'collaborationCount', 'talkCount', 'otherCount'] as const;

/** Makes a function that tells whether a work names the owner as an author, editor or translator. */
export const ownerTest =
  ({ people, options, tidied }: Catalog) =>
  (work: Publication): boolean =>
    tidied.shown(work).people.some(people.matcher(asList(options.me), work));

/**
 * A line such as "454 publications · 31 talks · 85 other works". Pass `namesOwner` if the line appears under the
 * owner's name. Works that do not name the owner are then counted separately.
 */
export function countLine(
  works: readonly Publication[],
  language: Language,
  namesOwner?: (work: Publication) => boolean,
): string {
  // If no work names the owner, the name is probably misspelt, and all works count as the owner's.
  const isOwn = namesOwner && works.some(namesOwner) ? namesOwner : () => true;
  const groups = groupBy(works, (work): (typeof COUNTS)[number][] => {
    if (isOwn(work)) return [work.kind === 'talk' ? 'talkCount' : 'count'];
    // People often leave their own name off their talks. In a list that ends in "and others", the owner may be one of
    // the others.
    if (work.kind === 'talk' && !work.people.length) return ['talkCount'];
    return [isByCollaboration(work) || work.creators.hasOthers ? 'collaborationCount' : 'otherCount'];
  });
  const parts = COUNTS.flatMap((word) => {
    const count = groups.get(word)?.length;
    return count ? language.say(word, count) : [];
  });
  return parts.join(' · ') || language.say('count', 0);
}
