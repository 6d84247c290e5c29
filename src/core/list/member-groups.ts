import { groupBy } from '../base/collections.js';
import type { Publication } from '../model/publication.js';
import type { Lab } from '../tidy/lab.js';
import type { People } from '../tidy/people/people.js';
import type { Language } from '../words/language.js';
import type { Facets } from './facets.js';
import { personKey } from './group.js';

/** Gives each member of a lab exactly one group in the author facet, even a member who has no works yet. */
export function withMembers(
  facets: Facets,
  publications: readonly Publication[],
  { lab, people, language }: { lab: Lab; people: People; language: Language },
): Facets {
  if (!lab.members.length) return facets;
  const works = groupBy(publications, (work) => people.namesOn(work).flatMap((name) => lab.memberOf(name, work) ?? []));
  const members = lab.members.map((member) => ({ ...personKey(member), publications: works.get(member) ?? [] }));
  const others = facets.author.filter(({ id }) => !members.some((group) => group.id === id));
  return {
    ...facets,
    author: [...others, ...members].sort((a, b) => language.compare(String(a.rank), String(b.rank))),
  };
}
