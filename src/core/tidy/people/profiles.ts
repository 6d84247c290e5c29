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

/** The years of some works, and on how many of them each author, venue and title word occurs. */
class Profile {
  readonly counts = {
    authors: new Map<string, number>(),
    venues: new Map<string, number>(),
    words: new Map<string, number>(),
  };
  first = Infinity;
  last = -Infinity;
  counted = 0;
}

/** Finds what the works of two people have in common. */
export class Profiles {
  private readonly profiles = memoize((_: readonly Publication[]) => new Profile(), new WeakMap());

  private readonly sets = memoize(
    (_: readonly Publication[]) => ({ works: new Set<Publication>(), counted: 0 }),
    new WeakMap(),
  );

  private readonly traitsOf = memoize((work: Publication) => ({
    authors: [...new Set(this.namesOn(work).slice(0, MOST_AUTHORS.ofATeam).map(plainOutline))],
    venues: work.preprintServer || !work.venue.length ? [] : [foldWords(plainText(work.venue))],
    words: [...new Set(foldWords(plainText(work.title)).match(/\S{6,}/g))],
  }));

  constructor(
    private readonly works: readonly Publication[],
    private readonly namesOn: NamesOn,
  ) {}

  /** How many works bear both. This is quick, and rules out most pairs in a collaboration. */
  together(one: Cluster, other: Cluster): number {
    const theirs = this.setOf(other.works);
    return one.works.filter((work) => theirs.has(work)).length;
  }

  compare(one: Cluster, other: Cluster) {
    const [a, b] = [this.profileOf(one.works), this.profileOf(other.works)];
    const sizes = [this.setOf(one.works).size, this.setOf(other.works).size] as const;
    const others = Math.max(1, this.works.length - sizes[0] - sizes[1]);
    const own = new Set([...one.groups, ...other.groups].flat().map(plainOutline));
    return {
      sizes,
      coauthors: this.shared(a, b, 'authors', others).filter(({ value }) => !own.has(value)),
      haveCoauthors: [a, b].every(({ counts }) => counts.authors.size > own.size),
      venues: this.shared(a, b, 'venues', others),
      words: this.shared(a, b, 'words', others),
      gap: a.first > a.last || b.first > b.last ? 0 : Math.max(0, a.first - b.last, b.first - a.last),
    };
  }

  private setOf(works: readonly Publication[]): ReadonlySet<Publication> {
    const known = this.sets(works);
    for (const work of works.slice(known.counted)) known.works.add(work);
    known.counted = works.length;
    return known.works;
  }

  /** A person's list of works only grows, so each work is counted once. */
  private profileOf(works: readonly Publication[]): Profile {
    const profile = this.profiles(works);
    for (const work of works.slice(profile.counted)) {
      profile.first = Math.min(profile.first, work.date?.year ?? Infinity);
      profile.last = Math.max(profile.last, work.date?.year ?? -Infinity);
      for (const trait of TRAITS) {
        const counts = profile.counts[trait];
        for (const value of this.traitsOf(work)[trait]) counts.set(value, (counts.get(value) ?? 0) + 1);
      }
    }
    profile.counted = works.length;
    return profile;
  }

  /** `rarity` is the share of the `others`, everyone else's works, that lack the value. To share the owner as a co-author thus says little. */
  private shared(a: Profile, b: Profile, trait: Trait, others: number): { value: string; rarity: number }[] {
    if (a.counts[trait].size > b.counts[trait].size) return this.shared(b, a, trait, others);
    const inAll = this.profileOf(this.works).counts[trait];
    return [...a.counts[trait]].flatMap(([value, count]) => {
      const otherCount = b.counts[trait].get(value);
      if (!otherCount) return [];
      const elsewhere = Math.max(0, (inAll.get(value) ?? 0) - count - otherCount);
      return { value, rarity: Math.max(0, 1 - elsewhere / others) };
    });
  }
}
