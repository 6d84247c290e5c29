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
import { issuerOf, numberOf, placeOf, seriesOf, typedUrlOf } from './record-values.js';

export type CslName = Partial<Record<'family' | 'given' | 'non-dropping-particle' | 'suffix' | 'literal', string>>;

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
  // Both ends of a range must be equally exact.
  const length = Math.min(...range.map((parts) => parts.length));
  return { 'date-parts': range.map((parts) => parts.slice(0, length)) };
}

const dateIn = (publication: AnyEntry, name: string): object | undefined =>
  publication.field(name) && cslDate(parseDate(publication.text(name)));

export function toCslItem(
  publication: AnyEntry,
  language: Language,
  markup: (rich: Rich) => string = toCslMarkup,
  authors = publication.authors,
): CslItem {
  const { kind, status, arxiv } = publication;
  const text = (name: string): string => publication.text(name);
  const bookNumber = text('series') ? 'collection-number' : 'issue';
  const numberAs = kind === 'article' ? 'issue' : isBookLike(kind) ? bookNumber : 'number';
  const venue = plainText(publication.venue);
  const isTalk = kind === 'talk';
  const isArxiv = publication.preprintServer === 'arXiv' && arxiv;
  const variables: Record<string, unknown> = {
    'citation-key': publication.key,
    title: markup(publication.title.length ? publication.title : publication.rich('text')),
    'title-short': text('shorttitle'),
    author: cslNames(authors),
    editor: cslNames(publication.editors),
    translator: cslNames(publication.translators),
    'container-author': cslNames(publication.names('bookauthor')),
    'reviewed-author': cslNames(publication.names('reviewedauthor')),
    'reviewed-title': text('reviewedtitle'),
    'container-title': !isTalk && markup(containerOf(publication)),
    'container-title-short': text('shortjournal'),
    'collection-title': seriesOf(publication),
    'event-title': isTalk ? venue : text('eventtitle') !== venue && text('eventtitle'),
    'event-place': isTalk ? placeOf(publication, language) : text('venue'),
    'event-date': dateIn(publication, 'eventdate'),
    volume: isArxiv ? '' : text('volume'),
    [numberAs]: numberOf(publication),
    'chapter-number': text('chapter'),
    page: isArxiv ? '' : publication.pages.replaceAll('–', '-'),
    'number-of-volumes': text('volumes'),
    'number-of-pages': text('pagetotal'),
    edition: text('edition'),
    version: text('version'),
    genre: kind === 'software' || kind === 'dataset' ? '' : genreOf(publication, language),
    medium: kind === 'preprint' ? '' : text('howpublished'),
    publisher: issuerOf(publication),
    [kind === 'patent' ? 'jurisdiction' : 'publisher-place']: !isTalk && placeOf(publication, language),
    issued: cslDate(publication.date),
    'original-date': dateIn(publication, 'origdate'),
    'original-title': text('origtitle'),
    'original-publisher': text('origpublisher'),
    'original-publisher-place': text('origlocation'),
    accessed: dateIn(publication, 'urldate'),
    status: status && language.midSentence(status),
    DOI: publication.doi,
    URL: typedUrlOf(publication) || (isArxiv && arxivUrl(arxiv)),
    ISBN: text('isbn'),
    ISSN: text('issn'),
    PMID: text('pmid'),
    PMCID: text('pmcid'),
    language: text('language'),
    keyword: publication.keywords.join(', '),
    note: text('note'),
    abstract: markup(publication.rich('abstract')),
  };
  const item: CslItem = { id: publication.id, type: typeIn('csl', kind) };
  for (const name in variables) if (variables[name]) item[name] = variables[name];
  return item;
}

/** One item a line, so that a change to one entry changes one line. */
export function* cslJsonParts(
  publications: readonly Publication[],
  itemOf: (publication: Publication) => CslItem,
): Generator<string> {
  yield '[\n';
  for (const [index, publication] of publications.entries())
    yield `${index ? ',\n' : ''}${JSON.stringify(itemOf(publication))}`;
  yield '\n]\n';
}
