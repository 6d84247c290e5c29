import { memoizeWeakly } from '../../base/lazy.js';
import { fullName, isCjk, type Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { foldWords } from '../../text/fold.js';
import { TexDecoder } from '../../text/tex/decoder.js';
import { byLength } from '../guess.js';

/**
 * One form of a name: all spellings that differ only in accents, letter case and dots, or that `aliases` lists as one.
 */
export interface Form {
  id: string;
  name: Name;
  spellings: readonly Name[];
  /** Other names of the same person, such as a former name or the name in another script. */
  otherNames: readonly Name[];
  works: readonly Publication[];
  /** The config names this person. Two people whom the config names are never joined. */
  isNamed: boolean;
}

interface Word {
  text: string;
  /** The word follows a hyphen, like "Ming" in "Xiao-Ming". */
  isJoined?: boolean;
  /** The word is an initial or another abbreviation, such as "Chr.". */
  isShort?: boolean;
}

/** "J", "Yu.", "Chr." and "Jq", but not "Wei." with a stray period. */
const ABBREVIATION = /^(?:\p{L}\p{M}*\.?|\p{L}{2}\.|[b-df-hj-np-tv-xz]{2,3}\.?)$/iu;

const toWord = (typed: string, at: number): Word => ({
  text: foldWords(typed),
  isJoined: at > 0,
  isShort: ABBREVIATION.test(typed),
});

const split = (text: string): Word[] =>
  text.split(/\s+|(?<=\.)/).flatMap((word) =>
    word
      .split(/\p{Pd}/u)
      .map(toWord)
      .filter(({ text }) => text),
  );

function partsOf(name: Name): [given: Word[], family: Word[]] {
  if (name.isOrganisation || isCjk(name.family))
    return [[], [{ text: foldWords(fullName(name)).replace(/^the | /g, '') }]];
  // Google Scholar's "Doe, JQ" has two initials, but "LI, JUN" is only typed in capitals.
  const areInitials = /^\p{Lu}{2,3}\.?$/u.test(name.given) && name.family !== name.family.toUpperCase();
  return [split(areInitials ? [...name.given].join(' ') : name.given), split(`${name.particle} ${name.family}`)];
}

/** A name reduced to what tells people apart. */
const signatureOf = memoizeWeakly((name: Name) => {
  const [given, family] = partsOf(name);
  const words = [...given, ...family];
  const [texts, suffix] = [words.map(({ text }) => text), foldWords(name.suffix)];
  const [key, outline] = [[...texts, suffix].join(' ').trim(), `${texts[0]?.[0]} ${texts.at(-1)}`];
  return { words, texts, familyLength: family.length, suffix, key, outline };
});

/**
 * A key that is equal for spellings that differ only in accents, letter case, dots or where the family name starts. The
 * addresses of author pages come from it.
 */
export const keyOf = (name: Name): string => signatureOf(name).key;

const DECODER = new TexDecoder();

/**
 * The key of the name before its given name was repaired, as "Ivo CM" is repaired to "Ivo C. M.". Earlier releases made
 * addresses from this key.
 */
export const keyAsTyped = (name: Name): string =>
  name.tex.given === name.given ? keyOf(name) : keyOf({ ...name, given: DECODER.text(name.tex.given) });

/** The folded words of a name, in reading order. */
export const wordsOf = (name: Name): readonly string[] => signatureOf(name).texts;

export const lastWordOf = (name: Name): string => wordsOf(name).at(-1) ?? '';

/** The first initial and the last word: "m quillon". */
export const outlineOf = (name: Name): string => signatureOf(name).outline;

/** Whether the first given name is written in full: true for "Jane Doe", and false for "J. Doe". */
export const spellsOutFirst = (name: Name): boolean => !signatureOf(name).words[0]?.isShort;

const joined = (words: readonly Word[]): string => words.map(({ text }) => text).join('');
const standsFor = (a?: Word, b?: Word): boolean =>
  a?.isShort ? b?.text.startsWith(a.text) === true : a?.text === b?.text;

/**
 * Whether two names can be the same person's without assuming a mistake. "Jane Q. Doe" fits "J. Doe", but not "John
 * Doe".
 */
export function fits(one: Name, other: Name): boolean {
  const [a, b] = [signatureOf(one), signatureOf(other)];
  if (a.texts.at(-1) !== b.texts.at(-1) || (a.suffix && b.suffix && a.suffix !== b.suffix)) return false;
  // "María García López" and "García López, María" disagree on where the family name starts.
  const cut = -Math.max(a.familyLength, b.familyLength);
  if (joined(a.words.slice(cut)) !== joined(b.words.slice(cut))) return false;
  const [short, long] = byLength(a.words.slice(0, cut), b.words.slice(0, cut));
  if (joined(short) === joined(long)) return true;
  const agrees = (word: Word, at: number): boolean => standsFor(word, long[at]) || standsFor(long[at], word);
  // "Luiz Eduardo Soares" is "Luiz Paulo Eduardo Soares" with a middle name left out.
  const comesLater = ({ text }: Word, at: number): boolean =>
    at > 0 &&
    text.length > 2 &&
    long.length > short.length &&
    long.slice(at).some((word) => word.text === text && !word.isJoined);
  // "Xiao-Ming" is not "Xiao" with a middle name.
  const cutsName = long[short.length]?.isJoined && !short.at(-1)?.isShort;
  return short.length > 0 && !cutsName && short.every((word, at) => agrees(word, at) || comesLater(word, at));
}
