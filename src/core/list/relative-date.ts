import type { Publication } from '../model/publication.js';

/** A relative date in a query, such as "48 months ago" or "1 year ago". */
const RELATIVE_DATE = /^(\d{1,3}) *(year|month)s? +ago$/i;

/** The number of months in a relative date: 24 for "2 years ago". Undefined for any other value. */
export function monthsAgo(value: string): number | undefined {
  const [, count, unit] = RELATIVE_DATE.exec(value) ?? [];
  return unit ? Number(count) * (unit.toLowerCase() === 'year' ? 12 : 1) : undefined;
}

/** The month `count` months earlier: "2024-03" and 4 give "2023-11". */
export function monthBefore(month: string, count: number): string {
  const date = new Date(month);
  date.setUTCMonth(date.getUTCMonth() - count);
  return date.toISOString().slice(0, 'YYYY-MM'.length);
}

/**
 * Compares a work's date with `period`, which is a year or a month. Negative means older. 0 means that the work may be
 * in the period, as a work dated "2024" may be in "2024-03". A work in press is newer than any period.
 */
export function compareWithPeriod({ date }: Publication, isPending: boolean, period: string): number | undefined {
  if (isPending) return 1;
  if (!date) return undefined;
  const [year = 0, month] = period.split('-').map(Number);
  return date.year - year || (date.month && month ? date.month - month : 0);
}
