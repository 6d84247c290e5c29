import { binaryText } from '../../base/bytes.js';
import { encode } from './codecs.js';

/** Whether a piece of text without spaces is plausible, as opposed to the nonsense that a wrong encoding gives. */
export type Spelling = (text: string) => boolean;

/** Characters that may occur between or around words in any script. */
const PUNCTUATION =
  /[^\P{ASCII}a-zA-Z]|[’‘“”„«»–—…·´°®™©×№\u00a0\u00ad]|^[§±•†‡€¿¡‚‹]+|[§±•†‡€›¹²]$|(?<![^aeiou][ae])³$|±(?=s[de])/iu;
/** Units and signs, as in "cm³", "µm" and "Nº". */
const SIGN = /^(?:[a-zA-ZÅµ]{0,2}[²³¹ºª]|µ[a-zA-Z]{0,3}|[£¥¢½¼¾÷¶‰§±€¨])$/;
/** Signs of a MacRoman file read as Windows-1252, where ó and í turn into a dash and an apostrophe: "Mar’a". */
const MAC_ACCENT = /i—n$|^[A-Z]—[a-z]{3}|^[A-Z][a-z]{2,}’a$/;
const ODD_CASE = /\p{Ll}[^\P{Lu}A-Z]|[^\P{Ll}a-z]\p{Lu}\P{Ll}|^\p{Lu}{2,}[^\P{Ll}a-zß]/u;

const wordsIn = (text: string): string[] => text.split(PUNCTUATION).filter((word) => /\P{ASCII}/u.test(word));

/**
 * A test for Latin script. All letters of a word must come from one of `alphabets` (separated by spaces), and the word
 * must not match `misplaced`.
 */
export function latin(alphabets: string, misplaced = /$^/): Spelling {
  const oneAlphabet = alphabets.split(' ').map((letters) => `[a-z${letters}]+`);
  const spelled = new RegExp(`^(?:${oneAlphabet.join('|')})$`, 'iu');
  const isWord = (word: string): boolean =>
    spelled.test(word) && !ODD_CASE.test(word) && !misplaced.test(word) && !/^\P{ASCII}{4,}$|\P{ASCII}{5}/u.test(word);
  return (text) => !MAC_ACCENT.test(text) && wordsIn(text).every((word) => SIGN.test(word) || isWord(word));
}

/** A test for a script other than Latin. Each word must match `word` and have a normal pattern of capitals. */
export const script =
  (word: RegExp): Spelling =>
  (text) =>
    wordsIn(text).every((own) => word.test(own) && !/\p{Ll}\p{Lu}|^\p{Lu}{2,}\p{Ll}/u.test(own));

/**
 * A test for Chinese, Japanese and Korean: most characters must be common ones. These encodings put the common
 * characters in one range, so `common` is a pattern of bytes.
 */
export const mostlyCommon =
  (common: RegExp, encoding: string): Spelling =>
  (text) => {
    const chars = text.match(/\P{ASCII}/gu) ?? [];
    const rare = chars.filter((char) => !common.test(binaryText(encode(char, encoding) ?? new Uint8Array())));
    return !/\ufffd|[a-zA-Z]\P{ASCII}[a-z]/u.test(text) && rare.length <= chars.length / 4;
  };
