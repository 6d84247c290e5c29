import { risPlugin } from '../base/citation-js.js';
import { wordTable } from '../base/collections.js';
import { messageOf, type Report, warning } from '../base/diagnostic.js';
import { escapeTex } from '../text/to-tex.js';
import { entryFromCsl, isObject } from './csl-item.js';
import { emptyFile, fieldAt, type RawEntry, type RawFile, type Span } from './raw.js';
import type { Source } from './source.js';

export const RIS_RECORD = /^[ \t\ufeff]{0,9}TY[ \u00a0]{1,2}[-–—][ \u00a0]/gm;

/** Mail programs and web pages change the spaces and the dash. */
const TAG_LINE = /^([A-Z][A-Z\d])\s{1,2}[-–—](?:\s+(.*))?$/;

const RECORD_END = /^[ \t]{0,9}ER\b/m;

type Tags = Map<string, string[]>;

/** Tags that hold one value in citation-js's model, though exporters repeat them. */
const LISTS = new Set(['AU', 'A1', 'A2', 'A3', 'A4', 'ED', 'KW']);
/** What citation-js loses for some record types, and the field that takes it. */
const FALLBACKS = wordTable('TI title  T1 title  AB abstract  N2 abstract  VL volume  IS number  PY year  Y1 year');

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
  for (const line of record.split(/[\n\r]+/).map((text) => text.trim())) {
    const [, tag, value = ''] = TAG_LINE.exec(line) ?? [];
    if (tag === 'ER') break;
    if (tag) {
      last = tags.get(tag) ?? [];
      if (value) tags.set(tag, last).get(tag)?.push(value);
    } else if (line && last === tags.get('KW')) last.push(line);
    else if (line && last.length) last.push(`${last.pop()} ${line}`);
  }
  return tags;
}

function entryFromTags(tags: Tags, span: Span): RawEntry {
  const first = (tag: string): string => tags.get(tag)?.[0] ?? '';
  const record = Object.fromEntries([...tags].map(([tag, values]) => [tag, LISTS.has(tag) ? values : values[0]]));
  const item = risPlugin().input.data({ ...record, TY: first('TY').toUpperCase() }, '@ris/record');
  if (!isObject(item)) throw new Error('no fields');
  const entry = entryFromCsl({ ...item, id: first('ID') }, span);
  const put = (name: string, value: string): void => {
    if (value) entry.fields = [...entry.fields.filter((field) => field.name !== name), fieldAt(span, name, value)];
  };
  const has = (name: string): boolean => entry.fields.some((field) => field.name === name);
  const names = (...from: string[]): string =>
    from
      .flatMap((tag) => tags.get(tag) ?? [])
      .map((name) =>
        /^[^,]+ [^,]+,?$| and /.test(name) && /,$| and /.test(name)
          ? `{${escapeTex(name.replace(/,$/, ''))}}`
          : escapeTex(name),
      )
      .join(' and ');
  // Our own name rules know particles, suffixes and organisations.
  put('author', names('AU', 'A1'));
  if (entry.type !== 'book' || !tags.has('A3')) put('editor', names('A2', 'ED'));
  if (tags.has('EP')) put('pages', escapeTex([first('SP'), first('EP')].filter(Boolean).join('-')));
  const date = /^\d{4}\/\d/.test(first('DA')) ? first('DA') : first('PY') || first('Y1');
  if (/^\d{4}/.test(date))
    put(
      'date',
      date
        .match(/\d+/g)
        ?.slice(0, 3)
        .map((n) => n.padStart(2, '0'))
        .join('-') ?? '',
    );
  for (const [tag, name] of FALLBACKS) {
    if (!has(name) && !(name === 'year' && has('date'))) put(name, escapeTex(first(tag)));
  }
  const venue = entry.type === 'article' ? 'journal' : entry.type.startsWith('in') && 'booktitle';
  if (venue && !has(venue)) put(venue, escapeTex(['T2', 'JF', 'JO', 'BT', 'JA'].map(first).find(Boolean) ?? ''));
  if (!has('doi')) put('doi', first('DO'));
  if (!has('url')) put('url', first('UR'));
  return entry;
}
