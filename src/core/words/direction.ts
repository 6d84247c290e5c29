export type Direction = 'ltr' | 'rtl';

/** Matches the tag of a language that is written from right to left ("he"), or any tag with such a script ("az-Arab"). */
const RTL_TAG =
  /^(?:ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)(?:-(?!latn|cyrl|deva)|$)|-(?:arab|hebr|thaa|syrc)\b/i;

export const directionOfTag = (tag: string): Direction => (RTL_TAG.test(tag) ? 'rtl' : 'ltr');

const RTL_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

export const hasRightToLeft = (text: string): boolean => RTL_LETTER.test(text);

/** Right-to-left letters with the spaces, digits and punctuation between them. */
const RTL_STRETCH = new RegExp(String.raw`${RTL_LETTER.source}+(?:\P{L}{1,20}${RTL_LETTER.source}+)*`, 'gu');
const BRACKET = /([([{«])|[)\]}»]/g;

/**
 * Splits a text where its direction changes. Browsers mirror brackets in right-to-left text, so both brackets of a pair get
 * the same direction.
 */
export function splitByDirection(text: string): { text: string; isRtl: boolean }[] {
  const isRtl = new Array<boolean>(text.length).fill(false);
  for (const { 0: stretch, index } of text.matchAll(RTL_STRETCH)) isRtl.fill(true, index, index + stretch.length);
  const opened: number[] = [];
  for (const { 1: opener, index } of text.matchAll(BRACKET)) {
    const start = opener ? void opened.push(index) : opened.pop();
    if (start === undefined || !(isRtl[start] || isRtl[index])) continue;
    isRtl[start] = isRtl[index] = true;
    if (!/\p{sc=Latin}/u.test(text.slice(start, index))) isRtl.fill(true, start, index);
  }
  const starts = isRtl.flatMap((own, at) => (own === isRtl[at - 1] ? [] : at));
  return starts.map((start, at) => ({ text: text.slice(start, starts[at + 1]), isRtl: isRtl[start] === true }));
}

/**
 * The direction of most of the words in a text. A browser's `dir="auto"` looks only at the first word, and so is wrong for a
 * Hebrew title that starts with "GIS".
 */
export function directionOfText(text: string): Direction {
  if (!hasRightToLeft(text)) return 'ltr';
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.filter(hasRightToLeft).length * 2 >= words.length ? 'rtl' : 'ltr';
}
