import { quote, warning } from '../../base/diagnostic.js';
import { valuePlaceOf } from '../../read/raw.js';
import { MANUSCRIPT, type Status, statusIn, statusInTitle } from '../../vocabulary/statuses.js';
import { seemsOtherCalendar } from '../calendars.js';
import { hasAmbiguousMonth, type PublicationDate, parseDate, withDay, withMonth } from '../dates.js';
import type { EntryFields } from '../entry-fields.js';

const NO_DATE = /^(?:n\.? ?d\.?|o\. ?J\.|s\. ?d\.|[0-]*)$/i;
/** In biblatex's `date`, a month from 21 to 41 means a season or a quarter. In `year`, "2020-21" is a range instead. */
const SEASON = /(?<=^\d{4}|\/\d{4})-(?:[23]\d|4[01])(?=$|\/)/g;

export function dateOf(entry: EntryFields): PublicationDate | undefined {
  let date = mainDate(entry);
  if (date && !date.month && entry.text('month')) {
    const dated = withMonth(date, entry.text('month'));
    if (!dated) warn(entry, 'month', NOT_UNDERSTOOD, 'write jan, feb, … or a number from 1 to 12');
    date = dated ?? date;
  }
  return date && !date.day && entry.has('day') ? withDay(date, entry.text('day')) : date;
}

function mainDate(entry: EntryFields): PublicationDate | undefined {
  const from = (name: string): PublicationDate | undefined =>
    entry.has(name) ? parseDate(name === 'year' ? entry.text(name) : entry.text(name).replace(SEASON, '')) : undefined;
  const [date, year] = [from('date'), from('year')];
  if (date && (!year || isUsual(date) || !isUsual(year))) return checked(entry, 'date', date);
  const name = entry.has('date') ? 'date' : 'year';
  if (year && name === 'year') return checked(entry, name, year);
  // Some exporters put the year in `year` and the rest in `date`, as in "March 5".
  const completed = year && withMonth(year, entry.text('date'), true);
  if (completed) return completed;
  const fallback = year ?? from('eventdate');
  const typed = entry.text(name);
  if ((year || !fallback) && !statusIn(typed) && !MANUSCRIPT.test(typed) && !NO_DATE.test(typed))
    warn(entry, name, NOT_UNDERSTOOD, 'write the year with four digits');
  return fallback;
}

/** The year in which a paper was posted to arXiv, from the first two digits of its number. arXiv started in 1991. */
export function dateOfArxivNumber(id = ''): PublicationDate | undefined {
  const digits = /(?:^|\/)(\d\d)(?:0[1-9]|1[0-2])/.exec(id)?.[1];
  return digits ? { year: Number(digits) + (digits > '90' ? 1900 : 2000) } : undefined;
}

const isUsual = ({ year }: PublicationDate): boolean => year >= 1500 && year < 2300;

/** Returns the date unchanged, after warning if it may have been misread. */
function checked(entry: EntryFields, name: string, date: PublicationDate): PublicationDate {
  const typed = entry.text(name);
  if (seemsOtherCalendar(date.year, typed)) {
    warn(entry, name, 'seems to be in another calendar', 'add the Gregorian year in brackets, as in 1399 [2020]');
  } else if (!date.month && typed.length > 4 && !entry.has('month') && hasAmbiguousMonth(typed)) {
    warn(entry, name, 'may have the day or the month first, so only its year is used', 'write it as YYYY-MM-DD');
  }
  return date;
}

const NOT_UNDERSTOOD = 'cannot be read, so it is left out';

function warn(entry: EntryFields, name: string, problem: string, fix: string): void {
  const field = entry.fields.get(name);
  if (!field) return;
  entry.reader.report(
    warning('bad-date', valuePlaceOf(field), `the ${name} ${quote(entry.text(name))} ${problem}`, fix),
  );
}

const STATUS_FIELDS = ['pubstate', 'status', 'year'];
/**
 * An undated entry also takes its status from `date`, `note`, `journal` and `howpublished`. In a dated entry, a status
 * in those fields is often out of date.
 */
const STATUS_FIELDS_WITHOUT_DATE = [...STATUS_FIELDS, 'date', 'note', 'journal', 'howpublished'];

export function statusOf(entry: EntryFields, isDated: boolean): Status | undefined {
  for (const name of isDated ? STATUS_FIELDS : STATUS_FIELDS_WITHOUT_DATE) {
    const text = entry.text(name);
    const status = text && !Number(text) ? (name === 'journal' ? statusInTitle : statusIn)(text) : undefined;
    if (status) return status;
  }
  return undefined;
}
