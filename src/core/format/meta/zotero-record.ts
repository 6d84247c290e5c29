import { wordSet } from '../../base/collections.js';
import { memoizeWeakly } from '../../base/lazy.js';
import { isoText } from '../../model/dates.js';
import type { Kind } from '../../model/kinds.js';
import { isAtInstitution, isBookLike } from '../../model/kinds.js';
import { familyWithParticle, type Name, type NameList } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { escapeHtml } from '../../text/escape.js';
import { plainText } from '../../text/rich.js';
import { safeUrl } from '../../text/url.js';
import type { Language } from '../../words/language.js';
import { containerOf, genreOf } from '../describe.js';
import { creditedAuthors } from '../export/long-author-lists.js';
import { issuerOf, numberOf, placeOf, seriesOf } from '../export/record-values.js';
import { typeIn } from '../kind-names.js';
import type { PageUrls } from './tags.js';

/**
 * unAPI asks one address for the list of formats, and again with a query for the record. A static host ignores the
 * query, so the list lies inside the record, where the reader of RDF passes over it.
 */
const OPENING = `<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:z="http://www.zotero.org/namespaces/export#" \
xmlns:bib="http://purl.org/net/biblio#" xmlns:foaf="http://xmlns.com/foaf/0.1/" \
xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:eprints="http://purl.org/eprint/terms/">
<rdf:Description rdf:about="#item">
<rdf:value rdf:parseType="Literal"><format name="rdf_zotero" type="application/xml"/></rdf:value>
`;

/** Zotero drops creators whose role the type lacks. */
const AUTHORS_AS: Partial<Record<Kind, string>> = {
  software: 'z:programmers',
  patent: 'z:inventors',
  talk: 'z:presenters',
};
const WITH_EDITORS = wordSet('book bookSection conferencePaper journalArticle preprint report standard document');

/** Older Zotero drops the DOI of any other type, but reads a line "DOI: …" in its field Extra. */
const WITH_DOI = wordSet('journalArticle conferencePaper preprint dataset standard');

const element = (name: string, text: string | undefined | false): string =>
  text ? `<${name}>${escapeHtml(text)}</${name}>` : '';

const person = memoizeWeakly((name: Name): string => {
  const given = element('foaf:givenName', name.suffix && name.given ? `${name.given}, ${name.suffix}` : name.given);
  return `<rdf:li><foaf:Person>${element('foaf:surname', familyWithParticle(name))}${given}</foaf:Person></rdf:li>\n`;
});

const people = (role: string, { names }: NameList): string =>
  names.length ? `<${role}><rdf:Seq>\n${names.map(person).join('')}</rdf:Seq></${role}>\n` : '';

type Fields = Record<string, string | undefined | false>;

/** By Zotero's general names, which it turns into those of the type: `publisher` is a thesis's university. */
function fieldsOf(publication: Publication, language: Language, page: string | undefined): Fields {
  const { kind, date } = publication;
  const text = (name: string): string => publication.text(name);
  const numberAs = kind === 'article' ? 'issue' : isBookLike(kind) ? 'seriesNumber' : 'number';
  const ownUrl = safeUrl(publication.verbatim('url'));
  return {
    itemType: typeIn('zotero', kind),
    title: plainText(publication.heading),
    shortTitle: text('shorttitle'),
    [kind === 'talk' ? 'meetingName' : 'publicationTitle']: plainText(containerOf(publication)),
    journalAbbreviation: text('shortjournal'),
    conferenceName: kind === 'inproceedings' && text('eventtitle'),
    [kind === 'report' ? 'seriesTitle' : 'series']: seriesOf(publication),
    volume: kind !== 'preprint' && text('volume'),
    [numberAs]: numberOf(publication),
    pages: kind !== 'preprint' && publication.pages.replaceAll('–', '-'),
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
    extra: publication.doi && !WITH_DOI.has(typeIn('zotero', kind)) && `DOI: ${publication.doi}`,
    ISBN: text('isbn'),
    ISSN: text('issn'),
    PMID: text('pmid'),
    // Without a DOI, only the entry's own URL leads to the work itself.
    url: publication.doi ? (page ?? ownUrl) : (ownUrl ?? page),
    language: text('language'),
    abstractNote: text('abstract'),
  };
}

/** What Zotero saves from an entry's page, as its own RDF. The PDF's address may be relative to the page. */
export function toZoteroRecord(publication: Publication, language: Language, urls: PageUrls): string {
  const { kind, arxiv } = publication;
  let text = OPENING;
  const fields = fieldsOf(publication, language, urls.page);
  for (const name in fields) if (fields[name]) text += `${element(`z:${name}`, fields[name])}\n`;
  text += people(AUTHORS_AS[kind] ?? 'bib:authors', creditedAuthors(publication));
  text += people(WITH_EDITORS.has(typeIn('zotero', kind)) ? 'bib:editors' : 'bib:contributors', publication.editors);
  text += people('z:translators', publication.translators);
  text += people('z:bookAuthors', publication.names('bookauthor'));
  const pdf = urls.pdf ?? (publication.preprintServer === 'arXiv' && arxiv && `https://arxiv.org/pdf/${arxiv}`);
  for (const keyword of publication.keywords) text += element('dc:subject', keyword);
  return `${text}${element('eprints:document_url', pdf)}\n</rdf:Description>\n</rdf:RDF>\n`;
}
