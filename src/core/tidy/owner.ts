import { groupBy } from '../base/collections.js';
import { note } from '../base/diagnostic.js';
import { fullName } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import type { Guess } from './guess.js';
import type { People } from './people/people.js';
import type { Side } from './question.js';

const LEAST_WORKS = 3;
const CANDIDATES = 4;

interface OwnerGuess extends Guess {
  name: string | undefined;
  /** The people who are on most works. */
  candidates: readonly Side[];
}

/**
 * Whether the author list is evidence about the owner. A collaboration lists its authors alphabetically, so a long or
 * shortened list says nothing about whose file this is.
 */
const hasUsableAuthorList = ({ hasLongAuthorList, collaboration, creators }: Publication): boolean =>
  creators.names.length > 0 &&
  !hasLongAuthorList &&
  !(creators.hasOthers && (collaboration || creators.names.length === 1));

/**
 * Compares the numbers of works of the two most frequent authors. A supervisor is on most of a student's works, so a
 * smaller lead is enough for a person who is on nearly all works.
 */
function isClearlyAhead(first: number, second: number, total: number): boolean {
  const share = first >= total * 0.95 ? 0.1 : 0.2;
  return first >= LEAST_WORKS && first - second >= Math.max(2, first * share);
}

/**
 * How much a work that lacks a person's name counts against that person as the owner. It counts less if the person may
 * be hidden in "and others" or in a collaboration's name.
 */
const weightAgainst = ({ creators, collaboration }: Publication): number =>
  !creators.names.length || (collaboration && creators.names.length < 2) ? 0 : creators.hasOthers ? 0.5 : 1;

/** The most frequent authors of the `usable` works. Each comes with all the works that could be theirs. */
function candidatesIn(works: readonly Publication[], usable: readonly Publication[], people: People): Side[] {
  const worksOf = groupBy(usable, (work) =>
    people.namesOn(work).flatMap((name) => (name.isOrganisation ? [] : people.personOf(name, work))),
  );
  const leaders = [...worksOf].sort(([, a], [, b]) => b.length - a.length).slice(0, CANDIDATES);
  const [first, firstsWorks = []] = leaders[0] ?? [];
  // The most frequent author is on so few works that their other spellings could not add up to a majority.
  if (!first || firstsWorks.length < usable.length / 8) return [];
  // "M. Quillon" is not a second candidate beside the most frequent author "Mara Quillon", unless both names are on one
  // work.
  const couldBeFirst = people.matcher([fullName(first.name)]);
  const withFirst = new Set(firstsWorks);
  return leaders
    .filter(([{ name }, own]) => !couldBeFirst(name) || own.some((work) => withFirst.has(work)))
    .map(([person]) => {
      const name = fullName(person.name);
      const isOn = (work: Publication): boolean =>
        [people.namesOn(work), work.translators.names].some((names) => names.some(people.matcher([name], work)));
      return { name, works: works.filter(isOn) };
    });
}

/** Guesses the owner: the person who is on most works and clearly ahead of the next person, if there is one. */
export function guessOwner(works: readonly Publication[], people: People): OwnerGuess {
  const usable = works.filter(hasUsableAuthorList);
  const candidates = candidatesIn(works, usable, people);
  const [first] = candidates;
  const [lead = 0, ...others] = candidates.map((one) => one.works.filter(hasUsableAuthorList).length);
  const own = new Set(first?.works);
  const against = works.reduce((sum, work) => sum + (own.has(work) ? 0 : weightAgainst(work)), 0);
  const isSure = isClearlyAhead(lead, Math.max(0, ...others), usable.length) && own.size > against;
  const name = isSure ? first?.name : undefined;
  const message = `this seems to be the site of ${name}, who is on ${own.size} of ${works.length} works`;
  return {
    name,
    summary: name ? [`the site of ${name}`] : [],
    notes: () =>
      name ? [note('guess-owner', {}, message, 'if not, set "me" to the right name, or tidy: {owner: false}')] : [],
    candidates,
  };
}
