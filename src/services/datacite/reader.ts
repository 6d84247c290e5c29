import { wordTable } from '../../base/collections.js';
import { listAt, partAt, textAt } from '../json.js';
import { joinNames, texOfAbstract, texOfMarkup, texOfName, texOfTyped, texOfWholeName } from '../markup.js';
import {
  dateFields,
  doiField,
  type Fields,
  filled,
  preprintFields,
  titleField,
  venueField,
  type Work,
} from '../work.js';

const TYPES = wordTable(`Software software  ComputationalNotebook software  Dataset dataset  JournalArticle article
  ConferencePaper inproceedings  BookChapter incollection  Book book  ConferenceProceeding proceedings
  Dissertation thesis  Report techreport  Standard standard  Poster poster  Presentation talk`);

function nameOf(creator: unknown): string {
  const [name, family, given] = [textAt(creator, 'name'), textAt(creator, 'familyName'), textAt(creator, 'givenName')];
  if (family && given) return texOfName(family, given);
  return textAt(creator, 'nameType') === 'Organizational' ? texOfName(name) : texOfWholeName(name || family);
}

/** One item of a reply from DataCite, which also holds all of arXiv. */
export function readDatacite(item: unknown): Work {
  const attributes = partAt(item, 'attributes');
  const text = (path: string): string => textAt(attributes, path);
  const among = (list: string, label: string, value: string): unknown =>
    listAt(attributes, list).find((part) => textAt(part, label) === value);
  const arxiv = /^10\.48550\/arxiv\.([\w./-]+)$/i.exec(text('doi'))?.[1];
  const kind = text('types.resourceTypeGeneral');
  const isPreprint = Boolean(arxiv) || kind === 'Preprint';
  const type = (!isPreprint && TYPES.get(kind)) || 'misc';
  const year = text('publicationYear');
  const date = textAt(among('dates', 'dateType', arxiv ? 'Submitted' : 'Issued'), 'date');
  const title = textAt(among('titles', 'titleType', ''), 'title') || text('titles.0.title');
  const abstract = textAt(among('descriptions', 'descriptionType', 'Abstract'), 'description');
  // Elsewhere than on arXiv, this relation names the DOI of all versions of a deposit.
  const published = arxiv && among('relatedIdentifiers', 'relationType', 'IsVersionOf');
  return {
    type,
    isPreprint,
    fields: filled({
      author: joinNames(listAt(attributes, 'creators').map(nameOf)),
      title: arxiv ? texOfTyped(title) : titleField(title, textAt(among('titles', 'titleType', 'Subtitle'), 'title')),
      ...(arxiv
        ? { eprint: arxiv, archiveprefix: 'arXiv' }
        : isPreprint
          ? preprintFields(text('publisher'))
          : venueFields(type, text('container.title'), text('publisher'))),
      version: !isPreprint && texOfMarkup(text('version')),
      ...dateFields(date.startsWith(year) ? date.split(/\D/) : [year]),
      ...dateFields([year]),
      doi: !arxiv && doiField(text('doi')),
      abstract: arxiv ? texOfTyped(abstract) : texOfAbstract(abstract),
    }),
    years: [year, ...listAt(attributes, 'dates').map((part) => textAt(part, 'date').slice(0, 4))].filter(Boolean),
    publishedAs: textAt(published, 'relatedIdentifier') || undefined,
  };
}

const venueFields = (type: string, container: string, publisher: string): Fields =>
  type === 'thesis' || type === 'techreport'
    ? venueField(type, publisher)
    : { ...venueField(type, container), publisher: texOfMarkup(publisher) };
