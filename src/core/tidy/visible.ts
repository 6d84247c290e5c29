import type { Publication } from '../model/publication.js';
import { asList } from '../options/parse.js';
import type { Options } from '../options/schema.js';
import { hideFieldOf } from '../options/schema.js';
import { People } from './people/people.js';
import { isMadeBy, parentsAmong } from './volumes.js';

/** Without hidden entries, and without crossref parents that are not the owner's own work. */
export function visibleWorks(
  publications: readonly Publication[],
  { hideField, me, aliases }: Pick<Options, 'hideField' | 'me' | 'aliases'>,
): Publication[] {
  const parents = parentsAmong(asList(me).length ? publications : []);
  const isMe = new People([], aliases).matcher(asList(me));
  const isOthers = (work: Publication): boolean => parents.has(work) && !isMadeBy(work, isMe);
  return publications.filter((work) => !work.isHiddenBy(hideFieldOf({ hideField })) && !isOthers(work));
}
