import { groupBy } from '../base/collections.js';
import { note } from '../base/diagnostic.js';
import { fullName, type Name } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { best, type Guess } from './guess.js';
import type { People, Person } from './people.js';

const LEAST_WORKS = 3;
const LEAST_LEAD = 2;
/** The runner-up has at most this share of the owner's works. */
const CLEARLY_BEHIND = 0.8;
const CANDIDATES = 4;

export interface Owner extends Guess {
  name: string;
}

/** The person who is on most works and clearly ahead of the next, if there is one. */
export function guessOwner(works: readonly Publication[], people: People): Owner | undefined {
  const telling = works.filter(tellsOfItsAuthors);
  const worksOf = groupBy(telling, ({ creators }) =>
    creators.names.filter(({ isOrganisation }) => !isOrganisation).map((name) => people.personOf(name)),
  );
  const ranked = [...worksOf].sort(([, a], [, b]) => b.length - a.length).slice(0, CANDIDATES);
  const [first, ...others] = ranked.map(([person, own]) => ({ person, name: usualName(person, own, people) }));
  if (!first) return undefined;
  const isOn = (name: string): ((work: Publication) => boolean) => {
    const matches = people.matcher([name]);
    return ({ creators, translators }) => creators.names.some(matches) || translators.names.some(matches);
  };
  const own = telling.filter(isOn(first.name));
  const isOwner = people.matcher([first.name]);
  const rivals = others.filter(({ person }) => !isOwner(person.name) || isCoauthor(person, first.person));
  const next = Math.max(0, ...rivals.map(({ name }) => telling.filter(isOn(name)).length));
  if (own.length < Math.max(LEAST_WORKS, next + LEAST_LEAD) || next > own.length * CLEARLY_BEHIND) return undefined;

  const count = works.filter(isOn(first.name)).length;
  const isOwn = isOn(first.name);
  const without = works.filter((work) => work.creators.names.length && !work.creators.hasOthers && !isOwn(work));
  const cutShort = works.filter((work) => work.creators.hasOthers && !work.collaboration && !isOwn(work));
  // The owner may hide behind "and others", so such a work counts only half against them.
  if (count <= without.length + cutShort.length / 2) return undefined;
  const message = `this is taken for the site of ${first.name}, who is on ${count} of ${works.length} works`;
  return {
    name: first.name,
    summary: [`the site of ${first.name}`],
    notes: () => [note('guess-owner', {}, message, 'if not, set "me" to the right name, or tidy: {owner: false}')],
  };

  function isCoauthor(a: Person, b: Person): boolean {
    const shared = new Set(worksOf.get(a));
    return worksOf.get(b)?.some((work) => shared.has(work)) ?? false;
  }
}

/** Whoever comes first in the alphabet heads each paper of a collaboration, and is no more its author than the rest. */
const tellsOfItsAuthors = ({ isCrowd, collaboration, creators }: Publication): boolean =>
  !isCrowd && !(creators.hasOthers && (collaboration || creators.names.length === 1));

/** The spelling that the person signs with most often, among those that have the given name and its accents. */
function usualName(person: Person, works: readonly Publication[], people: People): string {
  const uses = groupBy(
    works
      .flatMap(({ creators }) => creators.names.filter((name) => people.personOf(name) === person))
      .map((name) => ({ name })),
    ({ name }) => [fullName(name)],
  );
  const hasAccents = (name: Name): boolean => /[^ -~]/.test(fullName(name));
  const usual = best(uses.values(), (same) => {
    const name = same[0]?.name ?? person.name;
    return [
      name.family === person.name.family,
      /\p{Ll}{2}|\p{Lu}\p{Ll}/u.test(name.given),
      hasAccents(name),
      same.length,
    ];
  });
  return fullName(usual?.[0]?.name ?? person.name);
}
