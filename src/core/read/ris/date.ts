import { monthNumber } from '../../vocabulary/months.js';
import type { Tags } from './tags.js';

/** "2016/10/19/", "2016-10-19" and "2016///Spring". */
const NUMERIC = /^(\d{4})(?:[/-](0?[1-9]|1[0-2])\b(?:[/-](\d\d?)\b)?)?/;

/** The year, month and day in a text, as far as present. A text without a year, such as "MAR 15", gets `recordYear`. */
function partsOf(text: string, recordYear?: string): (string | number | undefined)[] {
  const [, year = /\b\d{4}\b/.exec(text)?.[0] ?? recordYear, month, day] = NUMERIC.exec(text) ?? [];
  if (month) return [year, month, day];
  const named = text
    .match(/\p{L}{3,}/gu)
    ?.map(monthNumber)
    .find(Boolean);
  // "6-9 Nov. 2023" has no single day.
  const days = text.match(/\b\d\d?\b/g);
  return [year, named, named && days?.length === 1 ? days[0] : undefined];
}

/** The record's date as ISO text, or empty if it has no year. Of its dates in that year, the most exact one is used. */
export function dateOf(tags: Tags): string {
  const [full = '', ...others] = ['DA', 'PY', 'Y1'].map((tag) => tags.get(tag)?.[0] ?? '');
  const [year] = NUMERIC.exec(/^\d{4}\/\d/.test(full) ? full : others.find(Boolean) || full)?.slice(1) ?? [];
  if (!year) return '';
  const dates = [full, ...others].map((text) => partsOf(text, year).filter(Number));
  return dates
    .reduce((best, date) => (date[0] === year && date.length > best.length ? date : best), [year])
    .map((part) => String(part).padStart(2, '0'))
    .join('-');
}
