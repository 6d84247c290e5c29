import { groupBy } from '../../base/collections.js';
import { plural } from '../../base/plural.js';
import type { Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { foldWords } from '../../text/fold.js';
import { SYLLABLE } from '../../vocabulary/names.js';
import type { Cluster, Match } from './cluster.js';
import { type Form, fits, outlineOf, spellsOutFirst, wordsOf } from './forms.js';
import { FITTING } from './likeness.js';
import { comparerFor, type NamesOn } from './profiles.js';

/** A join is made from this score on. */
export const SURE = 4;
/** It is asked about from this score on. */
export const LIKELY = 2.5;
const RULED_OUT = -100;
/** A co-author is rare if this share of the other works lack them. */
const RARE = 0.75;
const WROTE_TOGETHER = 'they wrote together';

export interface Verdict {
  score: number;
  /** Short phrases, for and against. */
  reasons: string[];
}

/** Li, Kim, Wang: however rare such a family name is in one file, very many people bear it. */
const ONE_SYLLABLE = new RegExp(`^(?:${SYLLABLE}|kim|lim|park)$`);

export const isOnlyOnLongLists = ({ works }: Pick<Form, 'works'>): boolean =>
  works[0] !== undefined && works.every((work) => work.hasLongAuthorList);
const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** Weighs a possible join by what one bibliography says. */
export class Evidence {
  private readonly compare: ReturnType<typeof comparerFor>;
  /** The first initials that occur with each family name. */
  private readonly initials: ReadonlyMap<string, string[]>;

  constructor(
    private readonly works: readonly Publication[],
    private readonly namesOn: NamesOn,
    forms: readonly Form[],
    /** The head of a lab has no better claim to an initial than its other members. */
    private readonly isLab: boolean,
  ) {
    this.compare = comparerFor(works, namesOn);
    this.initials = groupBy(new Set(forms.map(({ name }) => outlineOf(name))), (outline) => [outline.slice(2)]);
  }

  isFamilyName(word: string): boolean {
    return this.initials.has(word);
  }

  /** 0 for a family name that no more than a few relatives bear, and 1 more each time that its bearers double. */
  commonness({ family }: Name): number {
    const bearers = this.initials.get(foldWords(family))?.length ?? 0;
    return Math.max(0, Math.log2(bearers / 3)) + Number(ONE_SYLLABLE.test(foldWords(family)));
  }

  /** How likely it is that `one` is the better known `other`. Each point about doubles the odds. */
  weigh(one: Cluster, other: Cluster, { likeness, names }: Match): Verdict {
    const wordsInFull = wordsOf(names[0]).filter((word) => word.length > 1 && wordsOf(names[1]).includes(word));
    const isAbbreviated = wordsInFull.length < 2 && !names.every(spellsOutFirst);
    const together = one.worksWith(other);
    // One record in many may name a person twice by mistake.
    if (together > 0 && (isAbbreviated || together * 5 > one.works.length))
      return { score: RULED_OUT, reasons: [WROTE_TOGETHER] };
    const { authors: coauthors, haveCoauthors, venues, words, gap } = this.compare(one, other);
    const [size, otherSize] = [one.workSet.size, other.workSet.size];
    const isBare = isAbbreviated && names.some(({ given }) => !/\S[ .-]+\S/.test(given));
    const isRecent = gap < 20;
    const signed = Math.max(size + otherSize - together, one.whole?.works.length ?? 0);
    const mayBeOwner = isRecent && signed > 3 && !(this.isLab && likeness === FITTING);
    // From 0 for someone who is on half of the works, to 1 on nine in ten. The works that lack the owner are likely theirs.
    const asOwner = mayBeOwner ? Math.max(0, Math.min(1, (signed / this.works.length - 0.5) / 0.4)) : 0;
    const byCoauthors = coauthors.map(
      ({ value, rarity }) => 0.5 + rarity ** 3 * (ONE_SYLLABLE.test(value.slice(2)) ? 1 : 2),
    );

    const findings: [weight: number | false, reason: string][] = [
      [likeness.weight, likeness.text],
      [isAbbreviated && likeness !== FITTING && -1, 'no given name in full'],
      [isBare && -1.5, 'only one initial'],
      [-this.commonness(names[1]) * (isBare ? 2 : 0.7) * (1 - asOwner), 'a common family name'],
      [together > 0 && -3, WROTE_TOGETHER],
      [isAbbreviated && this.hasCloserCoauthor(one, names) && -10, 'a co-author fits the name better'],
      [isAbbreviated && [one, other].some(isOnlyOnLongLists) && -4, 'only on long author lists'],
      [Math.min(5, sum(byCoauthors)), plural(coauthors.length, 'shared co-author')],
      [haveCoauthors && !coauthors.length && -1, 'no shared co-author'],
      [Math.max(0, ...venues.map(({ rarity }) => rarity)), 'a shared venue'],
      [Math.min(1.5, sum(words.map(({ rarity }) => rarity ** 8 / 2))), 'similar titles'],
      [gap > 15 && (15 - gap) / 3, `${gap} years apart`],
      [isRecent && otherSize >= size * 3 && Math.min(1.4, Math.log10(otherSize / size) + 0.5), 'a rare spelling'],
      [asOwner * 3, `between them on ${signed} of ${this.works.length} works`],
    ];
    const score = sum(findings.map(([weight]) => Number(weight)));
    const owner = asOwner > 0.25;
    // The owner needs none. For anyone else, the owner is a co-author whom all share.
    const rareCoauthor = owner || coauthors.some(({ rarity }) => rarity > RARE);
    const has = { coauthor: coauthors.length > 0, rareCoauthor, owner, answer: false };
    return {
      score: likeness.needs && !has[likeness.needs] ? Math.min(score - 1.5, SURE - 0.1) : score,
      reasons: findings.filter(([weight]) => Math.abs(Number(weight)) >= 0.5).map(([, reason]) => reason),
    };
  }

  /** On a paper by "I. Fenmoor and I. P. Fenmoor", only the first can be Ivo Fenmoor. */
  private hasCloserCoauthor({ works }: Cluster, [name, wanted]: Match['names']): boolean {
    const distance = (other: Name): number => Math.abs(wordsOf(other).length - wordsOf(wanted).length);
    const isCloser = (other: Name): boolean => distance(other) < distance(name) && fits(other, wanted);
    return distance(name) > 0 && works.some((work) => !work.hasLongAuthorList && this.namesOn(work).some(isCloser));
  }
}
