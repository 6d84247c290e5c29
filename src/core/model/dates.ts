import { monthNumber, namesSeason } from '../vocabulary/months.js';
import { gregorianOfPair, withWesternDigits } from './calendars.js';

export interface CalendarDate {
  year: number;
  month?: number;
  day?: number;
}

export interface PublicationDate extends CalendarDate {
  /** The end of a range. */
  end?: CalendarDate;
}

const ISO = /^(-?\d{4})(?:-(\d\d?|XX)(?:-(\d\d?|XX))?)?[?~%]?(?:[T ]\d\d:[\d:.+Z -]*)?$/;
const DAY_AND_MONTH = /^(\d\d?) ?([/.-]) ?(\d\d?) ?\2 ?(\d{4})(?:,? \d\d?:.*)?$/;

function calendarDate(year: number, month?: number, day?: number): CalendarDate {
  if (!month || month > 12) return { year };
  const daysInMonth = new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
  return day && day <= daysInMonth ? { year, month, day } : { year, month };
}

function isoDate(text: string): CalendarDate | undefined {
  const [, year, month, day] = ISO.exec(text) ?? [];
  return Number(year) ? calendarDate(Number(year), Number(month), Number(day)) : undefined;
}

/** Reads biblatex's dates and ranges, and free forms such as "1986/87", "[2018] ©2018" and "15 March 2020". */
export function parseDate(typed: string): PublicationDate | undefined {
  const text = withWesternDigits(typed);
  if (/^\d{1,4}$/.test(text)) return Number(text) ? { year: Number(text) } : undefined;
  const gregorian = gregorianOfPair(text);
  if (gregorian) return { year: gregorian };
  const [from = '', to = ''] = text.replace(/^(\d{4})(0\d|1[0-2])([0-3]\d)$/, '$1-$2-$3').split('/');
  const start = isoDate(from);
  if (start && (start.month || !/^\d\d?$/.test(to))) {
    const end = isoDate(to) ?? shortEnd(start.year, /^\d{4}-(\d\d)$/.exec(from)?.[1], start.month);
    return end ? { ...start, end } : start;
  }
  const [, slashYear, slashMonth, slashDay] = /^(\d{4})[/.] ?(0?\d|1[0-2])(?:[/.] ?(\d\d?))?[/.]*$/.exec(text) ?? [];
  if (slashYear && (slashDay || Number(slashMonth) !== (Number(slashYear) + 1) % 100)) {
    return calendarDate(Number(slashYear), Number(slashMonth), Number(slashDay));
  }
  const yearLast = withYearLast(text);
  if (yearLast) return yearLast;
  const match = /(?<!\d)(\d{4})(?!\d)(?: ?[-–—/] ?(\d{4}|\d\d)(?!\d))?/.exec(text);
  if (!match || !Number(match[1])) return undefined;
  const year = Number(match[1]);
  const rest = text.replace(match[0], ' ');
  const dated = /\p{L}/u.test(rest) ? withMonth({ year }, rest, true) : undefined;
  const end = match[2]?.length === 4 ? { year: Number(match[2]) } : shortEnd(year, match[2]);
  return { ...(dated ?? { year }), ...(end && { end }) };
}

/** Whether a date is written as "05/06/2019", which is May in some countries and June in others. */
export function hasAmbiguousMonth(text: string): boolean {
  const [, first, separator, second] = DAY_AND_MONTH.exec(withWesternDigits(text)) ?? [];
  return separator !== '.' && Number(first) <= 12 && Number(second) <= 12 && Number(first) !== Number(second);
}

/** Reads numeric dates that end in the year: "25/06/2019", "06/25/2019", "5.6.2019" and "6/2019". */
function withYearLast(text: string): CalendarDate | undefined {
  const [, month, ofYear] = /^(\d\d?)[/.-](\d{4})$/.exec(text) ?? [];
  if (ofYear) return calendarDate(Number(ofYear), Number(month));
  const [, first = 0, , second = 0, year] = DAY_AND_MONTH.exec(text)?.map(Number) ?? [];
  if (!year) return undefined;
  if (hasAmbiguousMonth(text)) return { year };
  return second > 12 ? calendarDate(year, first, second) : calendarDate(year, second, first);
}

/** The end of a range whose second year has two digits: "1986/87" gives 1987. */
function shortEnd(year: number, digits: string | undefined, month?: number): CalendarDate | undefined {
  if (!digits || month) return undefined;
  const end = year - (year % 100) + Number(digits) + (year % 100 === 99 ? 100 : 0);
  return end > year ? { year: end } : undefined;
}

/**
 * Adds the month from a text such as "3", "Sept.", "10 January" or "Mar–Apr" to a date. Returns undefined if the text
 * names no month or season. With `wordsOnly`, a bare number is not taken for a month.
 */
export function withMonth(date: PublicationDate, typed: string, wordsOnly = false): PublicationDate | undefined {
  const text = withWesternDigits(typed);
  const numbers = (text.match(/(?<!\d)\d\d?(?!\d)/g) ?? []).map(Number);
  const named = (text.match(/[\p{L}\p{M}]{3,}/gu) ?? []).flatMap((word) => monthNumber(word) ?? []);
  // Next to an unknown word, a number may be the day or part of an address, so it is not taken for the month.
  const isNumeric = !named.length && !/[a-z]{3}/i.test(text) && (!wordsOnly || /[月월]/.test(text));
  const [month, last] = isNumeric ? numbers : named;
  if (!month || month > 12 || (isNumeric && namesSeason(text))) {
    return namesSeason(text) ? date : undefined;
  }
  const day = isNumeric ? (/[日일]/.test(text) ? last : undefined) : numbers[0];
  const isRange = last && last !== month && last <= 12 && !(isNumeric && day);
  const end = date.end ?? (isRange ? calendarDate(date.year + Number(last < month), last) : undefined);
  return { ...calendarDate(date.year, month, day), ...(end && { end }) };
}

export const withDay = (date: PublicationDate, text: string): PublicationDate => ({
  ...date,
  ...calendarDate(date.year, date.month, Number.parseInt(withWesternDigits(text), 10)),
});

export const dateParts = ({ year, month, day }: CalendarDate): number[] =>
  month ? (day ? [year, month, day] : [year, month]) : [year];

/** `YYYY`, `YYYY-MM` or `YYYY-MM-DD`. */
export function isoText(date: CalendarDate): string {
  const parts = dateParts(date).map((part, index) => String(Math.abs(part)).padStart(index ? 2 : 4, '0'));
  return (date.year < 0 ? '-' : '') + parts.join('-');
}
