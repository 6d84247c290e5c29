import { compareText } from '../base/collections.js';
import type { IsPending, Publication } from '../model/publication.js';
import type { People } from '../tidy/people/people.js';
import type { Facets } from './facets.js';
import { dateRank } from './sort.js';

/** The works of one author, keyword or venue. `weight` says how strongly the group relates its works. */
interface WeightedGroup {
  publications: readonly Publication[];
  weight: number;
}

/** The works of one group, from oldest to newest. */
type Timeline = readonly Work[];

interface Work {
  publication: Publication;
  rank: number;
  /** For each group that the work is in: the work's index in that group's timeline, and the group's weight. */
  places: Map<Timeline, { at: number; weight: number }>;
}

interface Owner {
  people: People;
  me: readonly string[];
}

const MAX_RELATED = 3;
const NEIGHBOURS = 2;

const byAge = (a: Work, b: Work): number => a.rank - b.rank || compareText(a.publication.id, b.publication.id);

/** Leaves out the owner, who is on every work, and preprint servers, which accept any topic. */
function groupsOf({ author, keyword, venue }: Facets, { people, me }: Owner): WeightedGroup[] {
  const owner = me.length === 1 ? people.matcher(me) : undefined;
  const ownerIds = new Set(owner && people.all().flatMap(({ id, name }) => (owner(name) ? id : [])));
  const close = [...author.filter(({ id }) => !ownerIds.has(id)), ...keyword];
  const venues = venue.map(({ publications }) => publications.filter(({ kind }) => kind !== 'preprint'));
  return [
    ...close.map(({ publications }) => ({ publications, weight: 2 })),
    ...venues.map((publications) => ({ publications, weight: 1 })),
  ];
}

/**
 * Returns a function that finds the works most closely related to a given one. The candidates are the works just before
 * it in each of its groups or, if there are none, those just after it. This takes linear time, and adding a new paper
 * changes almost no other page.
 */
export function relatedWorks(
  facets: Facets,
  owner: Owner,
  isPending: IsPending,
): (publication: Publication) => Publication[] {
  const works = new Map<Publication, Work>();
  for (const { publications, weight } of groupsOf(facets, owner)) {
    const timeline = publications.map((publication) => {
      const work: Work = works.get(publication) ?? {
        publication,
        rank: dateRank(publication, isPending) ?? 0,
        places: new Map(),
      };
      works.set(publication, work);
      return work;
    });
    timeline.sort(byAge).forEach((work, at) => {
      work.places.set(timeline, { at, weight });
    });
  }
  return (publication) => {
    const places = works.get(publication)?.places ?? new Map();
    const earlier = best(places, -NEIGHBOURS, 0);
    return earlier.length ? earlier : best(places, 1, 1 + NEIGHBOURS);
  };
}

/**
 * Takes the works at the offsets from `from` up to, but not including, `to` in each timeline. Ranks them by shared
 * groups, then by closeness in time.
 */
function best(places: Work['places'], from: number, to: number): Publication[] {
  const candidates = new Set<Work>();
  for (const [timeline, { at }] of places)
    for (const other of timeline.slice(Math.max(0, at + from), at + to)) candidates.add(other);
  return Array.from(candidates, (work) => ({ work, weight: sharedWeight(places, work.places) }))
    .sort((a, b) => b.weight - a.weight || Math.sign(from) * byAge(a.work, b.work))
    .slice(0, MAX_RELATED)
    .map(({ work }) => work.publication);
}

function sharedWeight(places: Work['places'], others: Work['places']): number {
  let sum = 0;
  for (const [timeline, { weight }] of places) if (others.has(timeline)) sum += weight;
  return sum;
}
