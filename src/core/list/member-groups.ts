import { groupBy } from '../base/collections.js';
import type { Publication } from '../model/publication.js';
import type { Lab } from '../tidy/lab.js';
import type { People } from '../tidy/people/people.js';
import type { Language } from '../words/language.js';
import type { Facets } from './facets.js';
import { personKey } from './group.js';

/** The facets, with each member of a lab as one author, even one who has no work yet. */
export function withMembers(
  facets: Facets,
  publications: readonly Publication[],
  { lab, people, language }: { lab: Lab; people: People; language: Language },
): Facets {
  if (!lab.members.length) return facets;
  const works = groupBy(publications, (work) => people.namesOn(work).flatMap((name) => lab.memberOf(name, work) ?? []));
  const own = lab.members.map((member) => ({ ...personKey(member), publications: works.get(member) ?? [] }));
  const others = facets.author.filter(({ id }) => !own.some((group) => group.id === id));
  return { ...facets, author: [...others, ...own].sort((a, b) => language.compare(String(a.rank), String(b.rank))) };
}
