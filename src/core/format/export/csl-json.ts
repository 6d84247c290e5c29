import { dateParts, type PublicationDate, parseDate } from '../../model/dates.js';
import { isBookLike } from '../../model/kinds.js';
import type { Name, NameList } from '../../model/names/name.js';
import type { AnyEntry, Publication } from '../../model/publication.js';
import { plainText, type Rich } from '../../text/rich.js';
import { toCslMarkup } from '../../text/to-csl.js';
import { arxivUrl } from '../../vocabulary/identifiers.js';
import type { Language } from '../../words/language.js';
import { containerOf, genreOf } from '../describe.js';
import { typeIn } from '../kind-names.js';
import { hyphenatedPages, issuerOf, numberOf, placeOf, seriesOf, typedUrlOf } from './record-values.js';

type CslName = Partial<Record<'family' | 'given' | 'non-dropping-particle' | 'suffix' | 'literal', string>>;

export interface CslItem {
  id: string;
  type: string;
  author?: CslName[];
  editor?: CslName[];
  translator?: CslName[];
  [variable: string]: unknown;
}

function cslName({ isOrganisation, family, given, particle, suffix }: Name): CslName {
  if (isOrganisation) return { literal: family };
  const name: CslName = { family };
  if (given) name.given = given;
  if (particle) name['non-dropping-particle'] = particle;
  if (suffix) name.suffix = suffix;
  return name;
}

const cslNames = ({ names }: NameList): CslName[] | undefined => (names.length ? names.map(cslName) : undefined);

function cslDate(date: PublicationDate | undefined): object | undefined {
  if (!date) return undefined;
  const range = date.end ? [dateParts(date), dateParts(date.end)] : [dateParts(date)];
  // CSL requires both ends of a range to have the same precision.
  const length = Math.min(...range.map((parts) => parts.length));
  return { 'date-parts': range.map((parts) => parts.slice(0, length)) };
}

const dateIn = (publication: AnyEntry, name: string): object | undefined =>
  publication.field(name) && cslDate(parseDate(publication.text(name)));

/** An entry as a CSL item. `markup` writes the fields that may have formatting, such as the title. */
export function toCslItem(
  publication: AnyEntry,
  language: Language,
  markup: (rich: Rich) => string = toCslMarkup,
  authors = publication.authors,
): CslItem {
  const { kind, status, arxiv } = publication;
  const text = (name: string): string => publication.text(name);
  const bookNumber = text('series') ? 'collection-number' : 'issue';
  const numberVariable = kind === 'article' ? 'issue' : isBookLike(kind) ? bookNumber : 'number';
  const venue = plainText(publication.venue);
  const isTalk = kind === 'talk';
  const isArxiv = publication.preprintServer === 'arXiv' && arxiv;
  const item: CslItem = { id: publication.id, type: typeIn('csl', kind) };
  const add = (variable: string, value: unknown): void => {
    if (value) item[variable] = value;
  };
  add('citation-key', publication.key);
  add('title', markup(publication.title.length ? publication.title : publication.rich('text')));
  add('title-short', text('shorttitle'));
  add('author', cslNames(authors));
  add('editor', cslNames(publication.editors));
  add('translator', cslNames(publication.translators));
  add('container-author', cslNames(publication.names('bookauthor')));
  add('reviewed-author', cslNames(publication.names('reviewedauthor')));
  add('reviewed-title', text('reviewedtitle'));
  add('container-title', !isTalk && markup(containerOf(publication)));
  add('container-title-short', text('shortjournal'));
  add('collection-title', seriesOf(publication));
  add('event-title', isTalk ? venue : text('eventtitle') !== venue && text('eventtitle'));
  add('event-place', isTalk ? placeOf(publication, language) : text('venue'));
  add('event-date', dateIn(publication, 'eventdate'));
  add('volume', isArxiv ? '' : text('volume'));
  add(numberVariable, numberOf(publication));
  add('chapter-number', text('chapter'));
  add('page', isArxiv ? '' : hyphenatedPages(publication));
  add('number-of-volumes', text('volumes'));
  add('number-of-pages', text('pagetotal'));
  add('edition', text('edition'));
  add('version', text('version'));
  add('genre', kind === 'software' || kind === 'dataset' ? '' : genreOf(publication, language));
  add('medium', kind === 'preprint' ? '' : text('howpublished'));
  add('publisher', issuerOf(publication));
  add(kind === 'patent' ? 'jurisdiction' : 'publisher-place', !isTalk && placeOf(publication, language));
  add('issued', cslDate(publication.date));
  add('original-date', dateIn(publication, 'origdate'));
  add('original-title', text('origtitle'));
  add('original-publisher', text('origpublisher'));
  add('original-publisher-place', text('origlocation'));
  add('accessed', dateIn(publication, 'urldate'));
  add('status', status && language.midSentence(status));
  add('DOI', publication.doi);
  add('URL', typedUrlOf(publication) || (isArxiv && arxivUrl(arxiv)));
  add('ISBN', text('isbn'));
  add('ISSN', text('issn'));
  add('PMID', text('pmid'));
  add('PMCID', text('pmcid'));
  add('language', text('language'));
  add('keyword', publication.keywords.join(', '));
  add('note', text('note'));
  add('abstract', markup(publication.rich('abstract')));
  return item;
}

/** A CSL-JSON file in pieces. Each item has its own line, so that a change to one entry changes only one line. */
export function* cslJsonParts(
  publications: readonly Publication[],
  itemOf: (publication: Publication) => CslItem,
): Generator<string> {
  yield '[\n';
  for (const [index, publication] of publications.entries())
    yield `${index ? ',\n' : ''}${JSON.stringify(itemOf(publication))}`;
  yield '\n]\n';
}
