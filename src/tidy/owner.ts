import { groupBy } from '../base/collections.js';
import { note } from '../base/diagnostic.js';
import { fullName, type Name } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { best, type Guess } from './guess.js';
import { spellsOutFirst } from './people/forms.js';
import type { People, Person } from './people/people.js';

const LEAST_WORKS = 3;
const CANDIDATES = 4;

interface Owner extends Guess {
  name: string;
}

/** Whoever comes first in the alphabet heads each paper of a collaboration, and is no more its author than the rest. */
const tellsOfItsAuthors = ({ hasLongAuthorList, collaboration, creators }: Publication): boolean =>
  creators.names.length > 0 &&
  !hasLongAuthorList &&
  !(creators.hasOthers && (collaboration || creators.names.length === 1));

/** A supervisor is on most of a student's works, so a smaller lead does for someone who is on nearly all. */
function isClearlyAhead(first: number, second: number, total: number): boolean {
  const share = first >= total * 0.95 ? 0.1 : 0.2;
  return first >= LEAST_WORKS && first - second >= Math.max(2, first * share);
}

/** The person who is on most works and clearly ahead of the next, if there is one. */
export function guessOwner(works: readonly Publication[], people: People): Owner | undefined {
  const telling = works.filter(tellsOfItsAuthors);
  const worksOf = groupBy(telling, ({ creators }) =>
    creators.names.filter(({ isOrganisation }) => !isOrganisation).map((name) => people.personOf(name)),
  );
  const [first, ...others] = [...worksOf]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, CANDIDATES)
    .map(([person, own]) => ({ person, own, name: usualName(person, own, people) }));
  // Not even with their other spellings would anyone be on most.
  if (!first || first.own.length < telling.length / 8) return undefined;
  const isBy = (name: string): ((work: Publication) => boolean) => {
    const matches = people.matcher([name]);
    return ({ creators, translators }) => creators.names.some(matches) || translators.names.some(matches);
  };
  const countOf = (name: string): number => telling.filter(isBy(name)).length;
  // An initial that fits a namesake too counts for the owner, and is no rival, unless the two wrote together.
  const isFirst = people.matcher([first.name]);
  const firstsWorks = new Set(first.own);
  const rivals = others.filter(({ person, own }) => !isFirst(person.name) || own.some((work) => firstsWorks.has(work)));
  const second = Math.max(0, ...rivals.map(({ name }) => countOf(name)));
  if (!isClearlyAhead(countOf(first.name), second, telling.length)) return undefined;

  const isOwn = isBy(first.name);
  const without = works.filter((work) => !isOwn(work));
  const count = works.length - without.length;
  // The owner may hide behind "and others", or in a collaboration.
  const against = ({ creators, collaboration }: Publication): number =>
    !creators.names.length || (collaboration && creators.names.length < 2) ? 0 : creators.hasOthers ? 0.5 : 1;
  if (count <= without.reduce((sum, work) => sum + against(work), 0)) return undefined;
  const message = `this is taken for the site of ${first.name}, who is on ${count} of ${works.length} works`;
  return {
    name: first.name,
    summary: [`the site of ${first.name}`],
    notes: () => [note('guess-owner', {}, message, 'if not, set "me" to the right name, or tidy: {owner: false}')],
  };
}

/** The spelling that the person signs with most often, among those that have the given name and its accents. */
function usualName(person: Person, works: readonly Publication[], people: People): string {
  const signed = groupBy(works, ({ creators }) => creators.names.filter((name) => people.personOf(name) === person));
  const isSound = (name: Name): boolean => name.family === person.name.family && !person.slips.includes(name);
  const usual = best(signed, ([name, { length }]) => [
    isSound(name),
    spellsOutFirst(name),
    /[^ -~]/.test(fullName(name)),
    length,
  ]);
  return fullName(usual && isSound(usual[0]) ? usual[0] : person.name);
}
