import { memoizeWeakly } from '../../base/lazy.js';
import { foldWords } from '../../text/fold.js';
import { fullName, isCjk, type Name } from './name.js';

interface Word {
  text: string;
  /** It follows a hyphen, so it is the second half of one name. */
  isJoined: boolean;
}

/** A name reduced to what tells people apart. */
interface Signature {
  words: readonly Word[];
  familyLength: number;
  suffix: string;
}

function wordsOf(text: string): Word[] {
  return text
    .split(/[\s.]+/)
    .flatMap((word) => word.split(/[-‐]/).map((piece, index) => ({ text: foldWords(piece), isJoined: index > 0 })))
    .filter((word) => word.text);
}

export const signatureOf = memoizeWeakly((name: Name): Signature => {
  const suffix = foldWords(name.suffix);
  if (name.isOrganisation || isCjk(name.family)) {
    return {
      words: [{ text: foldWords(fullName(name)).replace(/^the | /g, ''), isJoined: false }],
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

/** Whether two names could be one person: "Jane Q. Doe" and "J. Doe", but not "John Doe". */
export function couldBeSame(a: Signature, b: Signature): boolean {
  if (a.words.at(-1)?.text !== b.words.at(-1)?.text || (a.suffix && b.suffix && a.suffix !== b.suffix)) return false;
  // "María García López" and "García López, María" disagree on where the family name starts.
  const cut = -Math.max(a.familyLength, b.familyLength);
  if (joined(a.words.slice(cut)) !== joined(b.words.slice(cut))) return false;
  const [short = [], long = []] = [a.words.slice(0, cut), b.words.slice(0, cut)].sort((x, y) => x.length - y.length);
  if (joined(short) === joined(long)) return true;
  const agree = (word: Word, index: number): boolean => {
    const other = long[index]?.text ?? '';
    return word.text === other || (word.text[0] === other[0] && Math.min(word.text.length, other.length) === 1);
  };
  // "Luiz Soares" is "Luiz Eduardo Soares" with a middle name left out.
  const comesLater = (word: Word, index: number): boolean =>
    index > 0 &&
    word.text.length > 2 &&
    long.slice(index).some(({ text, isJoined }) => text === word.text && !isJoined);
  // "Xiao-Ming" is not "Xiao" with a middle name.
  const cutsName = long[short.length]?.isJoined && (short.at(-1)?.text.length ?? 0) > 1;
  return (
    short.length > 0 &&
    !cutsName &&
    short.every((word, index) => agree(word, index) || (long.length > short.length && comesLater(word, index)))
  );
}
