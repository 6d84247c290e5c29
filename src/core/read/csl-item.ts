import { table, wordTable } from '../base/collections.js';
import { isObject } from '../base/is-object.js';
import { escapeTex } from '../text/to-tex.js';
import { fieldAt, type RawEntry, type Span } from './raw.js';
import { splitExtra } from './zotero-extra.js';

type Json = Readonly<Record<string, unknown>>;

const TYPES = wordTable(`article-journal article  article-magazine article  article-newspaper article  review article
  review-book article  journal-article article  paper-conference inproceedings  proceedings-article inproceedings
  book book  monograph book  classic book  chapter incollection  book-chapter incollection  entry incollection
  entry-encyclopedia incollection  entry-dictionary incollection  thesis thesis  report report  article preprint
  posted-content preprint  manuscript unpublished  speech talk  software software  dataset dataset
  patent patent  webpage online  post online  post-weblog online  pamphlet booklet  periodical periodical
  standard standard`);

const TEXT_FIELDS = wordTable(`title title  title-short shorttitle  container-title-short shortjournal
  collection-title series  volume volume  issue number  number number  collection-number number  page pages
  number-of-pages pagetotal  edition edition  chapter-number chapter  publisher-place address  event-title eventtitle
  event eventtitle  event-place venue  genre type  abstract abstract  keyword keywords  language language
  version version  status pubstate  ISBN isbn  ISSN issn  PMID pmid  PMCID pmcid  medium howpublished
  citation-label label  annote annote`);
const VERBATIM_FIELDS = wordTable('DOI doi  URL url');
const NAME_FIELDS = wordTable('author author  editor editor  translator translator  container-author bookauthor');
const DATE_FIELDS = wordTable('issued date  accessed urldate  event-date eventdate  original-date origdate');
const PUBLISHER_FIELDS = table({ thesis: 'school', report: 'institution' });

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.filter((item) => typeof item === 'string').join(', ');
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** Converts a CSL item to an entry with biblatex's field names. */
export function entryFromCsl(item: Json, span: Span): RawEntry {
  const type = TYPES.get(textOf(item.type).trim().toLowerCase()) ?? 'misc';
  const fields = new Map<string, string>();
  const add = (name: string, value: string): void => {
    if (value && !fields.has(name)) fields.set(name, value);
  };
  for (const [from, to] of NAME_FIELDS)
    add(to, Array.isArray(item[from]) ? item[from].map(nameToTex).join(' and ') : '');
  for (const [from, to] of TEXT_FIELDS) add(to, escapeTex(textOf(item[from])));
  const container = type === 'article' ? 'journal' : /^in|^book$/.test(type) ? 'booktitle' : 'howpublished';
  add(container, escapeTex(textOf(item['container-title'])));
  add(PUBLISHER_FIELDS.get(type) ?? 'publisher', escapeTex(textOf(item.publisher)));
  for (const [from, to] of DATE_FIELDS) add(to, dateToTex(item[from]));
  for (const [from, to] of VERBATIM_FIELDS) add(to, textOf(item[from]));
  if (item.note) {
    const { note, facts } = splitExtra(textOf(item.note));
    add('note', escapeTex(note));
    for (const [name, value] of facts) add(name, name === 'doi' ? value : escapeTex(value));
  }
  const key = textOf(item['citation-key']) || textOf(item.id);
  const otherFields = ownProperties(item).map(([name, value]) => fieldAt(span, name.toLowerCase(), escapeTex(value)));
  return { ...span, type, key, fields: [...fields].map(([name, value]) => fieldAt(span, name, value)), otherFields };
}

/** The user's own properties of an item: at its top level, under `custom`, or as lines of Zotero's Extra field. */
function ownProperties(item: Json): [name: string, value: string][] {
  const inExtra = [...textOf(item.note).matchAll(/^(?:tex\.)?(\w+) *[:=] *(\w+) *$/gm)].map(
    ([, name = '', value]) => [name, value] as const,
  );
  return [...Object.entries(item), ...Object.entries(isObject(item.custom) ? item.custom : {}), ...inExtra]
    .filter(([name, value]) => !TEXT_FIELDS.has(name) && value !== null && value !== undefined && !isObject(value))
    .map(([name, value]) => [name, String(value)]);
}

function nameToTex(name: unknown): string {
  if (!isObject(name)) return escapeTex(textOf(name));
  const text = (part: string): string => escapeTex(textOf(name[part]));
  const literal = text('literal') || text('name');
  if (literal) return literal === 'others' ? literal : `{${literal}}`;
  if (!text('given') && text('family').includes(' ')) return `{${text('family')}}`;
  const prefix = `${text('dropping-particle')} ${text('non-dropping-particle')}`.trim();
  const parts = { family: text('family'), given: text('given'), prefix, suffix: text('suffix') };
  return Object.entries(parts)
    .filter(([, value]) => value)
    .map(([part, value]) => `${part}={${value}}`)
    .join(', ');
}

function dateToTex(date: unknown): string {
  if (!isObject(date)) return escapeTex(textOf(date));
  const range: unknown[] = Array.isArray(date['date-parts']) ? date['date-parts'] : [];
  const iso = (range.some(Array.isArray) ? range.filter(Array.isArray) : [range]).map(partsToIso);
  return iso.filter(Boolean).join('/') || escapeTex(textOf(date.raw) || textOf(date.literal));
}

/**
 * `[2020, 3, 5]` gives "2020-03-05". The date ends before the first part that is a season or is not a number. A year
 * that is text, such as "in press", is kept as typed.
 */
function partsToIso(parts: readonly unknown[]): string {
  const end = parts.findIndex((part, index) => !Number(part) || (index === 1 && Number(part) > 12));
  if (end === 0) return escapeTex(textOf(parts[0]));
  return parts
    .slice(0, end < 0 ? undefined : end)
    .map((part, index) => String(Number(part)).padStart(index ? 2 : 4, '0'))
    .join('-');
}
