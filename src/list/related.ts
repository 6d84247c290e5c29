import { compareText } from '../base/collections.js';
import type { Publication } from '../model/publication.js';
import type { People } from '../tidy/people/people.js';
import type { Facets } from './facets.js';
import { dateRank } from './sort.js';

/** Works that have one thing in common, such as an author, and how much that says about them. */
interface Bond {
  publications: readonly Publication[];
  weight: number;
}

/** A work, and its place in each bond's works from the oldest on. */
interface Work {
  publication: Publication;
  rank: number;
  places: { chain: readonly Work[]; at: number; weight: number }[];
}

interface Whose {
  people: People;
  me: readonly string[];
}

const SHOWN = 3;
const NEIGHBOURS = 2;

const byAge = (a: Work, b: Work): number => a.rank - b.rank || compareText(a.publication.id, b.publication.id);

/** The owner is on every work and a preprint server takes anything, so neither makes two works related. */
function bondsOf({ author, keyword, venue }: Facets, { people, me }: Whose): Bond[] {
  const owner = me.length === 1 ? people.matcher(me) : undefined;
  const ownerIds = new Set(owner && people.all().flatMap(({ id, name }) => (owner(name) ? id : [])));
  return [
    ...[...author.filter(({ id }) => !ownerIds.has(id)), ...keyword].map(({ publications }) => ({
      publications,
      weight: 2,
    })),
    ...venue.map(({ publications }) => ({
      publications: publications.filter(({ kind }) => kind !== 'preprint'),
      weight: 1,
    })),
  ];
}

/**
 * Finds a few works that share most with a given one. Only its nearest neighbours in time are weighed, the earlier
 * ones first. So the work is linear, and a new paper changes almost no other page.
 */
export function relatedWorks(facets: Facets, whose: Whose): (publication: Publication) => Publication[] {
  const works = new Map<Publication, Work>();
  for (const bond of bondsOf(facets, whose)) {
    const chain = bond.publications.map((publication) => {
      const work: Work = works.get(publication) ?? { publication, rank: dateRank(publication) ?? 0, places: [] };
      works.set(publication, work);
      return work;
    });
    for (const [at, work] of chain.sort(byAge).entries()) work.places.push({ chain, at, weight: bond.weight });
  }
  return (publication) => {
    const places = works.get(publication)?.places ?? [];
    const earlier = best(places, -NEIGHBOURS, 0);
    return earlier.length ? earlier : best(places, 1, 1 + NEIGHBOURS);
  };
}

/** Among the works at these distances in each chain: those that share most, and then the nearest in time. */
function best(places: Work['places'], from: number, to: number): Publication[] {
  const own = new Set(places.map(({ chain }) => chain));
  const shared = new Map<Work, number>();
  for (const { chain, at } of places) {
    for (const other of chain.slice(Math.max(0, at + from), at + to))
      shared.set(
        other,
        other.places.reduce((sum, place) => (own.has(place.chain) ? sum + place.weight : sum), 0),
      );
  }
  return [...shared]
    .sort(([a, first], [b, second]) => second - first || Math.sign(from) * byAge(a, b))
    .slice(0, SHOWN)
    .map(([{ publication }]) => publication);
}
