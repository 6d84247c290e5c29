import { wordTable } from '../../base/collections.js';
import { type Report, warning } from '../../base/diagnostic.js';
import { splitOutsideBraces } from '../../text/tex/braces.js';
import { TexCursor } from '../../text/tex/cursor.js';
import { NAME_FIELDS } from '../../vocabulary/names.js';
import { placeOf, type RawEntry, type RawField } from '../raw.js';
import type { Source } from '../source.js';
import { type Command, findCommands, readKeyValues } from './key-values.js';

const AMSREFS_COMMAND = /\\(?:bib\*?|Define(?:Name|Journal|Publisher))(?=\s*\{)/g;

const TYPES = wordTable(`webpage online  miscellaneous misc  collection.article incollection
  proceedings.article inproceedings`);
const RENAMED = wordTable('place address  accessdate urldate  status pubstate  fulljournal fjournal');
const IN_BOOK = wordTable('title booktitle  subtitle booksubtitle  author bookauthor');
const IN_CONFERENCE = wordTable('title eventtitle  address venue  date eventdate');

/** Reads amsrefs' `\bib` items. `\bib*` items and definitions are not listed: they only supply data to other items. */
export function readAmsrefs(source: Source, tex: string, report: Report): RawEntry[] {
  const definitions = new Map<string, string[]>();
  const items: { entry: RawEntry; isListed: boolean }[] = [];
  for (const command of findCommands(source, tex, AMSREFS_COMMAND)) {
    const cursor = new TexCursor(command.text, command.name.length);
    const key = cursor.argument().trim();
    if (command.name.startsWith('\\Define')) {
      const values = [cursor.group(), cursor.group(), cursor.group()].map((value) => value ?? '');
      definitions.set(`${command.name.slice(7).toLowerCase()} ${key}`, values);
    } else items.push({ entry: readItem(command, cursor, key, report), isListed: command.name === '\\bib' });
  }
  const byKey = new Map(items.map(({ entry }) => [entry.key, entry.fields]));

  // The fields that `book`, `conference` or `xref` stands for. The value is a list of fields, a key or a title.
  const nested = (field: RawField): RawField[] => {
    if (field.name !== 'xref' && field.value.includes('=')) {
      return readKeyValues(field.value, { source, start: field.valueStart + 1 }, report);
    }
    const fields = byKey.get(field.value.trim());
    if (fields) return fields;
    if (field.name !== 'xref') return [{ ...field, name: 'title' }];
    report(
      warning('dangling-crossref', placeOf(field), `no item has the key "${field.value}"`, 'check the key in xref'),
    );
    return [];
  };

  return items
    .filter(({ isListed }) => isListed)
    .map(({ entry }) => {
      const own = entry.fields.filter((field) => !/^(?:xref|book|conference)$/.test(field.name));
      let fields = own;
      for (const field of entry.fields.filter((candidate) => !own.includes(candidate))) {
        const isInBook = field.name === 'book' || own.some(({ name }) => name === 'title');
        const names = field.name === 'conference' ? IN_CONFERENCE : isInBook ? IN_BOOK : undefined;
        const inner = nested(field).map((each) => ({ ...each, name: names?.get(each.name) ?? each.name }));
        const taken = new Set(fields.map(({ name }) => name));
        fields = [...fields, ...inner.filter(({ name }) => !taken.has(name) && name !== 'xref')];
      }
      const resolved = joinRepeats(fields.flatMap((field) => translate(field, definitions)));
      return { ...entry, type: typeOf(entry.type, resolved), fields: resolved };
    });
}

function readItem(command: Command, cursor: TexCursor, key: string, report: Report): RawEntry {
  const { source, start } = command;
  const type = cursor.argument().trim().toLowerCase();
  cursor.skipSpace();
  const listStart = start + cursor.at + 1;
  const list = cursor.group() ?? '';
  if (listStart + list.length >= command.end) {
    report(warning('unclosed-entry', placeOf(command), 'this item is not closed', 'check its braces'));
  }
  const fields = readKeyValues(list, { source, start: listStart }, report);
  return { source, start, end: start + cursor.at, key, type: TYPES.get(type) ?? type, fields };
}

function typeOf(type: string, fields: readonly RawField[]): string {
  const has = (name: string): boolean => fields.some((field) => field.name === name);
  if (type !== 'article' || has('journal')) return type;
  return has('eventtitle') ? 'inproceedings' : has('booktitle') ? 'incollection' : type;
}

function translate(field: RawField, definitions: ReadonlyMap<string, string[]>): RawField[] {
  const as = (name: string, value: string | undefined): RawField[] => (value ? [{ ...field, name, value }] : []);
  const defined = definitions.get(`${NAME_FIELDS.has(field.name) ? 'name' : field.name} ${field.value.trim()}`);
  if (NAME_FIELDS.has(field.name)) return as(field.name, bibtexName(defined?.[0] ?? field.value));
  if (defined && field.name === 'journal') {
    return [...as('journal', defined[1]), ...as('fjournal', defined[2]), ...as('issn', defined[0])];
  }
  if (defined) return [...as('publisher', defined[1] || defined[0]), ...as('address', defined[2])];
  if (field.name === 'review') {
    const [, service, number] = /\\(MR|Zbl)\s*\{([^{}]*)\}/.exec(field.value) ?? [];
    return service ? as(service === 'MR' ? 'mrnumber' : 'zbl', number) : [field];
  }
  return as(RENAMED.get(field.name) ?? field.name, field.value);
}

/** Converts an amsrefs name to BibTeX's order: "Poe, Ann, Jr." gives "Poe, Jr., Ann". */
function bibtexName(name: string): string {
  if (/^\\etal(?:text)?\b/.test(name)) return 'others';
  const [family, given, suffix] = splitOutsideBraces(name, /,\s*/g);
  if (given === undefined) return /\s/.test(name) ? `{${name}}` : name;
  return suffix ? `${family}, ${suffix}, ${given}` : name;
}

/** amsrefs repeats a field for each author. This joins repeated fields into one. */
function joinRepeats(fields: readonly RawField[]): RawField[] {
  const joined = new Map<string, RawField>();
  for (const field of fields) {
    const first = joined.get(field.name);
    if (!first) joined.set(field.name, { ...field });
    else if (NAME_FIELDS.has(field.name)) first.value += ` and ${field.value}`;
    else if (/^(?:is[bs]n|review|note)$/.test(field.name)) first.value += `, ${field.value}`;
  }
  return [...joined.values()];
}
