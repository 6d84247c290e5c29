import type { AnyEntry } from '../../model/publication.js';
import { meetingPlaceOf } from '../../model/venue/venue.js';
import { plainText } from '../../text/rich.js';
import { safeUrl } from '../../text/url.js';
import type { Language } from '../../words/language.js';
import { patentCountryOf, publisherOf } from '../describe.js';

// RIS, CSL and Zotero have one field each for facts that different kinds of work keep in different fields.

/** The issue, or the number of a report, patent or preprint. */
export function numberOf(publication: AnyEntry): string {
  const { kind, preprintServer, preprintNumber } = publication;
  if (preprintNumber) return preprintServer === 'arXiv' ? `arXiv:${preprintNumber}` : preprintNumber;
  return publication.text('number') || (kind === 'report' ? publication.text('reportnumber') : '');
}

/** Where a work was published, a talk was given, or a patent holds. */
export function placeOf(publication: AnyEntry, language: Language): string {
  if (publication.kind === 'patent') return patentCountryOf(publication, language);
  return publication.kind === 'talk' ? plainText(meetingPlaceOf(publication)) : publication.text('address');
}

/** The publisher, or the holder of a patent. */
export const issuerOf = (publication: AnyEntry): string =>
  (publication.kind === 'patent' && publication.text('holder')) || publisherOf(publication);

/** The series, or else the work in several volumes of which the book is one. */
export function seriesOf(publication: AnyEntry): string {
  const isInVolume = publication.kind !== 'chapter' || publication.fields.has('booktitle');
  return publication.text('series') || (isInVolume ? publication.text('maintitle') : '');
}

/** The `url` as typed. One that is no address is a path on the author's machine, and is left out. */
export function typedUrlOf(publication: AnyEntry): string {
  const url = publication.verbatim('url');
  return safeUrl(url) ? url : '';
}
