import type { Publication } from '../model/publication.js';
import { asList } from '../options/parse.js';
import type { Options } from '../options/schema.js';
import { People } from './people/people.js';

/** Without hidden entries, and without crossref parents that are not the owner's own work. */
export function visibleWorks(
  publications: readonly Publication[],
  { hideField = 'hidden', me, aliases }: Pick<Options, 'hideField' | 'me' | 'aliases'>,
): Publication[] {
  const parents = new Set(asList(me).length ? publications.map(({ parent }) => parent) : []);
  const isMe = new People([], aliases).matcher(asList(me));
  const isOthers = (work: Publication): boolean =>
    parents.has(work) && ![...work.authors.names, ...work.editors.names, ...work.translators.names].some(isMe);
  return publications.filter(
    (publication) => !publication.isHiddenBy(hideField.toLowerCase()) && !isOthers(publication),
  );
}
