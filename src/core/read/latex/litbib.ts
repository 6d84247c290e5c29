import { wordTable } from '../../base/collections.js';
import { type Report, warning } from '../../base/diagnostic.js';
import { splitOutsideBraces } from '../../text/tex/braces.js';
import { TexCursor } from '../../text/tex/cursor.js';
import { placeOf, type RawEntry, type RawField } from '../raw.js';
import type { Source } from '../source.js';
import { findCommands, readKeyValues } from './key-values.js';

const LITBIB_COMMAND = /\\lit(?=\s*\{)/g;

const FIELDS = wordTable(`authors author  issue number  ineditors editor  inpages pages  publocation address
  pubpublisher publisher  addinetsrc url  addinetdate urldate  addnote note`);
/** Fields of the containing book or journal, which are used if the item has no such field of its own. */
const FALLBACKS = wordTable('inyear year  involume volume  inissue number  inisbn isbn  indoi doi');

export function readLitbib(source: Source, tex: string, report: Report): RawEntry[] {
  return findCommands(source, tex, LITBIB_COMMAND).map((command) => {
    const cursor = new TexCursor(command.text, command.name.length);
    cursor.skipSpace();
    const start = command.start + cursor.at + 1;
    const typed = readKeyValues(cursor.group() ?? '', { source, start }, report).filter(
      ({ value }) => value && !/^n\.[adt]\.?$/.test(value),
    );
    const key = cursor.group()?.trim();
    if (key === undefined) {
      report(warning('unclosed-entry', placeOf(command), 'this item has no {key} after it', 'check its braces'));
    }
    const type = typeOf(new Set(typed.map(({ name }) => name)));
    const fields = typed.map((field) => translate(field, type));
    for (const field of fields) {
      const fallback = FALLBACKS.get(field.name);
      if (fallback && !fields.some(({ name }) => name === fallback)) field.name = fallback;
    }
    return { source, start: command.start, end: command.start + cursor.at, type, key: key ?? '', fields };
  });
}

/** litbib has no entry types, so the type is inferred from the fields. */
function typeOf(names: ReadonlySet<string>): string {
  const isBookLike = ['ineditors', 'inisbn', 'isbn', 'pubpublisher'].some((name) => names.has(name));
  if (names.has('intitle')) return isBookLike && !names.has('inissue') ? 'incollection' : 'article';
  return isBookLike ? 'book' : names.has('addinetsrc') ? 'online' : 'misc';
}

function translate(field: RawField, type: string): RawField {
  if (field.name === 'intitle') return { ...field, name: type === 'article' ? 'journal' : 'booktitle' };
  const name = FIELDS.get(field.name) ?? field.name;
  return { ...field, name, value: name === 'author' || name === 'editor' ? joinNames(field.value) : field.value };
}

/** Converts litbib's name lists to BibTeX's: "Poe, A., Roe, B. & Doe, C." gives "Poe, A. and Roe, B. and Doe, C.". */
function joinNames(names: string): string {
  return splitOutsideBraces(names, /,?\s+(?:\\?&|and)\s+|;\s*/g)
    .flatMap((group) => {
      const parts = splitOutsideBraces(group, /,\s*/g);
      if (parts.length < 4 || parts.length % 2) return [group];
      return parts.flatMap((part, index) => (index % 2 ? [] : [`${part}, ${parts[index + 1]}`]));
    })
    .join(' and ');
}
