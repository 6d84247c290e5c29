import { note, quote, type Report } from '../../base/diagnostic.js';
import { valuePlaceOf } from '../../read/raw.js';
import { DOI_PREFIX, isValidIsbn, isValidIssn, standardNumbers } from '../../vocabulary/identifiers.js';
import { seemsOtherCalendar } from '../calendars.js';
import type { Publication } from '../publication.js';

/** Publishers do not announce works further ahead than this. */
const MAX_YEARS_AHEAD = 5;

/** Reports implausible years, pages, DOIs, ISBNs and ISSNs. `thisMonth` has the form YYYY-MM. */
export function checkValues(publication: Publication, thisMonth: string, report: Report): void {
  const reportField = (name: string, code: string, problem: string, fix: string): void => {
    const field = publication.fields.get(name);
    // An inherited field is checked in the entry that holds it.
    if (field && publication.entry.fields.includes(field)) {
      report(note(code, valuePlaceOf(field), `${name} ${quote(field.value)} ${problem}`, fix));
    }
  };
  const { year = 0 } = publication.date ?? {};
  const dateField = publication.text('date').includes(String(year)) ? 'date' : 'year';
  // A year in another calendar has a warning of its own.
  if (year > Number.parseInt(thisMonth, 10) + MAX_YEARS_AHEAD && !seemsOtherCalendar(year, publication.text(dateField)))
    reportField(dateField, 'future-year', 'is far in the future', 'check it for a typing mistake');
  if (isReversed(publication.pages))
    reportField('pages', 'reversed-pages', 'ends before it starts', 'put the first page first');
  if (!publication.doi) {
    const typed = publication.raw('doi');
    const isOtherAddress = /^https?:/.test(typed) && !typed.match(DOI_PREFIX);
    const home = /^arxiv/i.test(typed) ? 'eprint' : isOtherAddress ? 'url' : undefined;
    reportField('doi', 'bad-doi', 'is not a DOI', home ? `move it to ${home}` : 'write it as 10.1234/suffix');
  }
  for (const name of ['isbn', 'issn']) {
    const other = name === 'isbn' ? 'issn' : 'isbn';
    const text = publication.text(name);
    if (!text || holdsOnly(name, text)) continue;
    if (holdsOnly(other, text)) reportField(name, `bad-${name}`, `is an ${other.toUpperCase()}`, `move it to ${other}`);
    else reportField(name, `bad-${name}`, 'has the wrong length or check digit', 'copy it again from the publication');
  }
}

function isReversed(pages: string): boolean {
  // "e01786-19", "013001-1" and "124106-1" are article numbers, not ranges.
  const [, first = '', last = ''] = /^[^\de]?([1-9]\d{0,4})–\D?(\d+)$/.exec(pages) ?? [];
  // "1234–56" is short for 1234–1256.
  return Number(first.slice(0, Math.max(0, first.length - last.length)) + last) < Number(first);
}

function holdsOnly(name: string, text: string): boolean {
  const isValid = name === 'isbn' ? isValidIsbn : isValidIssn;
  const numbers = standardNumbers(text);
  return isValid(text) || (numbers.length > 0 && numbers.every(isValid));
}
