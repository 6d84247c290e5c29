import { wordTable } from '../base/collections.js';

const HAN_DIGITS = '〇一二三四五六七八九';
/** For each era of Japan and Taiwan, the number to add to one of its years to get the Gregorian year. */
const ERAS = wordTable('明治 1867  大正 1911  昭和 1925  平成 1988  令和 2018  民國 1911  民国 1911');
const ERA_YEAR = new RegExp(`(${[...ERAS.keys()].join('|')}) ?(\\d{1,3}|元)(?!\\d)`);

/**
 * The value of a digit in any script. Unicode stores each script's digits in order from 0, so we count back to the 0.
 */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - value - 1))) value++;
  return value % 10;
}

/** "۲۰۲۱", "二〇二一" and "令和3" all give "2021". */
export function withWesternDigits(text: string): string {
  if (!/\P{ASCII}/u.test(text)) return text;
  return text
    .replace(/[^\P{Nd}\d]/gu, (digit) => String(digitValue(digit)))
    .replace(/[〇○零一二三四五六七八九]{4}/g, (year) =>
      [...year].map((digit) => Math.max(0, HAN_DIGITS.indexOf(digit))).join(''),
    )
    .replace(ERA_YEAR, (_, era: string, year: string) => String(Number(ERAS.get(era)) + (Number(year) || 1)));
}

/** For each calendar: the range of plausible publication years, and the Gregorian year in which a given year starts. */
const CALENDARS: readonly (readonly [name: string, from: number, to: number, start: (year: number) => number])[] = [
  ['Buddhist', 2300, 2700, (year) => year - 543],
  ['Hebrew', 5200, 5900, (year) => year - 3761],
  ['Persian', 1200, 1500, (year) => year + 621],
  ['Islamic', 1100, 1500, (year) => Math.floor(year * 0.970224 + 621.57)],
  ['Nepali', 2045, 2150, (year) => year - 57],
];

const isSameYear = (other: number, gregorian: number): boolean =>
  CALENDARS.some(([, from, to, start]) => other >= from && other <= to && Math.abs(gregorian - start(other)) <= 1);

/**
 * If a text gives one year in two calendars, returns the Gregorian year: "2547 [2004]" gives 2004. "1993 [1641]" is two
 * different years, and gives undefined.
 */
export function gregorianOfPair(text: string): number | undefined {
  const [first, second] = (text.match(/(?<!\d)\d{4}(?!\d)/g) ?? []).map(Number);
  if (!first || !second) return undefined;
  return isSameYear(first, second) ? second : isSameYear(second, first) ? first : undefined;
}

/**
 * Whether a year seems to be in another calendar: it is far in the future, or medieval with Arabic script or "A.H.".
 */
export const seemsOtherCalendar = (year: number, typed: string): boolean =>
  year >= 2300 || (year < 1500 && /[\u0600-\u06ff]|\bA\.? ?H\b/.test(typed));
