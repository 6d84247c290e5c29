import { wordTable } from '../base/collections.js';

/** Letters that Unicode does not split into a plain letter and an accent. */
const UNDECOMPOSED = wordTable('ł l  ø o  ß ss  đ d  ð d  ı i  ȷ j  æ ae  œ oe  þ th  ħ h  ŋ ng  ŧ t  ς σ');

/** Lower case without accents, for comparing and searching: "Łukasz Müller" gives "lukasz muller". */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[ʹʺʼʻ′’\u00ad]/g, '')
    .replace(/[łøßđðıȷæœþħŋŧς]/g, (char) => UNDECOMPOSED.get(char) ?? char)
    .normalize('NFC');
}

/** The text folded as by `fold`, with a single space in place of punctuation: "O'Neil, A.-B." gives "oneil a b". */
export const foldWords = (text: string): string =>
  fold(text)
    .replaceAll("'", '')
    // The lookahead skips a single space before a letter, which needs no replacement.
    .replace(/(?! [a-z])[^\p{L}\p{M}\p{N}+#]+/gu, ' ')
    .trim();

/** The folded words of a text without spaces, so that "Van Loon" and "vanLoon" are the same. */
export const foldLetters = (text: string): string => foldWords(text).replaceAll(' ', '');

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
