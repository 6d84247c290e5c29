import { memoizeWeakly } from '../../base/lazy.js';
import type { Name } from '../../model/names/name.js';
import { FULL_NAMES, PARTICLES, SYLLABLE } from '../../vocabulary/names.js';
import { byLength, occursInOrder } from '../guess.js';
import { transcribed } from './aliases.js';
import { fits, lastWordOf, wordsOf } from './forms.js';

type Words = readonly string[];

/** One way in which two different names can belong to the same person. */
export interface Likeness {
  text: string;
  weight: number;
  /**
   * Without this evidence the names are not joined, however high their score is. With 'answer', only the owner can join
   * them.
   */
  needs?: 'coauthor' | 'rareCoauthor' | 'owner' | 'answer';
}

/**
 * Different Chinese and Korean names often differ in only one Latin letter: Xiaoming and Xiaoning, Minjun and Minjung.
 */
const SYLLABLES = new RegExp(`^(?:${SYLLABLE}){1,2}$`);
/** Two words shorter than this that differ in one letter are usually different names, such as Mara and Mira. */
const LEAST_LETTERS = 5;

/** Whether two words are equal, or one is the initial of the other. */
const agree = (a = '', b = ''): boolean => a === b || (a[0] === b[0] && Math.min(a.length, b.length) === 1);

/** Whether the longer name has all the words of the shorter name in the same order, at least as initials. */
const isWithin = (short: Words, long: Words): boolean => occursInOrder(short, long, agree);

/**
 * Whether the words differ by one added, lost or changed letter, or by two swapped letters. The first letter must be
 * the same.
 */
function isTypo(a = '', b = ''): boolean {
  if (a === b || a[0] !== b[0] || Math.max(a.length, b.length) < LEAST_LETTERS) return false;
  if (SYLLABLES.test(a) && SYLLABLES.test(b)) return false;
  const at = [...a, ''].findIndex((char, index) => char !== b[index]);
  const [restA, restB] = [a.slice(at), b.slice(at)];
  const isSwap = restA[0] === restB[1] && restA[1] === restB[0] && restA.slice(2) === restB.slice(2);
  return isSwap || restA.slice(1) === restB.slice(1) || restA.slice(1) === restB || restA === restB.slice(1);
}

/**
 * Whether two given names differ only in their ending. Such names may be a man's and a woman's: Daniel and Daniela,
 * Christian and Christina.
 */
const differInEnding = (a = '', b = ''): boolean => a.replace(/[aeioun]+$/, '') === b.replace(/[aeioun]+$/, '');
/** Whether the family name has a feminine ending, as Novikova and Kowalska have. */
const isFeminine = (words: Words): boolean => /(?:[oe]v|in|sk)a$/.test(words.at(-1) ?? '');

/** An initial is not a nickname, and "Yu" and "Bo" are complete names. */
const isNoShortForm = (short: string): boolean => short.length < 2 || (short.length === 2 && SYLLABLES.test(short));
const isShortFor = (short = '', long = ''): boolean =>
  FULL_NAMES.get(short) === long ||
  (long.length > short.length + 1 && long.startsWith(short) && !isNoShortForm(short) && !SYLLABLES.test(long));

const undoubled = memoizeWeakly((words: Words): string =>
  words.map((word) => (SYLLABLES.test(word) ? word : word.replace(/(?<=..)([^aeiou])\1/g, '$1'))).join(''),
);
const sameFamily = (a: Words, b: Words): boolean => a.at(-1) === b.at(-1);
const sameButFirst = (short: Words, long: Words): boolean =>
  sameFamily(short, long) && isWithin(short.slice(1), long.slice(1));
const leavesOutPart = (short: Words, long: Words): boolean =>
  agree(short[0], long[0]) && long.includes(short.at(-1) ?? '', 1) && isWithin(short, long);

export const FITTING: Likeness = { text: 'the names agree', weight: 7 };
export const OTHER_INITIALS: Likeness = { text: 'their middle initials differ', weight: 1, needs: 'owner' };
const SPACED_APART: Likeness = { text: 'only a particle, space or double letter differs', weight: 5.5 };
const PART_LEFT_OUT: Likeness = { text: 'a part of the name is left out', weight: 5 };
/** A name with more words is a list of people that could not be split, and would resemble each of them. */
const MOST_WORDS = 7;

/**
 * The ways in which names can resemble each other. The first test that passes counts. `short` has no more words than
 * `long`.
 */
const NEAR: readonly [Likeness, (short: Words, long: Words) => boolean][] = [
  // Mara Mc Quillon, Mara McQuilon
  [SPACED_APART, (a, b) => undoubled(a) === undoubled(b)],
  // I. Dorrel, Ivo Dorrel Juncal. This needs more evidence, since an initial and half a family name fit many people.
  [
    { ...PART_LEFT_OUT, needs: 'rareCoauthor' },
    (short, long) =>
      leavesOutPart(short, long) && short.length === 2 && short[0]?.length === 1 && !sameFamily(short, long),
  ],
  // Ivo Dorrel, Ivo Dorrel Juncal
  [PART_LEFT_OUT, leavesOutPart],
  // Quillon Mara; F. M. Quillon for Mara F. Quillon
  [
    { text: 'the same names in another order', weight: 3 },
    (a, b) =>
      a.length === b.length &&
      b.includes(a.at(-1) ?? '') &&
      a.includes(b.at(-1) ?? '') &&
      isWithin(a.toSorted(), b.toSorted()),
  ],
  // Mara Quillon for Clara Mara Quillon
  [
    { text: 'a middle name is used', weight: 3 },
    (a, b) => sameFamily(a, b) && a[0]?.length !== 1 && b.includes(a[0] ?? '') && isWithin(a, b),
  ],
  // Mara Quillon for C. M. Quillon
  [{ text: 'a middle name may be used', weight: 2, needs: 'owner' }, (a, b) => sameFamily(a, b) && isWithin(a, b)],
  [
    { text: 'a typo in the family name', weight: 2 },
    (short, long) =>
      isTypo(short.at(-1), long.at(-1)) &&
      isFeminine(short) === isFeminine(long) &&
      agree(short[0], long[0]) &&
      isWithin(short.slice(0, -1), long),
  ],
  [OTHER_INITIALS, (a, b) => sameFamily(a, b) && agree(a[0], b[0]) && (a[1]?.length === 1 || b[1]?.length === 1)],
  [
    { text: 'a short form of the given name', weight: 3.5, needs: 'coauthor' },
    (a, b) => sameButFirst(a, b) && (isShortFor(a[0], b[0]) || isShortFor(b[0], a[0])),
  ],
  [
    { text: 'a typo in the given name', weight: 1.5, needs: 'coauthor' },
    (a, b) => sameButFirst(a, b) && isTypo(a[0], b[0]) && !differInEnding(a[0], b[0]),
  ],
  // Natasha and Natalya
  [
    { text: 'different given names that start alike', weight: -1, needs: 'answer' },
    (a, b) => sameButFirst(a, b) && a[0]?.slice(0, 3) === b[0]?.slice(0, 3) && !SYLLABLES.test(a[0] ?? ''),
  ],
];

/**
 * The words of a name without particles such as "van". Initials that an exporter wrote as a word, as in "Gf Brask", are
 * split again.
 */
const significantWords = memoizeWeakly(
  (name: Name): Words =>
    wordsOf(name).flatMap((word, at, { length }) => {
      if (at === length - 1) return word;
      return at && PARTICLES.has(word) ? [] : /^(?!.h$)[b-df-hj-np-tv-xz]{2,4}$/.test(word) ? [...word] : word;
    }),
);

/** The words of a name with the particle attached: "Mara De Quill" gives "mara" and "dequill". */
function withParticleJoined(name: Name): Words {
  const words = wordsOf(name);
  return words.length > 2 && PARTICLES.has(words.at(-2) ?? '')
    ? [...words.slice(0, -2), words.slice(-2).join('')]
    : words;
}

export function likenessOf(a: Name, b: Name): Likeness | undefined {
  if (fits(a, b) || fits(transcribed(a), transcribed(b))) return FITTING;
  if (a.isOrganisation || b.isOrganisation || (a.suffix && b.suffix && a.suffix !== b.suffix)) return undefined;
  const joined = byLength(withParticleJoined(a), withParticleJoined(b));
  if (lastWordOf(a) !== lastWordOf(b) && agree(joined[0][0], joined[1][0]) && sameButFirst(...joined))
    return SPACED_APART;
  const [short, long] = byLength(significantWords(a), significantWords(b));
  return short.length > 1 && long.length <= MOST_WORDS ? NEAR.find(([, holds]) => holds(short, long))?.[0] : undefined;
}

/**
 * Names that resemble each other share at least one of these keys, so a name need not be compared with all other names.
 */
export function searchKeysOf(name: Name): string[] {
  const words = wordsOf(name).slice(0, 8);
  const [initial, family] = [wordsOf(transcribed(name))[0]?.[0], lastWordOf(transcribed(name))];
  // Any later word may be the family name, with any initial before it.
  const pairs = words.flatMap((word, at) =>
    words.slice(0, word.length > 1 ? at : 0).map(([letter]) => `${letter} ${word}`),
  );
  const inAnyOrder = words
    .filter(({ length }) => length > 1)
    .sort()
    .join('+');
  // A typo leaves one end of the family name whole.
  const ends =
    family.length < 4 ? [] : [`${initial} ${family.slice(0, 4)}-`, `${initial} ${family[0]}-${family.slice(-3)}`];
  const families = [family, withParticleJoined(name).at(-1)].map((word) => `${initial} ${word}`);
  return [...families, ...pairs, ...ends, ...(inAnyOrder.includes('+') ? [inAnyOrder] : [])];
}
