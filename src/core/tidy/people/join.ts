import { compareText, groupBy } from '../../base/collections.js';
import type { Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { Cluster, type Match } from './cluster.js';
import { type Evidence, LIKELY, SURE, type Verdict } from './evidence.js';
import { type Form, keyOf, spellsOutFirst } from './forms.js';
import { FITTING, type Likeness, searchKeysOf } from './likeness.js';
import { scriptLeaders } from './scripts.js';

/** A name that was joined to another person on some works (`isMade`), or that probably should be. */
export interface Join extends Pick<Verdict, 'reasons'> {
  name: Name;
  works: readonly Publication[];
  other: Pick<Form, 'name' | 'works'>;
  isMade: boolean;
}

interface Candidate extends Match {
  other: Cluster;
}

/** The best candidate's score must be this far ahead of the next one's. */
const LEAD = 1.5;
/** A search key that this many people share is ignored, so that the running time stays linear. */
const MAX_COMPARED = 60;

/** The weight is high because works in two scripts cannot share a co-author, venue or title word. */
const TWO_SCRIPTS: Likeness = { text: 'each is on nearly all works in one script', weight: 6 };

/** Sorts full names first, and then the names with the most works. */
const byProminence = (a: Cluster, b: Cluster): number =>
  Number(spellsOutFirst(b.name)) - Number(spellsOutFirst(a.name)) ||
  b.works.length - a.works.length ||
  keyOf(b.name).length - keyOf(a.name).length ||
  compareText(keyOf(a.name), keyOf(b.name));

const isFitting = ({ likeness }: Match): boolean => likeness === FITTING;

/**
 * Joins each form to the better known person whom the evidence points to. Without `evidence`, a name joins only the one
 * person whom it fits. `ownersOf` gives the ids of the people under whom `aliases` lists a spelling.
 */
export function joinForms(
  forms: readonly Form[],
  evidence: Evidence | undefined,
  ownersOf: (name: Name) => string[],
): { clusters: Cluster[]; joins: Join[] } {
  let joins: Join[] = [];
  /** The clusters that resembled another cluster. Only these go into the second round. */
  const involved = new Set<Cluster>();

  /** Compares each cluster with the better known ones, and returns the clusters that remain. */
  function round(clusters: Cluster[]): Cluster[] {
    const index = new Map<string, Set<Cluster>>();
    const under = (key: string): Cluster[] => {
      const found = index.get(key);
      return found && found.size < MAX_COMPARED ? [...found] : [];
    };
    return clusters.sort(byProminence).flatMap((cluster) => {
      const keys = [...new Set(cluster.groups.flat().flatMap(searchKeysOf))];
      const enter = (person: Cluster): void => {
        for (const key of keys) index.set(key, (index.get(key) ?? new Set()).add(person));
      };
      const candidates = candidatesFor(cluster, new Set(keys.flatMap(under)));
      const rest = candidates.length ? place(cluster, candidates, enter) : cluster;
      for (const { other } of candidates) involved.add(other).add(rest ?? other);
      // A name that may be either of two people stays out of the index, so that no third name is joined to it.
      if (rest && candidates.filter(isFitting).length < 2) enter(rest);
      return rest ?? [];
    });
  }

  function candidatesFor(cluster: Cluster, similar: Iterable<Cluster>): Candidate[] {
    const owners = ownersOf(cluster.name);
    return [...similar].flatMap((other) => {
      if (cluster.isNamed && other.isNamed) return [];
      if (owners.length && !other.forms.some(({ id }) => owners.includes(id))) return [];
      const match = cluster.match(other);
      return match && (evidence || isFitting(match)) ? { ...match, other } : [];
    });
  }

  /** Joins each part of the cluster that has a clear best candidate. Returns the parts that remain, as one cluster. */
  function place(cluster: Cluster, candidates: Candidate[], onJoin?: (other: Cluster) => void): Cluster | undefined {
    const isListed = ownersOf(cluster.name).length > 0;
    const left = partsOf(cluster, candidates).filter((part) => {
      const [first, second] = ranked(part, candidates);
      const leastScore = isListed ? -Infinity : Math.max(SURE, (second?.score ?? 0) + LEAD);
      if (!first || first.score < leastScore) return true;
      record(part, first, true);
      first.other.add(part.forms);
      onJoin?.(first.other);
      return false;
    });
    if (!left.length) return undefined;
    const rest = left.length === 1 ? (left[0] as Cluster) : cluster.on(left.flatMap(({ works }) => works));
    for (const candidate of ranked(rest, candidates)) if (candidate.score >= LIKELY) record(rest, candidate, false);
    return rest;
  }

  function record({ name, works }: Cluster, { other, reasons }: Candidate & Verdict, isMade: boolean): void {
    joins.push({ name, works: [...works], other: other.forms[0] as Form, reasons, isMade });
  }

  /**
   * Splits a cluster whose spelling may stand for several people, as "Y. Hu" may, into one part for each work. The works
   * with long author lists form one part of their own.
   */
  function partsOf(cluster: Cluster, candidates: readonly Candidate[]): Cluster[] {
    const isAbbreviated = !spellsOutFirst(cluster.name);
    const fitting = candidates.filter(isFitting).length;
    if (!evidence || cluster.isNamed || !fitting || (fitting < 2 && !isAbbreviated)) return [cluster];
    const isContested = fitting > 1 || evidence.commonness(cluster.name) >= 1;
    const parts = groupBy(cluster.works, (work) => [work.hasLongAuthorList ? 'long' : isContested ? work : 'short']);
    return parts.size < 2 ? [cluster] : [...parts.values()].map((works) => cluster.on(works));
  }

  function ranked(part: Cluster, candidates: readonly Candidate[]): (Candidate & Verdict)[] {
    const byNameAlone = ({ other }: Candidate): Verdict => ({
      score: part.worksWith(other) ? 0 : SURE,
      reasons: [FITTING.text],
    });
    return candidates
      .map((one) => ({ ...one, ...(evidence?.weigh(part, one.other, one) ?? byNameAlone(one)) }))
      .sort((a, b) => b.score - a.score);
  }

  const first = round(forms.map((form) => new Cluster([form])));
  const settled = first.filter((cluster) => !involved.has(cluster));
  // A second round follows, since each join adds to what is known about a person and may remove a rival.
  joins = joins.filter(({ isMade }) => isMade);
  const clusters = [...settled, ...round(first.filter((cluster) => involved.has(cluster)))];

  // The person on nearly all works in another script, such as Cyrillic, may be the one on nearly all works in the main script.
  const [main, ...others] = scriptLeaders(evidence ? clusters : []);
  const joined = others.filter(
    (leader) =>
      main &&
      !(leader.isNamed && main.isNamed) &&
      !place(leader, [{ other: main, likeness: TWO_SCRIPTS, names: [leader.name, main.name] }]),
  );
  return { clusters: clusters.filter((cluster) => !joined.includes(cluster)), joins };
}
