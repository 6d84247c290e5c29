import { note, quote, type Report, warning } from '../../../core/base/diagnostic.js';
import type { Publication } from '../../../core/model/publication.js';
import { placeOf } from '../../../core/read/raw.js';
import { kindOfId, workId } from '../../../core/vocabulary/work-ids.js';
import { unknownId, type WorkRecord } from '../records.js';
import { compare } from './disagreement.js';

/** An entry that `enrich` looks up, with the record for its id. */
export interface Subject {
  publication: Publication;
  id: string;
  record?: WorkRecord;
  /** The record is for an earlier or later version of the work, such as the preprint of an article. */
  isOtherVersion: boolean;
  /** For a preprint, the id of its published version. */
  publishedAs?: string;
}

/**
 * The ids by which an entry can be looked up, best first. The arXiv id is last, because it identifies only the
 * preprint.
 */
export function idsOf(publication: Publication): string[] {
  const ids = [
    workId('doi', publication.doi ?? ''),
    workId('pmid', publication.verbatim('pmid')),
    workId('arxiv', publication.arxiv ?? ''),
  ].filter((id) => id !== undefined);
  return ids.sort((a, b) => +(kindOfId(a) === 'arxiv') - +(kindOfId(b) === 'arxiv'));
}

const hasVenue = ({ kind, venue }: Publication): boolean =>
  kind !== 'preprint' && (venue.length > 0 || kind === 'book' || kind === 'thesis');

export const isPublishedWork = ({ type }: WorkRecord): boolean => /^(?:article|in.*|book)$/.test(type);

/** Returns undefined if the id clearly belongs to another work. `record` is null if no service knows the id. */
export function subjectOf(
  publication: Publication,
  id: string,
  record: WorkRecord | null | undefined,
  report: Report,
): Subject | undefined {
  const hasTitle = publication.title.length > 0;
  if (record === null) {
    const [problem, fix] = unknownId(id);
    const message = `${hasTitle ? '' : 'this entry has no title, because '}${quote(id)} ${problem}`;
    report(
      (hasTitle ? note : warning)('unknown-id', placeOf(publication.entry), message, hasTitle ? 'check the id' : fix),
    );
  }
  if (!record) return { publication, id, isOtherVersion: false };
  const { notes, isOtherWork } = compare(publication, id, record);
  notes.forEach(report);
  if (isOtherWork) return undefined;
  // The BibTeX that arXiv exports for a preprint has the DOI of the published article.
  if (publication.kind === 'preprint' && hasTitle && isPublishedWork(record))
    return { publication, id, record, isOtherVersion: true, publishedAs: id };
  const isOtherVersion = Boolean(record.isPreprint) && hasVenue(publication);
  const publishedAs = isOtherVersion ? undefined : workId('doi', record.publishedAs ?? '');
  return { publication, id, record, isOtherVersion, publishedAs };
}
