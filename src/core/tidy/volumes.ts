import { groupBy } from '../base/collections.js';
import { note, quote } from '../base/diagnostic.js';
import type { Name } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { placeOf } from '../read/raw.js';
import { counted, type Guess } from './guess.js';
import type { People } from './people/people.js';

/**
 * On a site without an owner or members, an author counts as a member of the group if they have at least this many
 * works and at least this share of all works.
 */
const REGULAR = { works: 3, share: 0.02 };

interface Volumes extends Guess {
  unlisted: ReadonlySet<Publication>;
}

export const parentsAmong = (publications: readonly Publication[]): Set<Publication> =>
  new Set(publications.flatMap(({ parent }) => parent ?? []));

const isMadeBy = ({ authors, editors, translators }: Publication, isOurs: (name: Name) => boolean): boolean =>
  [authors, editors, translators].some(({ names }) => names.some(isOurs));

/** Finds the crossref parents that none of the people in `ours` wrote or edited. */
export function guessVolumes(publications: readonly Publication[], ours: readonly string[], people: People): Volumes {
  const parents = parentsAmong(publications);
  const isOurs = ours.length || !parents.size ? people.matcher(ours) : regulars(publications, parents, people);
  const unlisted = publications.filter(
    (volume) => parents.has(volume) && !volume.flag('selected') && !isMadeBy(volume, isOurs),
  );
  return {
    unlisted: new Set(unlisted),
    summary: counted(unlisted.length, 'parent volume not listed', 'parent volumes not listed'),
    notes: () =>
      unlisted.map(({ key, entry }) =>
        note(
          'guess-volume',
          placeOf(entry),
          `${quote(key)} seems to be here only for the entries that crossref it, and is not listed`,
          'to list such volumes, set tidy: {volumes: false}',
        ),
      ),
  };
}

/** Returns a test for the authors who are frequent enough to count as members of the group. */
function regulars(
  publications: readonly Publication[],
  parents: ReadonlySet<Publication>,
  people: People,
): (name: Name) => boolean {
  const works = publications.filter((work) => !parents.has(work) && !work.hasLongAuthorList);
  const worksOf = groupBy(works, ({ authors }) => authors.names.map((name) => people.personOf(name).id));
  const least = Math.max(REGULAR.works, works.length * REGULAR.share);
  return (name) => (worksOf.get(people.personOf(name).id)?.length ?? 0) >= least;
}
