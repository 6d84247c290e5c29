import { risPlugin } from '../base/citation-js.js';
import { wordTable } from '../base/collections.js';
import { messageOf, type Report, warning } from '../base/diagnostic.js';
import { isObject } from '../base/is-object.js';
import { escapeTex } from '../text/to-tex.js';
import { entryFromCsl } from './csl-item.js';
import { emptyFile, fieldAt, type RawEntry, type RawFile, type Span } from './raw.js';
import type { Source } from './source.js';

export const RIS_RECORD = /^[ \t\ufeff]{0,9}TY[ \u00a0]{1,2}[-–—][ \u00a0]/gm;

/** Mail programs and web pages change the spaces and the dash. */
const TAG_LINE = /^([A-Z][A-Z\d])\s{1,2}[-–—](?:\s+(.*))?$/;

const RECORD_END = /^[ \t]{0,9}ER\b/m;

type Tags = Map<string, string[]>;

/** citation-js takes a list for these tags, and one value for any other, though exporters repeat those too. */
const LISTS = new Set(['AU', 'A2', 'A3', 'A4', 'KW']);
/** Old and new tags for one thing, which some exporters mix in one record. */
const SYNONYMS = wordTable('A1 AU  ED A2  T1 TI');
/** Notes that a reference manager keeps for its owner. */
const PRIVATE = ['N1', 'RN'];
/** What citation-js loses for some record types, and the field that takes it. */
const FALLBACKS = wordTable('TI title  AB abstract  N2 abstract  VL volume  IS number  PY year  Y1 year');

/** Splits the records ourselves, for positions and so that a broken one costs no other. citation-js maps the tags. */
export function readRis(source: Source, report: Report): RawFile {
  const file = emptyFile(source);
  const starts = Array.from(source.text.matchAll(RIS_RECORD), (match) => match.index);
  starts.forEach((start, index) => {
    const span = { source, start, end: starts[index + 1] ?? source.text.length };
    try {
      file.entries.push(entryFromTags(tagsOf(source.text.slice(start, span.end)), span));
    } catch (thrown) {
      const message = `this RIS record cannot be read and is left out (${messageOf(thrown)})`;
      report(warning('bad-ris', source.place(start), message, 'export it again'));
    }
  });
  file.isCutOff = endsInsideRecord(source.text, starts);
  return file;
}

function endsInsideRecord(text: string, starts: readonly number[]): boolean {
  const last = text.slice(starts.at(-1));
  if (RECORD_END.test(last)) return /[\n\r]T(?:Y[ -]{0,3})?$/.test(last.trimEnd());
  // Some exporters end no record at all.
  return starts.length === 1 || RECORD_END.test(text);
}

function tagsOf(record: string): Tags {
  const tags: Tags = new Map();
  let last: string[] = [];
  for (const line of record.split(/[\n\r\u0085\u2028\u2029]+/).map((text) => text.trim())) {
    const [, typed, value = ''] = TAG_LINE.exec(line) ?? [];
    if (typed === 'ER') break;
    if (typed) {
      const tag = SYNONYMS.get(typed) ?? typed;
      last = tags.get(tag) ?? [];
      if (!value) continue;
      last.push(value);
      tags.set(tag, last);
    } else if (line && last === tags.get('KW')) last.push(line);
    else if (line && last.length) last.push(`${last.pop()} ${line}`);
  }
  for (const tag of PRIVATE) tags.delete(tag);
  return tags;
}

/** EndNote ends the name of an organisation with a comma. */
const nameToTex = (name: string): string =>
  /^[^,]+ [^,]+,$| and /.test(name) ? `{${escapeTex(name.replace(/,$/, ''))}}` : escapeTex(name);

function entryFromTags(tags: Tags, span: Span): RawEntry {
  const first = (tag: string): string => tags.get(tag)?.[0] ?? '';
  const type = first('TY').toUpperCase();
  const record = Object.fromEntries([...tags].map(([tag, values]) => [tag, LISTS.has(tag) ? values : values[0]]));
  // citation-js would take the translated title for the title.
  delete record.TT;
  const item = risPlugin().input.data({ ...record, TY: type === 'EDBOOK' ? 'BOOK' : type }, '@ris/record');
  if (!isObject(item)) throw new Error('no fields');
  const entry = entryFromCsl({ ...item, id: first('ID'), author: undefined }, span);
  const put = (name: string, value: string): void => {
    if (value) entry.fields = [...entry.fields.filter((field) => field.name !== name), fieldAt(span, name, value)];
  };
  const has = (name: string): boolean => entry.fields.some((field) => field.name === name);
  // Our own name rules know particles, suffixes and organisations.
  const names = (tag: string): string => tags.get(tag)?.map(nameToTex).join(' and ') ?? '';
  if (entry.type !== 'book' || !tags.has('A3')) put('editor', names('A2'));
  put('author', names('AU'));
  if (type === 'SLIDE') entry.type = 'talk';
  if (type === 'EDBOOK') put('ristype', type);
  if (tags.has('EP')) put('pages', escapeTex([first('SP'), first('EP')].filter(Boolean).join('-')));
  const date = /^\d{4}\/\d/.test(first('DA')) ? first('DA') : first('PY') || first('Y1');
  const numbers = /^\d{4}/.test(date) ? (date.match(/\d+/g) ?? []).slice(0, 3) : [];
  put('date', numbers.map((number) => number.padStart(2, '0')).join('-'));
  for (const [tag, name] of FALLBACKS) {
    if (!has(name) && !(name === 'year' && has('date'))) put(name, escapeTex(first(tag)));
  }
  const translated = escapeTex(first('TT').replace(/^\[(.*)\]\.?$/, '$1'));
  if (!has('title')) put('title', translated);
  else if (translated && first('TT') !== first('TI')) put('titleaddon', `[${translated}]`);
  const venue = entry.type === 'article' ? 'journal' : entry.type.startsWith('in') && 'booktitle';
  if (venue && !has(venue)) put(venue, escapeTex(['T2', 'JF', 'JO', 'BT', 'JA'].map(first).find(Boolean) ?? ''));
  if (!has('doi')) put('doi', first('DO'));
  if (!has('url')) put('url', first('UR'));
  return entry;
}
