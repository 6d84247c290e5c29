import { groupBy } from '../base/collections.js';
import { note } from '../base/diagnostic.js';
import { fullName } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import type { Guess } from './guess.js';
import type { People } from './people/people.js';
import type { Side } from './question.js';

const LEAST_WORKS = 3;
const CANDIDATES = 4;

interface Owner extends Guess {
  name: string | undefined;
  /** The people who are on most works. */
  candidates: readonly Side[];
}

/** A collaboration lists its authors by the alphabet, so being first there says nothing about whose file it is. */
const tellsOfItsAuthors = ({ hasLongAuthorList, collaboration, creators }: Publication): boolean =>
  creators.names.length > 0 &&
  !hasLongAuthorList &&
  !(creators.hasOthers && (collaboration || creators.names.length === 1));

/** A supervisor is on most of a student's works, so a smaller lead does for someone who is on nearly all. */
function isClearlyAhead(first: number, second: number, total: number): boolean {
  const share = first >= total * 0.95 ? 0.1 : 0.2;
  return first >= LEAST_WORKS && first - second >= Math.max(2, first * share);
}

/** How much a work without the owner's name counts against them. They may be among the "others", or in the collaboration. */
const weightAgainst = ({ creators, collaboration }: Publication): number =>
  !creators.names.length || (collaboration && creators.names.length < 2) ? 0 : creators.hasOthers ? 0.5 : 1;

/** The people who are on most works, each with all the works that could be theirs. */
function candidatesIn(works: readonly Publication[], telling: readonly Publication[], people: People): Side[] {
  const worksOf = groupBy(telling, (work) =>
    people.namesOn(work).flatMap((name) => (name.isOrganisation ? [] : people.personOf(name, work))),
  );
  const leaders = [...worksOf].sort(([, a], [, b]) => b.length - a.length).slice(0, CANDIDATES);
  const [first, firstsWorks = []] = leaders[0] ?? [];
  // Not even with their other spellings would anyone be on most.
  if (!first || firstsWorks.length < telling.length / 8) return [];
  // An initial that could be the first is no rival, unless the two wrote together.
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

/** The person who is on most works and clearly ahead of the next, if there is one. */
export function guessOwner(works: readonly Publication[], people: People): Owner {
  const telling = works.filter(tellsOfItsAuthors);
  const candidates = candidatesIn(works, telling, people);
  const [first] = candidates;
  const [lead = 0, ...others] = candidates.map((one) => one.works.filter(tellsOfItsAuthors).length);
  const own = new Set(first?.works);
  const against = works.reduce((sum, work) => sum + (own.has(work) ? 0 : weightAgainst(work)), 0);
  const isSure = isClearlyAhead(lead, Math.max(0, ...others), telling.length) && own.size > against;
  const name = isSure ? first?.name : undefined;
  const message = `this is taken for the site of ${name}, who is on ${own.size} of ${works.length} works`;
  return {
    name,
    summary: name ? [`the site of ${name}`] : [],
    notes: () =>
      name ? [note('guess-owner', {}, message, 'if not, set "me" to the right name, or tidy: {owner: false}')] : [],
    candidates,
  };
}
