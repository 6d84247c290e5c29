import { memoizeWeakly } from '../../base/lazy.js';
import type { Name } from '../../model/names/name.js';
import { couldBeSame, signatureKey, signatureOf } from '../../model/names/signature.js';
import type { Publication } from '../../model/publication.js';
import { TexDecoder } from '../../text/tex/decoder.js';

/** The spellings that differ only in accents, case and dots, or that `aliases` lists as one. */
export interface Form {
  id: string;
  name: Name;
  spellings: readonly Name[];
  /** Other names that it is known to stand for: a former name, or the same in another script. */
  otherNames: readonly Name[];
  works: readonly Publication[];
  /** The user has named this person, who is then no other who is named. */
  isNamed: boolean;
}

/** The id that a spelling has by itself. */
export const keyOf = memoizeWeakly((name: Name): string => signatureKey(signatureOf(name)));

/** The folded words of a name, in reading order. */
export const wordsOf = memoizeWeakly((name: Name): string[] => signatureOf(name).words.map(({ text }) => text));

export const lastWordOf = (name: Name): string => wordsOf(name).at(-1) ?? '';

/** The first initial and the last word: "m quillon". */
export const outlineOf = memoizeWeakly((name: Name): string => `${wordsOf(name)[0]?.[0]} ${lastWordOf(name)}`);

export const spellsOutFirst = (name: Name): boolean => signatureOf(name).words[0]?.isShort === false;

export const fits = (a: Name, b: Name): boolean => couldBeSame(signatureOf(a), signatureOf(b));

/** The id before the given name was mended, as "Ivo CM" is to "Ivo C. M.". Earlier releases made addresses from it. */
export const keyAsTyped = (name: Name): string =>
  /\p{Lu}{2}|\(/u.test(name.tex.given) ? keyOf({ ...name, given: new TexDecoder().text(name.tex.given) }) : keyOf(name);
