import { compareText } from '../base/collections.js';
import type { IsPending, Publication } from '../model/publication.js';
import type { People } from '../tidy/people/people.js';
import type { Facets } from './facets.js';
import { dateRank } from './sort.js';

/** The works of one author, keyword or venue. `weight` is how strongly that relates them. */
interface WeightedGroup {
  publications: readonly Publication[];
  weight: number;
}

/** For each group that a work is in, `places` has the group's works from oldest to newest, and this work's index. */
interface Work {
  publication: Publication;
  rank: number;
  places: { group: number; timeline: readonly Work[]; at: number; weight: number }[];
}

interface Owner {
  people: People;
  me: readonly string[];
}

const SHOWN = 3;
const NEIGHBOURS = 2;

const byAge = (a: Work, b: Work): number => a.rank - b.rank || compareText(a.publication.id, b.publication.id);

/** The owner is on every work and a preprint server takes anything, so neither makes two works related. */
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
 * Finds the few works that share most with a given one. Candidates are the works just before it in each of its groups,
 * or else those just after it. This keeps the time linear, and a new paper changes almost no other page.
 */
export function relatedWorks(
  facets: Facets,
  owner: Owner,
  isPending: IsPending,
): (publication: Publication) => Publication[] {
  const works = new Map<Publication, Work>();
  for (const [group, { publications, weight }] of groupsOf(facets, owner).entries()) {
    const timeline = publications.map((publication) => {
      const work: Work = works.get(publication) ?? {
        publication,
        rank: dateRank(publication, isPending) ?? 0,
        places: [],
      };
      works.set(publication, work);
      return work;
    });
    timeline.sort(byAge).forEach((work, at) => {
      work.places.push({ group, timeline, at, weight });
    });
  }
  return (publication) => {
    const places = works.get(publication)?.places ?? [];
    const earlier = best(places, -NEIGHBOURS, 0);
    return earlier.length ? earlier : best(places, 1, 1 + NEIGHBOURS);
  };
}

/** Ranks the works from `from` to `to` places away in each group: by what they share, then by nearness in time. */
function best(places: Work['places'], from: number, to: number): Publication[] {
  const candidates = new Set<Work>();
  for (const { timeline, at } of places)
    for (const other of timeline.slice(Math.max(0, at + from), at + to)) candidates.add(other);
  return Array.from(candidates, (work) => ({ work, weight: sharedWeight(places, work.places) }))
    .sort((a, b) => b.weight - a.weight || Math.sign(from) * byAge(a.work, b.work))
    .slice(0, SHOWN)
    .map(({ work }) => work.publication);
}

/** Both lists are in the order of the groups, so one pass finds what they share. */
function sharedWeight(places: Work['places'], others: Work['places']): number {
  let sum = 0;
  let at = 0;
  for (const { group, weight } of places) {
    while ((others[at]?.group ?? group) < group) at++;
    if (others[at]?.group === group) sum += weight;
  }
  return sum;
}
