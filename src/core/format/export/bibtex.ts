import { BIBLIOGRAPHIC_FIELDS } from '../../model/fields.js';
import type { Publication } from '../../model/publication.js';
import { textToTex, urlToTex } from '../../text/to-tex.js';
import { MONTH_MACROS, monthNumber } from '../../vocabulary/months.js';
import { NAME_FIELDS } from '../../vocabulary/names.js';
import { classicName, classicType, makeClassic, type TexFields } from './classic-bibtex.js';
import { typedUrlOf } from './record-values.js';
import { fieldTex, namesTex, pagesTex, texKey } from './tex-values.js';

/** Fields that an entry may have under another name. The export gives them their standard name. */
const FIELDS_WITH_ALIASES = [
  'editor',
  'journal',
  'address',
  'pages',
  'keywords',
  'holder',
  'origdate',
  'pmid',
  'pmcid',
];

/**
 * Writes a self-contained BibTeX entry: strings, crossrefs and macros are resolved, and the TeX is valid. Only
 * bibliographic fields are written, so private fields are never published.
 */
export function toBibtex(
  publication: Publication,
  { withAbstract = true, authors = publication.authors } = {},
): string {
  const { fields, date } = publication;
  const tex: TexFields = new Map();
  for (const name of fields.keys()) {
    if (name === 'author') tex.set(name, namesTex(authors));
    else if (name === 'text' && publication.type === 'bibitem') tex.set('note', fieldTex(publication, name));
    else if (BIBLIOGRAPHIC_FIELDS.has(name) && (withAbstract || name !== 'abstract')) {
      const classic = classicName(name, publication);
      tex.set(classic, valueTex(publication, classic === 'pages' ? classic : name));
    }
  }
  if (!tex.has('author')) tex.set('author', namesTex(authors));
  for (const name of FIELDS_WITH_ALIASES)
    if (!tex.has(name) && publication.field(name)) tex.set(name, valueTex(publication, name));
  // A year that was only derived from an arXiv number is not exported.
  const hasTypedDate = fields.has('date') || publication.field('eventdate') || publication.field('year');
  if (date && hasTypedDate && !tex.has('year')) tex.set('year', String(date.year));
  const month = date?.month && isPlainMonth(publication.text('month')) ? MONTH_MACROS[date.month - 1] : undefined;
  if (month) tex.set('month', month);
  const type = classicType(publication);
  makeClassic(tex, type, publication);

  let text = `@${type}{${texKey(publication)},\n`;
  for (const [name, value] of tex)
    if (value) text += name === 'month' && month ? `  month = ${month},\n` : `  ${name} = {${value}},\n`;
  return `${text}}\n`;
}

const isPlainMonth = (text: string): boolean => /^\d*$/.test(text) || monthNumber(text) !== undefined;

function valueTex(publication: Publication, name: string): string {
  if (NAME_FIELDS.has(name)) return namesTex(publication.names(name));
  if (name === 'pages') return pagesTex(publication);
  if (name === 'keywords')
    return textToTex(publication.keywords.join(publication.keywords.some((word) => word.includes(',')) ? '; ' : ', '));
  if (name === 'url') return urlToTex(typedUrlOf(publication));
  if (name === 'doi') return urlToTex(publication.doi ?? publication.verbatim(name));
  return name === 'eprint' ? urlToTex(publication.verbatim(name)) : fieldTex(publication, name);
}
