import { risPlugin } from '../../base/citation-js.js';
import { wordTable } from '../../base/collections.js';
import { messageOf, type Report, warning } from '../../base/diagnostic.js';
import { isObject } from '../../base/is-object.js';
import { escapeTex } from '../../text/to-tex.js';
import { entryFromCsl } from '../csl-item.js';
import { emptyFile, fieldAt, type RawEntry, type RawFile, type Span } from '../raw.js';
import type { Source } from '../source.js';
import { dateOf } from './date.js';
import { endsInsideRecord, recordsOf } from './records.js';
import { standardTags, type Tags } from './tags.js';

/**
 * citation-js expects a list for these tags. For any other tag it expects one value, even if the exporter repeats the
 * tag.
 */
const LISTS = new Set(['AU', 'A2', 'A3', 'A4', 'KW']);
/** Tags that citation-js drops for some record types, and the field for each. */
const FALLBACKS = wordTable(`TI title  AB abstract  N2 abstract  VL volume  IS number  PY year  Y1 year
  subtitle subtitle  eventtitle eventtitle  eid eid  pmid pmid`);

/**
 * Reads RIS. citation-js maps the tags to fields. The records are split here, so that each has a position and a broken
 * record does not affect the others.
 */
export function readRis(source: Source, report: Report): RawFile {
  const file = emptyFile(source);
  const records = recordsOf(source.text);
  records.forEach(({ start, lines }, index) => {
    const span = { source, start, end: records[index + 1]?.start ?? source.text.length };
    try {
      file.entries.push(entryFromTags(standardTags(lines), span));
    } catch (thrown) {
      const message = `this RIS record cannot be read and is left out (${messageOf(thrown)})`;
      report(warning('bad-ris', source.place(start), message, 'export it again'));
    }
  });
  file.isCutOff = endsInsideRecord(source.text, records);
  return file;
}

/** Puts braces around the name of an organisation. EndNote marks such a name with a final comma. */
const nameToTex = (name: string): string =>
  /^[^,]+ [^,]+,$| and /.test(name) ? `{${escapeTex(name.replace(/,$/, ''))}}` : escapeTex(name);

function entryFromTags(tags: Tags, span: Span): RawEntry {
  const first = (tag: string): string => tags.get(tag)?.[0] ?? '';
  const type = first('TY');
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
  // Names are taken from the tags, because our name parser handles particles, suffixes and organisations better.
  const names = (tag: string): string => tags.get(tag)?.map(nameToTex).join(' and ') ?? '';
  if (entry.type !== 'book' || !tags.has('A3')) put('editor', names('A2'));
  put('author', names('AU'));
  if (type === 'SLIDE') entry.type = 'talk';
  if (type === 'EDBOOK') put('ristype', type);
  // Some exporters have the whole range in SP, and its end again in EP.
  const pages = /\d ?[-–]+ ?\D?\d/.test(first('SP')) && first('SP').endsWith(first('EP')) ? ['SP'] : ['SP', 'EP'];
  if (tags.has('EP')) put('pages', escapeTex(pages.map(first).filter(Boolean).join('-')));
  put('date', dateOf(tags));
  for (const [tag, name] of FALLBACKS) {
    if (!has(name) && !(name === 'year' && has('date'))) put(name, escapeTex(first(tag)));
  }
  const translated = escapeTex(first('TT').replace(/^\[(.*)\]\.?$/, '$1'));
  if (!has('title')) put('title', translated);
  else if (translated && first('TT') !== first('TI')) put('titleaddon', `[${translated}]`);
  const venue = entry.type === 'article' ? 'journal' : entry.type.startsWith('in') && 'booktitle';
  if (venue && !has(venue)) put(venue, escapeTex(['BT', 'T2', 'JO', 'JA'].map(first).find(Boolean) ?? ''));
  if (!has('doi')) put('doi', first('DO'));
  if (!has('url')) put('url', first('UR'));
  // Reference managers put the path of the owner's private copy here, so only a web address is taken.
  const address = (tag: string): string =>
    tags.get(tag)?.find((text) => /^https?:\/\/(?!(?:dx\.)?doi\.org)/i.test(text)) ?? '';
  put('pdf', address('L1'));
  put(has('url') ? 'link' : 'url', address('L2'));
  return entry;
}
