import { wordSet } from '../../base/collections.js';
import { memoizeWeakly } from '../../base/lazy.js';
import { isoText } from '../../model/dates.js';
import { isAtInstitution, isBookLike, type Kind } from '../../model/kinds.js';
import { familyWithParticle, type Name, type NameList } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { escapeHtml } from '../../text/escape.js';
import { plainText } from '../../text/rich.js';
import { safeUrl } from '../../text/url.js';
import type { Language } from '../../words/language.js';
import { containerName, genreOf } from '../describe.js';
import { creditedAuthors } from '../export/long-author-lists.js';
import { hyphenatedPages, issuerOf, numberOf, placeOf, seriesOf } from '../export/record-values.js';
import { typeIn } from '../kind-names.js';
import type { PageUrls } from './tags.js';

/**
 * With unAPI, Zotero requests one URL twice: first for the list of formats, then with a query for the record. A static
 * host ignores the query and sends the same file. The list of formats is therefore inside the record, in an element
 * that Zotero's RDF reader ignores.
 */
const OPENING = `<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:z="http://www.zotero.org/namespaces/export#" \
xmlns:bib="http://purl.org/net/biblio#" xmlns:foaf="http://xmlns.com/foaf/0.1/" \
xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:eprints="http://purl.org/eprint/terms/">
<rdf:Description rdf:about="#item">
<rdf:value rdf:parseType="Literal"><format name="rdf_zotero" type="application/xml"/></rdf:value>
`;

/**
 * The role of the authors, for item types that have no role "author". Zotero drops creators whose role the type lacks.
 */
const AUTHOR_ROLES: Partial<Record<Kind, string>> = {
  software: 'z:programmers',
  patent: 'z:inventors',
  talk: 'z:presenters',
};
const TYPES_WITH_EDITORS = wordSet('book bookSection conferencePaper journalArticle preprint report standard document');

/**
 * Older versions of Zotero have a DOI field only for these types. For other types they read a line "DOI: …" in Extra.
 */
const TYPES_WITH_DOI = wordSet('journalArticle conferencePaper preprint dataset standard');

const element = (name: string, text: string | undefined | false): string =>
  text ? `<${name}>${escapeHtml(text)}</${name}>` : '';

const person = memoizeWeakly((name: Name): string => {
  const given = element('foaf:givenName', name.suffix && name.given ? `${name.given}, ${name.suffix}` : name.given);
  return `<rdf:li><foaf:Person>${element('foaf:surname', familyWithParticle(name))}${given}</foaf:Person></rdf:li>\n`;
});

const people = (role: string, { names }: NameList): string =>
  names.length ? `<${role}><rdf:Seq>\n${names.map(person).join('')}</rdf:Seq></${role}>\n` : '';

type Fields = Record<string, string | undefined | false>;

/**
 * The fields under Zotero's general names. Zotero maps each general name to the field of the item type: for a thesis,
 * `publisher` becomes the university.
 */
function fieldsOf(publication: Publication, language: Language, page: string | undefined): Fields {
  const { kind, date } = publication;
  const text = (name: string): string => publication.text(name);
  const numberField = kind === 'article' ? 'issue' : isBookLike(kind) ? 'seriesNumber' : 'number';
  const ownUrl = safeUrl(publication.verbatim('url'));
  return {
    itemType: typeIn('zotero', kind),
    title: plainText(publication.heading),
    shortTitle: text('shorttitle'),
    [kind === 'talk' ? 'meetingName' : 'publicationTitle']: containerName(publication),
    journalAbbreviation: text('shortjournal'),
    conferenceName: kind === 'inproceedings' && text('eventtitle'),
    [kind === 'report' ? 'seriesTitle' : 'series']: seriesOf(publication),
    volume: kind !== 'preprint' && text('volume'),
    [numberField]: numberOf(publication),
    pages: kind !== 'preprint' && hyphenatedPages(publication),
    numPages: text('pagetotal'),
    numberOfVolumes: text('volumes'),
    edition: text('edition'),
    versionNumber: text('version'),
    type:
      (isAtInstitution(kind) || kind === 'talk' || publication.fields.has('type')) && genreOf(publication, language),
    [kind === 'patent' ? 'assignee' : 'publisher']: issuerOf(publication),
    [kind === 'patent' ? 'country' : 'place']: placeOf(publication, language),
    date: date && isoText(date),
    originalDate: text('origdate'),
    DOI: publication.doi,
    extra: publication.doi && !TYPES_WITH_DOI.has(typeIn('zotero', kind)) && `DOI: ${publication.doi}`,
    ISBN: text('isbn'),
    ISSN: text('issn'),
    PMID: text('pmid'),
    // Without a DOI, only the entry's own URL leads to the work itself.
    url: publication.doi ? (page ?? ownUrl) : (ownUrl ?? page),
    language: text('language'),
    abstractNote: text('abstract'),
  };
}

/** The record that Zotero saves from an entry's page, in Zotero RDF. The PDF's URL may be relative to the page. */
export function toZoteroRecord(publication: Publication, language: Language, urls: PageUrls): string {
  const { kind, arxiv } = publication;
  let text = OPENING;
  const fields = fieldsOf(publication, language, urls.page);
  for (const name in fields) if (fields[name]) text += `${element(`z:${name}`, fields[name])}\n`;
  text += people(AUTHOR_ROLES[kind] ?? 'bib:authors', creditedAuthors(publication));
  text += people(
    TYPES_WITH_EDITORS.has(typeIn('zotero', kind)) ? 'bib:editors' : 'bib:contributors',
    publication.editors,
  );
  text += people('z:translators', publication.translators);
  text += people('z:bookAuthors', publication.names('bookauthor'));
  const pdf = urls.pdf ?? (publication.preprintServer === 'arXiv' && arxiv && `https://arxiv.org/pdf/${arxiv}`);
  for (const keyword of publication.keywords) text += element('dc:subject', keyword);
  return `${text}${element('eprints:document_url', pdf)}\n</rdf:Description>\n</rdf:RDF>\n`;
}
