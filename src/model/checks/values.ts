import { note, quote, type Report } from '../../base/diagnostic.js';
import { placeOf, valuePlaceOf } from '../../read/raw.js';
import { isValidIsbn, isValidIssn, standardNumbers } from '../links/identifiers.js';
import type { Publication } from '../publication.js';

export function checkValues(publication: Publication, report: Report): void {
  const complain = (name: string, code: string, problem: string, fix: string): void => {
    const field = publication.fields.get(name);
    // An inherited field is checked in the entry that holds it.
    if (field && publication.entry.fields.includes(field)) {
      report(note(code, valuePlaceOf(field), `${name} ${quote(field.value)} ${problem}`, fix));
    }
  };
  const [, first = '', last = ''] = /^\D?(\d+)–\D?(\d+)$/.exec(publication.pages) ?? [];
  // "1234–56" is short for 1234–1256.
  const fullLast = first.slice(0, Math.max(0, first.length - last.length)) + last;
  if (Number(fullLast) < Number(first))
    complain('pages', 'reversed-pages', 'ends before it starts', 'put the first page first');
  if (!publication.doi) complain('doi', 'bad-doi', 'is not a DOI', 'write it as 10.1234/suffix');
  for (const [name, isValid] of [
    ['isbn', isValidIsbn],
    ['issn', isValidIssn],
  ] as const) {
    const numbers = standardNumbers(publication.text(name));
    if (!numbers.length || !numbers.every(isValid)) {
      complain(name, `bad-${name}`, 'has the wrong length or check digit', 'copy it again from the publication');
    }
  }
}

/** Google Scholar ignores a page that lacks a title, an author or a date, or shows neither abstract nor full text. */
export function checkScholar(publication: Publication, hasPdf: boolean, report: Report): void {
  const missing = [
    !publication.title.length && 'a title',
    !publication.authors.names.length && 'an author',
    !publication.date && 'a year',
    !hasPdf && !publication.fields.has('abstract') && 'an abstract or a local PDF',
  ].filter(Boolean);
  if (!missing.length) return;
  const message = `Google Scholar will not index ${quote(publication.key)}`;
  report(note('not-for-scholar', placeOf(publication.entry), message, `add ${missing.join(', and ')}`));
}
