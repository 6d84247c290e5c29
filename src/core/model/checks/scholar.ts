import { groupBy, wordSet } from '../../base/collections.js';
import { note, quote, type Report } from '../../base/diagnostic.js';
import { placeOf } from '../../read/raw.js';
import type { Publication } from '../publication.js';

const MEGABYTE = 2 ** 20;
const MAX_MEGABYTES = 5;

/** Google Scholar does not index these kinds of work. */
const NOT_PAPERS = wordSet('proceedings software dataset online talk patent standard');

export interface ScholarPage {
  publication: Publication;
  /** The PDF in the page's folder. */
  pdf?: { name: string; bytes: number };
}

function isPaper({ publication: { kind, authors, creators, entry } }: ScholarPage): boolean {
  const isEditedVolume = !authors.names.length && creators.names.length > 0;
  return !NOT_PAPERS.has(kind) && entry.type !== 'set' && !isEditedVolume;
}

const missingFrom = ({ publication, pdf }: ScholarPage): string[] =>
  [
    !publication.title.length && 'a title',
    !publication.authors.names.length && 'an author',
    !publication.date && !publication.status && 'a year',
    !pdf && !publication.has('abstract') && 'an abstract or a local PDF',
  ].filter((what) => what !== false);

/**
 * Reports what would keep pages out of Google Scholar. Google Scholar ignores a page without a title, an author or a
 * date, a page with neither an abstract nor a PDF, and a PDF that is too large. Many files have no abstracts at all, so
 * all incomplete entries share one note.
 */
export function checkScholar(pages: readonly ScholarPage[], report: Report): void {
  const papers = pages.filter(isPaper);
  for (const { publication, pdf } of papers) {
    if (!pdf || pdf.bytes <= MAX_MEGABYTES * MEGABYTE) continue;
    const size = Math.ceil((pdf.bytes / MEGABYTE) * 10) / 10;
    const message = `the PDF ${quote(pdf.name)} has ${size} MB, and Google Scholar accepts at most ${MAX_MEGABYTES} MB`;
    report(
      note('large-pdf', placeOf(publication.fields.get('pdf') ?? publication.entry), message, 'compress its images'),
    );
  }
  const [first, ...others] = papers.filter((page) => missingFrom(page).length);
  if (!first) return;
  const { key, entry } = first.publication;
  const which = others.length ? `${others.length + 1} entries, such as ${quote(key)},` : quote(key);
  const additions = [...groupBy(papers, missingFrom)].map(([what, { length }]) =>
    others.length ? `${what} to ${length} of them` : what,
  );
  const message = `Google Scholar will not index ${which} from this site`;
  report(note('not-for-scholar', placeOf(entry), message, `add ${additions.join(', and ')}`));
}
