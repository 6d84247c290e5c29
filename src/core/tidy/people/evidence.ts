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

/** Two names are joined if they reach this score. */
export const SURE = 4;
/** The owner is asked about two names that reach this score. */
export const LIKELY = 2.5;
const RULED_OUT = -100;
/** A co-author is rare if more than this share of the other works do not name them. */
const RARE = 0.75;
const WROTE_TOGETHER = 'they wrote together';

export interface Verdict {
  score: number;
  /** Short reasons for and against, which the user sees. */
  reasons: string[];
}

/** Very many people have a family name such as Li, Kim or Wang, even if it is rare in one file. */
const ONE_SYLLABLE = new RegExp(`^(?:${SYLLABLE}|kim|lim|park)$`);

export const isOnlyOnLongLists = ({ works }: Pick<Form, 'works'>): boolean =>
  works[0] !== undefined && works.every((work) => work.hasLongAuthorList);
const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** Scores a possible join of two people, using only what the bibliography says. */
export class Evidence {
  private readonly compare: ReturnType<typeof comparerFor>;
  /** The first initials that occur with each family name. */
  private readonly initials: ReadonlyMap<string, string[]>;

  constructor(
    private readonly works: readonly Publication[],
    private readonly namesOn: NamesOn,
    forms: readonly Form[],
    /** In a lab, an initial is not more likely to mean the most frequent author than another member. */
    private readonly isLab: boolean,
  ) {
    this.compare = comparerFor(works, namesOn);
    this.initials = groupBy(new Set(forms.map(({ name }) => outlineOf(name))), (outline) => [outline.slice(2)]);
  }

  isFamilyName(word: string): boolean {
    return this.initials.has(word);
  }

  /**
   * How common a family name is: 0 if at most three people in the file have it, and 1 more each time their number
   * doubles. A name of one syllable, such as Li, gets 1 more.
   */
  commonness({ family }: Name): number {
    const bearers = this.initials.get(foldWords(family))?.length ?? 0;
    return Math.max(0, Math.log2(bearers / 3)) + Number(ONE_SYLLABLE.test(foldWords(family)));
  }

  /**
   * Scores how likely it is that `one` is the same person as the better known `other`. Each point roughly doubles the
   * odds.
   */
  weigh(one: Cluster, other: Cluster, { likeness, names }: Match): Verdict {
    const wordsInFull = wordsOf(names[0]).filter((word) => word.length > 1 && wordsOf(names[1]).includes(word));
    const isAbbreviated = wordsInFull.length < 2 && !names.every(spellsOutFirst);
    const together = one.worksWith(other);
    // Two names on one work are two people, unless it happens rarely: a record may name a person twice by mistake.
    if (together > 0 && (isAbbreviated || together * 5 > one.works.length))
      return { score: RULED_OUT, reasons: [WROTE_TOGETHER] };
    const { authors: coauthors, haveCoauthors, venues, words, gap } = this.compare(one, other);
    const [size, otherSize] = [one.workSet.size, other.workSet.size];
    const hasOneInitial = isAbbreviated && names.some(({ given }) => !/\S[ .-]+\S/.test(given));
    const isRecent = gap < 20;
    const worksOfEither = Math.max(size + otherSize - together, one.whole?.works.length ?? 0);
    const mayBeOwner = isRecent && worksOfEither > 3 && !(this.isLab && likeness === FITTING);
    // 0 for a person who is on half of the works, rising to 1 at nine in ten. On a personal site, a work that seems to
    // lack the owner probably has them under another spelling.
    const asOwner = mayBeOwner ? Math.max(0, Math.min(1, (worksOfEither / this.works.length - 0.5) / 0.4)) : 0;
    const byCoauthors = coauthors.map(
      ({ value, rarity }) => 0.5 + rarity ** 3 * (ONE_SYLLABLE.test(value.slice(2)) ? 1 : 2),
    );

    const findings: [weight: number | false, reason: string][] = [
      [likeness.weight, likeness.text],
      [isAbbreviated && likeness !== FITTING && -1, 'no given name in full'],
      [hasOneInitial && -1.5, 'only one initial'],
      [-this.commonness(names[1]) * (hasOneInitial ? 2 : 0.7) * (1 - asOwner), 'a common family name'],
      [together > 0 && -3, WROTE_TOGETHER],
      [isAbbreviated && this.hasCloserCoauthor(one, names) && -10, 'a co-author fits the name better'],
      [isAbbreviated && [one, other].some(isOnlyOnLongLists) && -4, 'only on long author lists'],
      [Math.min(5, sum(byCoauthors)), plural(coauthors.length, 'shared co-author')],
      [haveCoauthors && !coauthors.length && -1, 'no shared co-author'],
      [Math.max(0, ...venues.map(({ rarity }) => rarity)), 'a shared venue'],
      [Math.min(1.5, sum(words.map(({ rarity }) => rarity ** 8 / 2))), 'similar titles'],
      [gap > 15 && (15 - gap) / 3, `${gap} years apart`],
      [isRecent && otherSize >= size * 3 && Math.min(1.4, Math.log10(otherSize / size) + 0.5), 'a rare spelling'],
      [asOwner * 3, `one of them is on ${worksOfEither} of ${this.works.length} works`],
    ];
    const score = sum(findings.map(([weight]) => Number(weight)));
    const owner = asOwner > 0.25;
    // Joining the owner's own spellings needs no shared co-author. For other people the shared co-author must be a rare
    // one, since everyone has written with the owner.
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
