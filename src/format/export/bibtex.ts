import { table } from '../../base/collections.js';
import { BIBLIOGRAPHIC_FIELDS, NAME_FIELDS } from '../../model/fields.js';
import type { Publication } from '../../model/publication.js';
import { ENGLISH_MONTHS, monthNumber } from '../../read/months.js';
import { textToTex, urlToTex } from '../../text/to-tex.js';
import { safeUrl } from '../../text/url.js';
import { fieldTex, namesTex, pagesTex, texKey } from './tex-values.js';

const ALIASED = ['author', 'editor', 'journal', 'pages', 'keywords'];
const TYPES = table({ masterthesis: 'mastersthesis', bibitem: 'misc' });

/**
 * An entry that stands alone: strings, crossrefs and macros resolved, TeX made valid, and only bibliographic fields,
 * so nothing private can slip through.
 */
export function toBibtex(
  publication: Publication,
  { withAbstract = true, authors = publication.authors } = {},
): string {
  const { fields, date, type } = publication;
  let text = `@${TYPES.get(type) ?? type}{${texKey(publication)},\n`;
  const add = (name: string, value: string): void => {
    if (value) text += `  ${name} = {${value}},\n`;
  };
  for (const name of fields.keys()) {
    if (name === 'month' && date?.month && isPlainMonth(publication.text(name))) text += monthLine(date.month);
    else if (name === 'text' && type === 'bibitem') add('note', fieldTex(publication, name));
    else if (BIBLIOGRAPHIC_FIELDS.has(name) && (withAbstract || name !== 'abstract'))
      add(name, name === 'author' ? namesTex(authors) : valueTex(publication, name));
  }
  // BibTeX does not know biblatex's names for these, nor the exporters'.
  for (const name of ALIASED)
    if (!fields.has(name) && (name === 'author' || publication.field(name))) add(name, valueTex(publication, name));
  if (!fields.has('year') && date) add('year', String(date.year));
  if (type === 'phdthesis' && !fields.has('school')) add('school', fieldTex(publication, 'school'));
  return `${text}}\n`;
}

const isPlainMonth = (text: string): boolean => /^\d+$/.test(text) || monthNumber(text) !== undefined;

const monthLine = (month: number): string => `  month = ${ENGLISH_MONTHS[month - 1]?.slice(0, 3).toLowerCase()},\n`;

function valueTex(publication: Publication, name: string): string {
  if (name === 'author' || name === 'editor')
    return namesTex(name === 'author' ? publication.authors : publication.editors);
  if (NAME_FIELDS.has(name)) return namesTex(publication.names(name));
  if (name === 'pages') return pagesTex(publication);
  if (name === 'keywords')
    return textToTex(publication.keywords.join(publication.keywords.some((word) => word.includes(',')) ? '; ' : ', '));
  if (name !== 'doi' && name !== 'url' && name !== 'eprint') return fieldTex(publication, name);
  const value = (name === 'doi' && publication.doi) || publication.verbatim(name);
  // A `url` that is no address is a path on the author's machine.
  return name === 'url' && !safeUrl(value) ? '' : urlToTex(value);
}
