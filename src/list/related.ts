import { compareText, groupBy } from '../base/collections.js';
import type { Publication } from '../model/publication.js';
import type { People } from '../tidy/people.js';
import type { Facets } from './facets.js';
import { dateRank } from './sort.js';

/** Works that have one thing in common, such as an author, and how much that says about them. */
interface Bond {
  publications: readonly Publication[];
  weight: number;
}

interface Whose {
  people: People;
  me: readonly string[];
}

const SHOWN = 3;
const NEIGHBOURS = 2;

const byAge = (a: Publication, b: Publication): number =>
  (dateRank(a) ?? 0) - (dateRank(b) ?? 0) || compareText(a.id, b.id);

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
  const places = bondsOf(facets, whose).flatMap((bond) => {
    const chain = bond.publications.length > 1 ? bond.publications.toSorted(byAge) : [];
    return chain.map((publication, at) => ({ publication, bond, chain, at }));
  });
  const placesOf = groupBy(places, ({ publication }) => [publication]);
  return (publication) => {
    const own = placesOf.get(publication) ?? [];
    const ownBonds = new Set(own.map(({ bond }) => bond));
    const best = (from: number, to: number, newestFirst: number): Publication[] =>
      [...new Set(own.flatMap(({ chain, at }) => chain.slice(Math.max(0, at + from), at + to)))]
        .map((other) => {
          const shared = (placesOf.get(other) ?? []).reduce(
            (sum, { bond }) => sum + (ownBonds.has(bond) ? bond.weight : 0),
            0,
          );
          return { other, shared };
        })
        .sort((a, b) => b.shared - a.shared || newestFirst * byAge(b.other, a.other))
        .slice(0, SHOWN)
        .map(({ other }) => other);
    const earlier = best(-NEIGHBOURS, 0, 1);
    return earlier.length ? earlier : best(1, 1 + NEIGHBOURS, -1);
  };
}
