export type Direction = 'ltr' | 'rtl';

/** Languages that are written from right to left, and the scripts that any other may be tagged with. */
const RTL_TAG =
  /^(?:ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)(?:-(?!latn|cyrl|deva)|$)|-(?:arab|hebr|thaa|syrc)\b/i;

export const directionOfTag = (tag: string): Direction => (RTL_TAG.test(tag) ? 'rtl' : 'ltr');

const RTL_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

export const hasRightToLeft = (text: string): boolean => RTL_LETTER.test(text);

/** Right-to-left letters with the spaces, digits and punctuation between them. */
const RTL_STRETCH = new RegExp(String.raw`(${RTL_LETTER.source}+(?:\P{L}{1,20}${RTL_LETTER.source}+)*)`, 'u');

/** Cuts a text where its direction changes. */
export const splitByDirection = (text: string): string[] => text.split(RTL_STRETCH).filter(Boolean);

/** By most of the words. A browser goes by the first, and so misreads a Hebrew title that starts with "GIS". */
export function directionOfText(text: string): Direction {
  if (!hasRightToLeft(text)) return 'ltr';
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.filter(hasRightToLeft).length * 2 >= words.length ? 'rtl' : 'ltr';
}
