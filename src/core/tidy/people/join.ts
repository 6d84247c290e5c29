import { compareText, groupBy } from '../../base/collections.js';
import type { Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { Cluster, type Match } from './cluster.js';
import { type Evidence, LIKELY, SURE, type Verdict } from './evidence.js';
import { type Form, keyOf, spellsOutFirst } from './forms.js';
import { FITTING, type Likeness, searchKeysOf } from './likeness.js';
import { scriptLeaders } from './scripts.js';

/** A name that was taken for another person on some works, or that likely is. */
export interface Join extends Verdict {
  name: Name;
  works: readonly Publication[];
  other: Pick<Form, 'name' | 'works'>;
  isMade: boolean;
}

interface Candidate extends Match {
  other: Cluster;
}

interface Rules {
  /** Without it, a name joins only the one person whom it fits. */
  evidence?: Evidence;
  /** The people whom the user has given this spelling to. */
  ownersOf(name: Name): string[];
}

/** The best candidate must be this far ahead of the next. */
const LEAD = 1.5;
/** Keeps the work linear where thousands share a name. */
const MAX_COMPARED = 60;

/** It weighs much, since the works in two scripts can share no co-author, venue or word. */
const TWO_SCRIPTS: Likeness = { text: 'each is on nearly all works in one script', weight: 6 };

/** Names in full come first, and then those with most works. */
const byStanding = (a: Cluster, b: Cluster): number =>
  Number(spellsOutFirst(b.name)) - Number(spellsOutFirst(a.name)) ||
  b.works.length - a.works.length ||
  keyOf(b.name).length - keyOf(a.name).length ||
  compareText(keyOf(a.name), keyOf(b.name));

/** Joins each form to the better known person whom the evidence points to. */
export class Joiner {
  readonly clusters: Cluster[];
  joins: Join[] = [];
  /** The clusters that were alike to another. Only these go into the second round. */
  private readonly involved = new Set<Cluster>();

  constructor(
    forms: readonly Form[],
    private readonly rules: Rules,
  ) {
    const first = this.round(forms.map((form) => new Cluster([form])));
    const settled = first.filter((cluster) => !this.involved.has(cluster));
    // Again, since each join adds to what is known of a person, and may remove a rival or a doubt.
    this.joins = this.joins.filter(({ isMade }) => isMade);
    const second = this.round(first.filter((cluster) => this.involved.has(cluster)));
    this.clusters = this.acrossScripts([...settled, ...second]);
  }

  private round(clusters: Cluster[]): Cluster[] {
    const index = new Map<string, Set<Cluster>>();
    const under = (key: string): Cluster[] => {
      const found = index.get(key);
      return found && found.size < MAX_COMPARED ? [...found] : [];
    };
    return clusters.sort(byStanding).flatMap((cluster) => {
      const keys = [...new Set(cluster.groups.flat().flatMap(searchKeysOf))];
      const enter = (person: Cluster): void => {
        for (const key of keys) index.set(key, (index.get(key) ?? new Set()).add(person));
      };
      const candidates = this.candidates(cluster, new Set(keys.flatMap(under)));
      const rest = candidates.length ? this.place(cluster, candidates, enter) : cluster;
      for (const { other } of candidates) this.involved.add(other).add(rest ?? other);
      // What may be either of two people must not attract a third.
      if (rest && candidates.filter(isFitting).length < 2) enter(rest);
      return rest ?? [];
    });
  }

  private candidates(cluster: Cluster, similar: Iterable<Cluster>): Candidate[] {
    const owners = this.rules.ownersOf(cluster.name);
    return [...similar].flatMap((other) => {
      if (cluster.isNamed && other.isNamed) return [];
      if (owners.length && !other.forms.some(({ id }) => owners.includes(id))) return [];
      const match = cluster.match(other);
      return match && (this.rules.evidence || isFitting(match)) ? { ...match, other } : [];
    });
  }

  /** Joins what it can of the cluster, and gives the rest. */
  private place(cluster: Cluster, candidates: Candidate[], onJoin?: (other: Cluster) => void): Cluster | undefined {
    const isListed = this.rules.ownersOf(cluster.name).length > 0;
    const left = this.partsOf(cluster, candidates).filter((part) => {
      const [first, second] = this.ranked(part, candidates);
      const bar = isListed ? -Infinity : Math.max(SURE, (second?.score ?? 0) + LEAD);
      if (!first || first.score < bar) return true;
      this.joins.push(joinOf(part, first, true));
      first.other.add(part.forms);
      onJoin?.(first.other);
      return false;
    });
    if (!left.length) return undefined;
    const rest = left.length === 1 ? (left[0] as Cluster) : cluster.on(left.flatMap(({ works }) => works));
    const likely = this.ranked(rest, candidates).filter(({ score }) => score >= LIKELY);
    this.joins.push(...likely.map((candidate) => joinOf(rest, candidate, false)));
    return rest;
  }

  /** A spelling that may stand for several people is placed work by work. Long author lists are judged apart. */
  private partsOf(cluster: Cluster, candidates: readonly Candidate[]): Cluster[] {
    const { evidence } = this.rules;
    const isAbbreviated = !spellsOutFirst(cluster.name);
    const fitting = candidates.filter(isFitting).length;
    if (!evidence || cluster.isNamed || !fitting || (fitting < 2 && !isAbbreviated)) return [cluster];
    const isContested = fitting > 1 || evidence.commonness(cluster.name) >= 1;
    const parts = groupBy(cluster.works, (work) => [work.hasLongAuthorList ? 'long' : isContested ? work : 'short']);
    return parts.size < 2 ? [cluster] : [...parts.values()].map((works) => cluster.on(works));
  }

  private ranked(part: Cluster, candidates: readonly Candidate[]): (Candidate & Verdict)[] {
    const byNameAlone = ({ other }: Candidate): Verdict => {
      const works = new Set(other.works);
      return { score: part.works.some((work) => works.has(work)) ? 0 : SURE, reasons: [FITTING.text] };
    };
    return candidates
      .map((one) => ({ ...one, ...(this.rules.evidence?.weigh(part, one.other, one) ?? byNameAlone(one)) }))
      .sort((a, b) => b.score - a.score);
  }

  /** Joins the person who is on nearly all works in one script to the one who is so in the main script. */
  private acrossScripts(clusters: Cluster[]): Cluster[] {
    const [main, ...others] = scriptLeaders(this.rules.evidence ? clusters : []);
    const joined = others.filter(
      (leader) =>
        main &&
        !(leader.isNamed && main.isNamed) &&
        !this.place(leader, [{ other: main, likeness: TWO_SCRIPTS, names: [leader.name, main.name] }]),
    );
    return clusters.filter((cluster) => !joined.includes(cluster));
  }
}

const isFitting = ({ likeness }: Match): boolean => likeness === FITTING;

function joinOf({ name, works }: Cluster, { other, score, reasons }: Candidate & Verdict, isMade: boolean): Join {
  return { name, works: [...works], other: other.forms[0] as Form, score, reasons, isMade };
}
