import { memoizeWeakly } from '../../base/lazy.js';
import { foldWords } from '../../text/fold.js';
import { fullName, isCjk, type Name } from './name.js';

interface Word {
  text: string;
  /** It follows a hyphen, so it is the second half of one name. */
  isJoined: boolean;
  /** It is an initial, or stands for a longer name as one does. */
  isShort: boolean;
}

/** A name reduced to what tells people apart. */
interface Signature {
  words: readonly Word[];
  familyLength: number;
  suffix: string;
}

/** "J", "Yu.", "Chr." and "Jq", but not "Wei." with a stray period. */
const ABBREVIATION = /^(?:\p{L}\p{M}*\.?|\p{L}{2}\.|[b-df-hj-np-tv-xz]{2,3}\.?)$/iu;

function wordsOf(text: string): Word[] {
  return text
    .split(/\s+|(?<=\.)/)
    .flatMap((word) =>
      word
        .split(/\p{Pd}/u)
        .map((half, index) => ({ text: foldWords(half), isJoined: index > 0, isShort: ABBREVIATION.test(half) })),
    )
    .filter((word) => word.text);
}

export const signatureOf = memoizeWeakly((name: Name): Signature => {
  const suffix = foldWords(name.suffix);
  if (name.isOrganisation || isCjk(name.family)) {
    return {
      words: [{ text: foldWords(fullName(name)).replace(/^the | /g, ''), isJoined: false, isShort: false }],
      familyLength: 1,
      suffix,
    };
  }
  const family = wordsOf(`${name.particle} ${name.family}`);
  // Google Scholar's "Doe, JQ" has two initials, but "LI, JUN" is only typed in capitals.
  const areInitials = /^\p{Lu}{2,3}\.?$/u.test(name.given) && name.family !== name.family.toUpperCase();
  const given = wordsOf(areInitials ? [...name.given].join(' ') : name.given);
  return { words: [...given, ...family], familyLength: family.length, suffix };
});

const joined = (words: readonly Word[]): string => words.map((word) => word.text).join('');

/** Equal for spellings that differ only in accents, case, dots or where the family name starts. */
export const signatureKey = ({ words, suffix }: Signature): string =>
  [...words.map((word) => word.text), suffix].join(' ').trim();

const standsFor = (a?: Word, b?: Word): boolean =>
  a?.isShort ? b?.text.startsWith(a.text) === true : a?.text === b?.text;

/** Whether two names could be one person: "Jane Q. Doe" and "J. Doe", but not "John Doe". */
export function couldBeSame(a: Signature, b: Signature): boolean {
  if (a.words.at(-1)?.text !== b.words.at(-1)?.text || (a.suffix && b.suffix && a.suffix !== b.suffix)) return false;
  // "María García López" and "García López, María" disagree on where the family name starts.
  const cut = -Math.max(a.familyLength, b.familyLength);
  if (joined(a.words.slice(cut)) !== joined(b.words.slice(cut))) return false;
  const [short = [], long = []] = [a.words.slice(0, cut), b.words.slice(0, cut)].sort((x, y) => x.length - y.length);
  if (joined(short) === joined(long)) return true;
  // "Luiz Soares" is "Luiz Eduardo Soares" with a middle name left out.
  const comesLater = (word: Word, index: number): boolean =>
    index > 0 &&
    word.text.length > 2 &&
    long.slice(index).some(({ text, isJoined }) => text === word.text && !isJoined);
  // "Xiao-Ming" is not "Xiao" with a middle name.
  const cutsName = long[short.length]?.isJoined && !short.at(-1)?.isShort;
  return (
    short.length > 0 &&
    !cutsName &&
    short.every(
      (word, index) =>
        standsFor(word, long[index]) ||
        standsFor(long[index], word) ||
        (long.length > short.length && comesLater(word, index)),
    )
  );
}
