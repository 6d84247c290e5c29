import { tableByValue } from '../../base/collections.js';
import { dateParts, isoText } from '../../model/dates.js';
import { isAtInstitution, type Kind } from '../../model/kinds.js';
import { familyWithParticle, fullName, invertedName, type Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { plainText } from '../../text/rich.js';
import { doiUrl, standardNumbers } from '../../vocabulary/identifiers.js';
import { isBeforeAcceptance } from '../../vocabulary/statuses.js';
import type { Language } from '../../words/language.js';
import { containerName, genreOf, pageRange, publisherOf } from '../describe.js';
import { creditedAuthors } from '../export/long-author-lists.js';
import { hyphenatedPages, numberOf } from '../export/record-values.js';
import { typeIn } from '../kind-names.js';

export interface MetaTag {
  name: string;
  content: string;
}

/** Absolute URLs. They are known only if the site's own URL is set. */
export interface PageUrls {
  page?: string;
  pdf?: string;
}

type Values = Readonly<Record<string, string | readonly string[] | undefined | false>>;

/** One tag for each value that is not empty. An array gives one tag for each of its items. */
export function toTags(prefix: string, values: Values): MetaTag[] {
  const tags: MetaTag[] = [];
  for (const name in values) {
    const value = values[name];
    for (const content of typeof value === 'object' ? value : [value])
      if (content) tags.push({ name: prefix + name, content });
  }
  return tags;
}

/** Spells names so that Zotero neither splits nor drops any of them. */
function namesForZotero(names: readonly Name[]): string[] {
  let previous = '';
  return names.map((name) => {
    let text = invertedName(name);
    if (name.isOrganisation) text = name.family.includes(' ') ? `${name.family},` : name.family;
    // Zotero reads a single author "van der Berg, Jan Willem" as two people unless a semicolon follows. It also drops a
    // name that is spelled exactly like the previous name.
    else if (names.length === 1 && familyWithParticle(name).includes(' ') && /, .* /.test(text)) text += ';';
    else if (text === previous) text = fullName(name);
    previous = text;
    return text;
  });
}

/** Zotero derives the item type from the tag that names the venue, so each kind gets only one such tag. */
const VENUE_TAGS: Partial<Record<Kind, string>> = {
  article: 'journal_title',
  inproceedings: 'conference_title',
  chapter: 'inbook_title',
  thesis: 'dissertation_institution',
  report: 'technical_report_institution',
};

const NUMBER_TAGS: Partial<Record<Kind, string>> = { report: 'technical_report_number', patent: 'patent_number' };

export function scholarTags(publication: Publication, urls: PageUrls): MetaTag[] {
  const { kind, date } = publication;
  const [firstpage, lastpage] = kind === 'book' || kind === 'preprint' ? [] : pageRange(publication);
  const venueTag = VENUE_TAGS[kind];
  return toTags('citation_', {
    title: plainText(publication.titleAsTyped),
    author: namesForZotero(creditedAuthors(publication).names),
    editor: namesForZotero(publication.editors.names),
    // Google Scholar accepts a full date or a year, but not a year and month.
    publication_date: date && (date.day ? dateParts(date).join('/') : String(date.year)),
    ...(venueTag && { [venueTag]: plainText(publication.venue) }),
    volume: kind !== 'preprint' && publication.text('volume'),
    [NUMBER_TAGS[kind] ?? 'issue']: kind !== 'preprint' && numberOf(publication),
    firstpage,
    lastpage,
    publisher: publisherOf(publication),
    isbn: standardNumbers(publication.text('isbn')),
    issn: standardNumbers(publication.text('issn')),
    doi: publication.doi,
    arxiv_id: publication.arxiv,
    pmid: publication.text('pmid'),
    language: publication.text('language'),
    keywords: publication.keywords.join('; '),
    abstract: publication.text('abstract'),
    abstract_html_url: urls.page,
    pdf_url: urls.pdf,
  });
}

export function dublinCoreTags(publication: Publication, language: Language): MetaTag[] {
  const { kind, date, doi } = publication;
  const authors = creditedAuthors(publication);
  return [
    ...toTags('DC.', {
      title: plainText(publication.titleAsTyped),
      creator: authors.names.map(invertedName),
      // With no creator, Zotero would take contributors for the authors.
      contributor: authors.names.length > 0 && publication.editors.names.map(invertedName),
      date: date && isoText(date),
      // Zotero shows this as the type of a thesis or report.
      type: (isAtInstitution(kind) && genreOf(publication, language)) || typeIn('zotero', kind),
      source: containerName(publication),
      publisher: publisherOf(publication),
      identifier: doi && doiUrl(doi),
      subject: publication.keywords,
      description: publication.text('abstract'),
    }),
    // In Zotero, this tag overrides both eprints.type and an og:type of "website" in the host site's layout.
    { name: 'z.itemType', content: typeIn('zotero', kind) },
  ];
}

const EPRINTS_VENUE_TAGS = tableByValue({
  publication: 'article',
  event_title: 'inproceedings talk',
  book_title: 'chapter',
});

export function eprintsTags(publication: Publication, urls: PageUrls): MetaTag[] {
  const { kind, date, status } = publication;
  return toTags('eprints.', {
    title: plainText(publication.titleAsTyped),
    creators_name: creditedAuthors(publication).names.map(invertedName),
    editors_name: publication.editors.names.map(invertedName),
    type: typeIn('eprints', kind),
    date: date && isoText(date),
    ispublished: status ? (isBeforeAcceptance(status) ? 'submitted' : 'inpress') : 'pub',
    [EPRINTS_VENUE_TAGS.get(kind) ?? 'institution']: plainText(publication.venue),
    volume: publication.text('volume'),
    number: publication.text('number'),
    pagerange: hyphenatedPages(publication),
    publisher: publication.text('publisher'),
    id_number: publication.doi,
    keywords: publication.keywords.join(', '),
    abstract: publication.text('abstract'),
    document_url: urls.pdf,
  });
}
