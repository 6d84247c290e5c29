import type { Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { best } from '../guess.js';
import { type Form, fits, keyOf, spellsOutFirst, wordsOf } from './forms.js';
import { FITTING, type Likeness, likenessOf, OTHER_INITIALS } from './likeness.js';

/** How two clusters resemble each other, and the name from each cluster that was compared. */
export interface Match {
  likeness: Likeness;
  names: readonly [Name, Name];
}

const fullest = (names: readonly Name[]): Name =>
  best(names, (name) => [spellsOutFirst(name), keyOf(name).length]) as Name;

/** The forms of a name that are treated as one person so far. */
export class Cluster {
  readonly forms: Form[] = [];
  readonly works: Publication[] = [];
  /** The names in a group all fit each other. A typo or a former name starts another group. */
  readonly groups: Name[][] = [];
  private knownWorks?: Set<Publication>;

  /** `whole` is the cluster from which this one was split, if any. */
  constructor(
    forms: readonly Form[],
    readonly whole?: Cluster,
  ) {
    this.add(forms);
  }

  /** The name of the cluster's first form. */
  get name(): Name {
    return (this.forms[0] as Form).name;
  }

  /** The set is made on first use, since most clusters are never compared with another. */
  get workSet(): ReadonlySet<Publication> {
    this.knownWorks ??= new Set(this.works);
    return this.knownWorks;
  }

  get isNamed(): boolean {
    return this.forms.some(({ isNamed }) => isNamed);
  }

  add(forms: readonly Form[]): void {
    for (const form of forms) {
      this.forms.push(form);
      for (const work of form.works) {
        this.works.push(work);
        this.knownWorks?.add(work);
      }
      for (const name of [form.name, ...form.otherNames]) {
        const group = this.groups.find((names) => names.every((other) => fits(name, other)));
        if (!group) this.groups.push([name]);
        else if (!group.includes(name)) group.push(name);
      }
    }
  }

  /** The number of works that name both people. */
  worksWith({ workSet }: Cluster): number {
    return this.works.filter((work) => workSet.has(work)).length;
  }

  /** The part of the cluster that is on these works. */
  on(works: readonly Publication[]): Cluster {
    const wanted = new Set(works);
    const forms = this.forms.flatMap((form) => {
      const own = this.forms.length === 1 ? works : form.works.filter((work) => wanted.has(work));
      return own.length ? { ...form, works: own } : [];
    });
    return new Cluster(forms, this.whole ?? this);
  }

  /**
   * How this cluster resembles another, if it does. Only the fullest name of each group is compared, so that "J. Doe"
   * cannot link Jane Doe to John Doe.
   */
  match(other: Cluster): Match | undefined {
    // When "J. Doe" has been joined to Jane Doe Roe, it must not link her to John Doe Poe either.
    const [first, otherFirst] = [this, other].map(({ name }) => (spellsOutFirst(name) ? wordsOf(name)[0] : undefined));
    const needsFullNames = first && otherFirst && first !== otherFirst && first[0] === otherFirst[0];
    const matches = this.groups.flatMap((ours) =>
      other.groups.flatMap((theirs): Match[] => {
        const names = [fullest(ours), fullest(theirs)] as const;
        if (needsFullNames && !names.every(spellsOutFirst)) return [];
        const likeness = likenessOf(...names);
        if (likeness !== FITTING) return likeness ? [{ likeness, names }] : [];
        // "Jane R. Doe" fits "Jane Doe", unless that person is also spelled "J. Q. Doe".
        const all = ours.flatMap((a) => theirs.map((b) => likenessOf(a, b) ?? OTHER_INITIALS));
        return [{ likeness: best(all, ({ weight }) => [-weight]) ?? likeness, names }];
      }),
    );
    return best(matches, ({ likeness, names }) => [likeness.weight, names.every(spellsOutFirst)]);
  }
}
