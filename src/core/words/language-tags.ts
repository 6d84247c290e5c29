import { wordTable } from '../base/collections.js';
import { memoize } from '../base/lazy.js';

/** The names that babel, polyglossia, library catalogues and people give to languages. */
const TAGS =
  wordTable(`english en  american en  british en  usenglish en  ukenglish en  australian en  canadian en  eng en
  german de  ngerman de  austrian de  naustrian de  deutsch de  ger de  deu de  french fr  francais fr  français fr  fre fr
  fra fr  spanish es  español es  spa es  italian it  italiano it  ita it  portuguese pt  portuges pt  brazil pt
  brazilian pt  português pt  por pt  dutch nl  dut nl  catalan ca  danish da  swedish sv  norwegian no  norsk no
  finnish fi  polish pl  pol pl  czech cs  slovak sk  slovene sl  slovenian sl  croatian hr  hungarian hu  magyar hu
  romanian ro  turkish tr  latin la  indonesian id  vietnamese vi  greek el  russian ru  rus ru  ukrainian uk
  bulgarian bg  arabic ar  ara ar  hebrew he  heb he  persian fa  farsi fa  per fa  urdu ur  yiddish yi  hindi hi  thai th
  chinese zh  chi zh  zho zh  中文 zh  japanese ja  jpn ja  日本語 ja  korean ko  kor ko`);

/** The tag of the language that a field names: "ngerman" and "German" give "de". An unknown name gives an empty string. */
export const languageTagOf = memoize((name: string): string => {
  const plain = name.toLowerCase().replace(/^lang(?=[a-z]{4})/, '');
  return TAGS.get(plain) ?? (/^[a-z]{2}(?:[-_](?:[a-z]{2}|han[st]))?$/.test(plain) ? plain.replace('_', '-') : '');
});

/** Scripts that identify a language, because almost no other language uses them. */
const LANGUAGE_BY_SCRIPT: readonly (readonly [RegExp, string])[] = [
  [/[\u3040-\u30ff]/, 'ja'],
  [/[\uac00-\ud7af]/, 'ko'],
  [/[\u05d0-\u05ea]/, 'he'],
  [/[\u0e01-\u0e5b]/, 'th'],
];

/** The tags of languages that are not written in Latin letters. */
const NOT_IN_LATIN = /^(?:el|ru|uk|bg|ar|he|fa|ur|yi|hi|th|zh|ja|ko)\b/;

/** Whether the text has letters of a script other than Latin. */
export const hasOtherScript = (text: string): boolean => /[\u0370-\u1cff\u2e80-\ud7af\ufb1d-\ufefc]/.test(text);

/**
 * The language tag for a title, from the entry's `language` field (`stated`) or from the title's script. The result is empty
 * for a title in Latin letters whose stated language is, for example, Russian, since such a title is usually a translation.
 */
export function languageOfTitle(title: string, stated: string): string {
  const tag = stated && languageTagOf(stated);
  if (!hasOtherScript(title)) return NOT_IN_LATIN.test(tag) ? '' : tag;
  return NOT_IN_LATIN.test(tag) ? tag : (LANGUAGE_BY_SCRIPT.find(([script]) => script.test(title))?.[1] ?? tag);
}
