import type { Publication } from '../model/publication.js';

/** "48 months ago", "1 year ago". */
const RELATIVE_DATE = /^(\d{1,3}) *(year|month)s? +ago$/i;

/** How many months back a query's value lies, if it is a relative date. */
export function monthsAgo(value: string): number | undefined {
  const [, count, unit] = RELATIVE_DATE.exec(value) ?? [];
  return unit ? Number(count) * (unit.toLowerCase() === 'year' ? 12 : 1) : undefined;
}

/** Months are written as "2024-03". */
export function monthBefore(month: string, count: number): string {
  const date = new Date(month);
  date.setUTCMonth(date.getUTCMonth() - count);
  return date.toISOString().slice(0, 'YYYY-MM'.length);
}

/**
 * Negative if the work is older than `period`, a year or a month, and 0 if it may lie within it, as a work of "2024"
 * may lie within "2024-03". A work in press is newer than any period.
 */
export function compareWithPeriod({ date }: Publication, isPending: boolean, period: string): number | undefined {
  if (isPending) return 1;
  if (!date) return undefined;
  const [year = 0, month] = period.split('-').map(Number);
  return date.year - year || (date.month && month ? date.month - month : 0);
}
