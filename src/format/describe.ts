import { table } from '../base/collections.js';
import { dateParts } from '../model/dates.js';
import type { Kind } from '../model/kinds.js';
import { onlyAddresses } from '../model/links/link-fields.js';
import type { Publication } from '../model/publication.js';
import type { ListOptions } from '../options/schema.js';
import { plainText, type Rich } from '../text/rich.js';
import type { Word } from '../words/en.js';
import type { Language } from '../words/language.js';

/** Kinds whose venue is also their publisher. */
const SELF_PUBLISHED = new Set<Kind>(['thesis', 'report', 'preprint']);
const WITH_GENRE = new Set<Kind>([
  'thesis',
  'report',
  'patent',
  'standard',
  'software',
  'dataset',
  'talk',
  'unpublished',
  'other',
]);

/** Entry types, and biblatex's keys for the `type` field. */
const GENRES = table<Word>({
  phdthesis: 'phdThesis',
  mathesis: 'mastersThesis',
  mastersthesis: 'mastersThesis',
  masterthesis: 'mastersThesis',
  bathesis: 'bachelorsThesis',
  bachelorsthesis: 'bachelorsThesis',
  bachelorthesis: 'bachelorsThesis',
  techreport: 'report',
  resreport: 'report',
  software: 'software',
  datacd: 'dataset',
});

/** "PhD thesis", "Technical report". Empty for kinds that need no such word. */
export function genreOf(publication: Publication, language: Language): string {
  const { kind, type } = publication;
  if (!WITH_GENRE.has(kind)) return '';
  const typed = publication.text('type');
  const word = GENRES.get(typed || type) ?? (/^patent(?:req)?[a-z]{0,2}$/.test(typed) ? 'patent' : undefined);
  if (word) return language.form(word);
  return typed || (kind === 'other' || kind === 'unpublished' || type === 'manual' ? '' : language.form(kind));
}

export function dateText({ date }: Publication, language: Language, months: ListOptions['months'] = 'full'): string {
  if (!date) return '';
  const { year, month, end } = date;
  if (!month || months === 'none' || year < 1) return end && end.year !== year ? `${year}–${end.year}` : String(year);
  return language.date(dateParts(date), end?.month ? dateParts(end) : undefined, months === 'full' ? 'long' : 'short');
}

/** A field's text, unless it only holds addresses, which are shown as links. */
export function proseOf(publication: Publication, name: string): Rich {
  const rich = publication.rich(name);
  return rich.length && onlyAddresses(rich) ? [] : rich;
}

/** The note, without what databases put there about themselves. */
export function noteOf(publication: Publication): Rich {
  const note = proseOf(publication, 'note');
  const isNoise = /^(?:cited by:? ?\(?(?:\d|since)|export date:|publisher: |_eprint: |arxiv: ?\S+(?: \[\S+\])?$)/i;
  return note.length && isNoise.test(plainText(note)) ? [] : note;
}

export function pageRange({ pages }: Publication): [first: string, last: string] {
  const [, first = '', last = ''] = /^([^–,]*)(?:–([^–,]*))?/.exec(pages) ?? [];
  return [first, last];
}

/** Who put the work out: its publisher, or the school, institution or server in that role. */
export function publisherOf(publication: Publication): string {
  const isOwnOutlet = SELF_PUBLISHED.has(publication.kind);
  return (
    (isOwnOutlet && plainText(publication.venue)) || publication.text('publisher') || publication.text('organization')
  );
}

/** The journal or book that holds the work. */
export const containerOf = (publication: Publication): Rich =>
  SELF_PUBLISHED.has(publication.kind) ? [] : publication.venue;
