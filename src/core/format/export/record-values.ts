import type { AnyEntry } from '../../model/publication.js';
import { meetingPlaceOf } from '../../model/venue/venue.js';
import { plainText } from '../../text/rich.js';
import { safeUrl } from '../../text/url.js';
import type { Language } from '../../words/language.js';
import { patentCountryOf, publisherOf } from '../describe.js';

// RIS, CSL and Zotero each have a single field for values that BibTeX keeps in different fields, depending on the kind
// of work.

/** The issue, or the number of a report, patent or preprint. */
export function numberOf(publication: AnyEntry): string {
  const { kind, preprintServer, preprintNumber } = publication;
  if (preprintNumber) return preprintServer === 'arXiv' ? `arXiv:${preprintNumber}` : preprintNumber;
  return publication.text('number') || (kind === 'report' ? publication.text('reportnumber') : '');
}

/** The place of publication, the place of a talk, or the countries of a patent. */
export function placeOf(publication: AnyEntry, language: Language): string {
  if (publication.kind === 'patent') return patentCountryOf(publication, language);
  return publication.kind === 'talk' ? plainText(meetingPlaceOf(publication)) : publication.text('address');
}

/** The pages with hyphens instead of en dashes: "3-7". */
export const hyphenatedPages = ({ pages }: AnyEntry): string => pages.replaceAll('–', '-');

/** The publisher, or the holder of a patent. */
export const issuerOf = (publication: AnyEntry): string =>
  (publication.kind === 'patent' && publication.text('holder')) || publisherOf(publication);

/** The series, or else the title of the multi-volume work that the book belongs to. */
export function seriesOf(publication: AnyEntry): string {
  const isInVolume = publication.kind !== 'chapter' || publication.fields.has('booktitle');
  return publication.text('series') || (isInVolume ? publication.text('maintitle') : '');
}

/**
 * The `url` as typed. A value that is not a web address is probably a path on the author's computer, and is left out.
 */
export function typedUrlOf(publication: AnyEntry): string {
  const url = publication.verbatim('url');
  return safeUrl(url) ? url : '';
}
