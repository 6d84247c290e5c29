import { memoize } from '../../base/lazy.js';
import { MOST_AUTHORS } from '../../base/limits.js';
import type { Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { foldWords } from '../../text/fold.js';
import { plainText } from '../../text/rich.js';
import { transcribed } from './aliases.js';
import type { Cluster } from './cluster.js';
import { outlineOf } from './forms.js';

export type NamesOn = (work: Publication) => readonly Name[];

const TRAITS = ['authors', 'venues', 'words'] as const;
type Trait = (typeof TRAITS)[number];

const plainOutline = (name: Name): string => outlineOf(/[а-я]/.test(name.family) ? transcribed(name) : name);

/** Sums up a list of works: their first and last year, and on how many of them each author, venue and title word occurs. */
interface Profile {
  counts: Record<Trait, Map<string, number>>;
  first: number;
  last: number;
  /** How many works of the list are counted so far. */
  counted: number;
}

/** A co-author, venue or title word that two people share. */
interface Shared {
  value: string;
  /** The share of everyone else's works that lack the value. It is near 0 for the site's owner as a co-author. */
  rarity: number;
}

/** What the works of two people have in common. */
export interface Comparison extends Record<Trait, Shared[]> {
  haveCoauthors: boolean;
  /** The years between the last work of one person and the first work of the other. */
  gap: number;
}

const emptyProfile = (_: readonly Publication[]): Profile => ({
  counts: { authors: new Map(), venues: new Map(), words: new Map() },
  first: Infinity,
  last: -Infinity,
  counted: 0,
});

/** Returns a function that compares the works of two people, against the background of all works. */
export function comparerFor(
  all: readonly Publication[],
  namesOn: NamesOn,
): (one: Cluster, other: Cluster) => Comparison {
  const profiles = memoize(emptyProfile, new WeakMap());
  const traitsOf = memoize((work: Publication) => ({
    authors: new Set(namesOn(work).slice(0, MOST_AUTHORS.ofATeam).map(plainOutline)),
    venues: work.preprintServer || !work.venue.length ? [] : [foldWords(plainText(work.venue))],
    words: new Set(foldWords(plainText(work.title)).match(/\S{6,}/g)),
  }));

  /** A person's list of works only grows, so a later call counts only the works that were added. */
  function profileOf(works: readonly Publication[]): Profile {
    const profile = profiles(works);
    for (const work of works.slice(profile.counted)) {
      profile.first = Math.min(profile.first, work.date?.year ?? Infinity);
      profile.last = Math.max(profile.last, work.date?.year ?? -Infinity);
      for (const trait of TRAITS) {
        const counts = profile.counts[trait];
        for (const value of traitsOf(work)[trait]) counts.set(value, (counts.get(value) ?? 0) + 1);
      }
    }
    profile.counted = works.length;
    return profile;
  }

  return (one, other) => {
    const [a, b] = [profileOf(one.works), profileOf(other.works)];
    const otherWorks = Math.max(1, all.length - one.workSet.size - other.workSet.size);
    const ownNames = new Set([...one.groups, ...other.groups].flat().map(plainOutline));
    const shared = (trait: Trait): Shared[] => {
      const [ours, theirs, inAll] = [a.counts[trait], b.counts[trait], profileOf(all).counts[trait]];
      const [fewer, more] = ours.size > theirs.size ? [theirs, ours] : [ours, theirs];
      return [...fewer].flatMap(([value, count]) => {
        const otherCount = more.get(value);
        if (!otherCount) return [];
        const elsewhere = Math.max(0, (inAll.get(value) ?? 0) - count - otherCount);
        return { value, rarity: Math.max(0, 1 - elsewhere / otherWorks) };
      });
    };
    return {
      authors: shared('authors').filter(({ value }) => !ownNames.has(value)),
      venues: shared('venues'),
      words: shared('words'),
      haveCoauthors: [a, b].every(({ counts }) => counts.authors.size > ownNames.size),
      gap: a.first > a.last || b.first > b.last ? 0 : Math.max(0, a.first - b.last, b.first - a.last),
    };
  };
}
