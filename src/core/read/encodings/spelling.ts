import { binaryText } from '../../base/bytes.js';
import { encode } from './codecs.js';

/** Tells text from the nonsense that a wrong encoding gives. Each test takes a stretch of text without spaces. */
export type Spelling = (text: string) => boolean;

/** What may stand between or around words in any script. */
const PUNCTUATION =
  /[^\P{ASCII}a-zA-Z]|[’‘“”„«»–—…·´°®™©×№\u00a0\u00ad]|^[§±•†‡€¿¡‚‹]+|[§±•†‡€›¹²]$|(?<![^aeiou][ae])³$|±(?=s[de])/iu;
/** Units and signs, as in "cm³", "µm" and "Nº". */
const SIGN = /^(?:[a-zA-ZÅµ]{0,2}[²³¹ºª]|µ[a-zA-Z]{0,3}|[£¥¢½¼¾÷¶‰§±€¨])$/;
/** MacRoman has ó and í where Windows has a dash and an apostrophe. */
const MAC_ACCENT = /i—n$|^[A-Z]—[a-z]{3}|^[A-Z][a-z]{2,}’a$/;
const ODD_CASE = /\p{Ll}[^\P{Lu}A-Z]|[^\P{Ll}a-z]\p{Lu}\P{Ll}|^\p{Lu}{2,}[^\P{Ll}a-zß]/u;

const wordsIn = (text: string): string[] => text.split(PUNCTUATION).filter((word) => /\P{ASCII}/u.test(word));

/** A word takes its letters from one of the alphabets, and has none where `misplaced` finds it. */
export function latin(alphabets: string, misplaced = /$^/): Spelling {
  const oneAlphabet = alphabets.split(' ').map((letters) => `[a-z${letters}]+`);
  const spelled = new RegExp(`^(?:${oneAlphabet.join('|')})$`, 'iu');
  const isWord = (word: string): boolean =>
    spelled.test(word) && !ODD_CASE.test(word) && !misplaced.test(word) && !/^\P{ASCII}{4,}$|\P{ASCII}{5}/u.test(word);
  return (text) => !MAC_ACCENT.test(text) && wordsIn(text).every((word) => SIGN.test(word) || isWord(word));
}

/** A word of another script has no Latin letter in it. */
export const script =
  (word: RegExp): Spelling =>
  (text) =>
    wordsIn(text).every((own) => word.test(own) && !/\p{Ll}\p{Lu}|^\p{Lu}{2,}\p{Ll}/u.test(own));

/** Chinese, Japanese and Korean standards put their common characters first, so a pattern of bytes finds them. */
export const mostlyCommon =
  (common: RegExp, encoding: string): Spelling =>
  (text) => {
    const chars = text.match(/\P{ASCII}/gu) ?? [];
    const rare = chars.filter((char) => !common.test(binaryText(encode(char, encoding) ?? new Uint8Array())));
    return !/\ufffd|[a-zA-Z]\P{ASCII}[a-z]/u.test(text) && rare.length <= chars.length / 4;
  };
