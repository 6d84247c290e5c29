import { wordTable } from '../../../core/base/collections.js';
import { ARXIV_DOI, arxivId } from '../../../core/vocabulary/identifiers.js';
import { namesMeeting } from '../../../core/vocabulary/meetings.js';
import { itemsWhere, listAt, textAt, valueAt } from '../json.js';
import {
  doiField,
  joinNames,
  pagesField,
  texOfAbstract,
  texOfMarkup,
  texOfName,
  texOfTyped,
  texOfWholeName,
  titleField,
} from '../markup.js';
import { dateFields, type Fields, nonEmptyFields, preprintFields, thesisOf, venueField, type Work } from '../work.js';

const TYPES = wordTable(`software software  computationalnotebook software  dataset dataset  journalarticle article
  article article  datapaper article  conferencepaper inproceedings  bookchapter incollection  chapter incollection
  booksection incollection  book book  monograph book  conferenceproceeding proceedings  report techreport
  technicalreport techreport  workingpaper techreport  standard standard  poster poster  presentation talk`);

const titleIn = (json: unknown, titleType = ''): string =>
  textAt(itemsWhere(json, 'titles', 'titleType', titleType), '0.title');

function nameOf(creator: unknown): string {
  const [name, family, given] = [textAt(creator, 'name'), textAt(creator, 'familyName'), textAt(creator, 'givenName')];
  if (family && given) return texOfName(family, given);
  return textAt(creator, 'nameType') === 'Organizational' ? texOfName(name) : texOfWholeName(name || family);
}

/** One item of a reply from DataCite, which also has a record of every arXiv paper. */
export function readDatacite(item: unknown): Work {
  const attributes = valueAt(item, 'attributes');
  const text = (path: string): string => textAt(attributes, path);
  const arxiv = text('doi').toLowerCase().startsWith(ARXIV_DOI) && arxivId(text('doi'));
  const [general, specific] = [text('types.resourceTypeGeneral'), text('types.resourceType')];
  // If the general type is vague, use the depositor's own words, such as "Conference paper" or "Master's thesis".
  const kind = (/^(?:Text|Other|)$/.test(general) ? specific : general).toLowerCase().replace(/[^a-z]/g, '');
  const isPreprint = Boolean(arxiv) || kind === 'preprint';
  const degree = /^(?:thesis|dissertation)$/i.test(specific) ? '' : specific;
  const thesis = !isPreprint && /thesis|dissertation/.test(kind) ? thesisOf(degree) : undefined;
  const type = thesis?.type ?? ((!isPreprint && TYPES.get(kind)) || 'misc');
  const year = text('publicationYear');
  const date = textAt(itemsWhere(attributes, 'dates', 'dateType', arxiv ? 'Submitted' : 'Issued'), '0.date');
  const title = titleIn(attributes) || text('titles.0.title');
  const abstract = textAt(itemsWhere(attributes, 'descriptions', 'descriptionType', 'Abstract'), '0.description');
  // On arXiv this relation names the published paper. Elsewhere it names the DOI that covers all versions of a deposit.
  const published = arxiv && itemsWhere(attributes, 'relatedIdentifiers', 'relationType', 'IsVersionOf');
  return {
    type,
    isPreprint,
    fields: nonEmptyFields({
      author: joinNames(listAt(attributes, 'creators').map(nameOf)),
      title: arxiv ? texOfTyped(title) : titleField(title, titleIn(attributes, 'Subtitle')),
      ...(arxiv
        ? { eprint: arxiv, archiveprefix: 'arXiv' }
        : isPreprint
          ? preprintFields(text('publisher'))
          : venueFields(type, attributes)),
      ...thesis?.fields,
      version: !isPreprint && texOfMarkup(text('version')),
      ...(date.startsWith(year) && dateFields(date.split(/\D/))),
      ...dateFields([year]),
      doi: !arxiv && doiField(text('doi')),
      abstract: arxiv ? texOfTyped(abstract) : texOfAbstract(abstract),
    }),
    years: [year, ...listAt(attributes, 'dates').map((part) => textAt(part, 'date').slice(0, 4))].filter(Boolean),
    publishedAs: textAt(published, '0.relatedIdentifier') || undefined,
  };
}

function venueFields(type: string, attributes: unknown): Fields {
  const [container, publisher] = [textAt(attributes, 'container.title'), textAt(attributes, 'publisher')];
  // The publisher of a thesis may be just the repository that stores it.
  if (type.endsWith('thesis')) return venueField(type, /\buniversi[dt]/i.test(container) ? container : publisher);
  if (type === 'techreport') return venueField(type, publisher);
  const containers = itemsWhere(attributes, 'relatedItems', 'relationType', 'IsPublishedIn');
  const series = containers.find((one) => textAt(one, 'relatedItemType') === 'Collection');
  const book = containers.find((one) => one !== series);
  // Dagstuhl's title is "LIPIcs, Volume 22, TQC 2013", and its subtitle is the meeting.
  const subtitle = titleIn(book, 'Subtitle');
  const venue = namesMeeting(subtitle) && !namesMeeting(titleIn(book)) ? subtitle : titleIn(book) || container;
  const part = (name: string): string => textAt(book, name) || textAt(attributes, `container.${name}`);
  const editorsOf = (json: unknown): string =>
    joinNames(itemsWhere(json, 'contributors', 'contributorType', 'Editor').map(nameOf));
  const isInBook = type === 'inproceedings' || type === 'incollection';
  return nonEmptyFields({
    ...venueField(type, venue),
    ...(isInBook && series !== undefined && { series: texOfMarkup(titleIn(series)) }),
    editor: (isInBook || type === 'book' || type === 'proceedings') && (editorsOf(book) || editorsOf(attributes)),
    volume: venue && texOfMarkup(part('volume')),
    number: venue && texOfMarkup(part('issue')),
    pages: venue && pagesField([part('firstPage'), part('lastPage')].filter(Boolean).join('-')),
    publisher: texOfMarkup(publisher),
  });
}
