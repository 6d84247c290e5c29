import { isoText } from '../../model/dates.js';
import { fullName, type NameList } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { scriptJson } from '../../text/escape.js';
import { plainText } from '../../text/rich.js';
import { doiUrl } from '../../vocabulary/identifiers.js';
import { containerName, pageRange, publisherOf } from '../describe.js';
import { creditedAuthors } from '../export/long-author-lists.js';
import { typeIn } from '../kind-names.js';
import type { PageUrls } from './tags.js';

const people = ({ names }: NameList): object[] | undefined =>
  names.length
    ? names.map((name) => ({ '@type': name.isOrganisation ? 'Organization' : 'Person', name: fullName(name) }))
    : undefined;

/** Turns empty text into undefined, so that JSON leaves the property out. */
const nonEmpty = (text: string | undefined): string | undefined => text || undefined;

function container(publication: Publication): object | undefined {
  const name = containerName(publication);
  if (!name || publication.kind === 'talk') return undefined;
  if (publication.kind !== 'article') return { '@type': 'Book', name, isbn: nonEmpty(publication.text('isbn')) };
  const [volumeNumber, issueNumber] = [publication.text('volume'), publication.text('number')];
  const periodical = { '@type': 'Periodical', name, issn: nonEmpty(publication.text('issn')) };
  const volume = volumeNumber ? { '@type': 'PublicationVolume', volumeNumber, isPartOf: periodical } : periodical;
  return issueNumber ? { '@type': 'PublicationIssue', issueNumber, isPartOf: volume } : volume;
}

/** schema.org data, safe to put inside a script element. */
export function toJsonLd(publication: Publication, urls: PageUrls): string {
  const { kind, date, doi } = publication;
  const type = typeIn('schemaOrg', kind);
  const title = plainText(publication.heading);
  const publisher = publisherOf(publication);
  const [pageStart, pageEnd] = /^(?:ScholarlyArticle|Chapter|Report)$/.test(type) ? pageRange(publication) : [];
  return scriptJson({
    '@context': 'https://schema.org',
    '@type': type,
    name: title,
    headline: title,
    author: people(creditedAuthors(publication)),
    editor: people(publication.editors),
    translator: people(publication.translators),
    datePublished: date && isoText(date),
    isPartOf: container(publication),
    pageStart: nonEmpty(pageStart),
    pageEnd: nonEmpty(pageEnd),
    publisher: publisher ? { '@type': 'Organization', name: publisher } : undefined,
    isbn: type === 'Book' ? nonEmpty(publication.text('isbn')) : undefined,
    keywords: nonEmpty(publication.keywords.join(', ')),
    // Google requires a description for a data set. For other works, the abstract in the page and its tags is enough.
    description: type === 'Dataset' ? nonEmpty(publication.text('abstract')) : undefined,
    sameAs: doi && doiUrl(doi),
    url: urls.page,
  });
}
