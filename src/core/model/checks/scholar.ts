import { wordSet } from '../../base/collections.js';
import { note, quote, type Report } from '../../base/diagnostic.js';
import { placeOf } from '../../read/raw.js';
import type { Publication } from '../publication.js';

const MEGABYTE = 2 ** 20;
const MOST_MEGABYTES = 5;

/** Google Scholar indexes no work of these kinds. */
const NOT_PAPERS = wordSet('proceedings software dataset online talk patent standard');

/**
 * Google Scholar ignores a page that lacks a title, an author or a date, or shows neither abstract nor full text, and
 * a PDF that is too large. `pdf` is the one in the page's folder.
 */
export function checkScholar(
  publication: Publication,
  pdf: { name: string; bytes: number } | undefined,
  report: Report,
): void {
  const { kind, authors, creators, entry } = publication;
  const isEditedVolume = !authors.names.length && creators.names.length > 0;
  if (NOT_PAPERS.has(kind) || entry.type === 'set' || isEditedVolume) return;
  if (pdf && pdf.bytes > MOST_MEGABYTES * MEGABYTE) {
    const size = Math.ceil((pdf.bytes / MEGABYTE) * 10) / 10;
    const message = `the PDF ${quote(pdf.name)} has ${size} MB, and Google Scholar takes at most ${MOST_MEGABYTES} MB`;
    report(note('large-pdf', placeOf(publication.fields.get('pdf') ?? entry), message, 'compress its images'));
  }
  const missing = [
    !publication.title.length && 'a title',
    !authors.names.length && 'an author',
    !publication.date && !publication.status && 'a year',
    !pdf && !publication.fields.has('abstract') && 'an abstract or a local PDF',
  ].filter(Boolean);
  if (!missing.length) return;
  const message = `Google Scholar will not index ${quote(publication.key)} from this site`;
  report(note('not-for-scholar', placeOf(entry), message, `add ${missing.join(', and ')}`));
}
