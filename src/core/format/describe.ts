import { table, wordSet } from '../base/collections.js';
import { dateParts } from '../model/dates.js';
import type { Kind } from '../model/kinds.js';
import { fullName } from '../model/names/name.js';
import type { AnyEntry } from '../model/publication.js';
import { defaultOf } from '../options/schema.js';
import { capitalised } from '../text/fold.js';
import { filled, italic, joinRich, plainText, type Rich } from '../text/rich.js';
import { namesSeason } from '../vocabulary/months.js';
import type { Word } from '../words/en.js';
import type { Language } from '../words/language.js';

/** Kinds whose venue is also their publisher. */
const SELF_PUBLISHED = new Set<Kind>(['thesis', 'report', 'preprint']);
const WITHOUT_GENRE = wordSet('book article inproceedings chapter proceedings preprint online');

/** The genre word for an entry type, or for one of biblatex's keys in the `type` field. */
const GENRES = table<Word>({
  phdthesis: 'phdThesis',
  mathesis: 'mastersThesis',
  mastersthesis: 'mastersThesis',
  masterthesis: 'mastersThesis',
  bathesis: 'bachelorsThesis',
  bachelorsthesis: 'bachelorsThesis',
  bachelorthesis: 'bachelorsThesis',
  techreport: 'report',
  resreport: 'researchReport',
  habilitation: 'habilitation',
  poster: 'poster',
  software: 'software',
  datacd: 'dataset',
});

/** biblatex's keys for a patent or a patent application, with an optional country: `patent`, `patreq`, `patentde`. */
const PATENT_KEY = /^pat(ent|req)([a-z]{2})?$/;

/** The kind of work in words, such as "PhD thesis" or "Technical report". Empty for articles, books and the like. */
export function genreOf(publication: AnyEntry, language: Language): string {
  const { kind, type } = publication;
  if (WITHOUT_GENRE.has(kind)) return '';
  const typed = publication.text('type');
  const patent = PATENT_KEY.exec(typed)?.[1];
  const word = patent ? (patent === 'req' ? 'patentApplication' : 'patent') : GENRES.get(typed || type);
  if (word) return language.form(word);
  if (typed) return typed.replace(/[,;:]$/, '');
  // If another field names the kind, as `note = {Working paper}` does, do not call the work a technical report.
  if (kind === 'report' && publication.kindField && publication.kindField !== 'howpublished')
    return publication.kindField === 'note' ? publication.text('note') : '';
  if (kind === 'talk' && /^poster\b/i.test(publication.text('note') || publication.text('howpublished')))
    return language.form('poster');
  const isVague = kind === 'other' || kind === 'unpublished' || (type === 'manual' && kind === 'report');
  return isVague ? '' : language.form(kind);
}

/** Turns biblatex's list "A and B and C" into "A, B and C". */
export function withOneAnd(list: string): string {
  const last = list.lastIndexOf(' and ');
  return last < 0 ? list : list.slice(0, last).replaceAll(' and ', ', ') + list.slice(last);
}

/** The countries in which a patent is valid. biblatex's keys, such as `countryde`, become country names. */
export function patentCountryOf(publication: AnyEntry, language: Language): string {
  const country = (code: string): string => language.nameOf('region', code === 'uk' ? 'GB' : code.toUpperCase());
  const typed = publication.text('nationality') || publication.text('country') || publication.text('address');
  const code = PATENT_KEY.exec(publication.text('type'))?.[2];
  if (!typed) return code ? country(code) : '';
  return withOneAnd(typed.replace(/\bcountry([a-z]{2})\b/g, (_, key: string) => country(key)));
}

/** "Review of Ines Ashgrove, Deep Mud". Empty if the entry has no `reviewedtitle`. */
export function reviewOf(publication: AnyEntry, language: Language): Rich {
  if (!publication.fields.has('reviewedtitle')) return [];
  const authors = publication.names('reviewedauthor').names.map((name) => [fullName(name)]);
  return filled(language.words.reviewOf, joinRich([...authors, italic(publication.rich('reviewedtitle'))], ', '));
}

/**
 * The title to show. An untitled review gets "Review of …" in the page's language, so that it is not mistaken for the
 * book.
 */
export const titleOf = (publication: AnyEntry, language: Language): Rich =>
  publication.title.length || !publication.fields.has('reviewedtitle')
    ? publication.heading
    : reviewOf(publication, language);

/** biblatex numbers the seasons from 21. */
const SEASONS = table<Word>({ 21: 'spring', 22: 'summer', 23: 'autumn', 24: 'winter' });

/** The year, with the season if the entry gives one: "Spring 2004". A season typed as a word is not translated. */
function withSeason(publication: AnyEntry, year: number, language: Language): string {
  const month = publication.text('month');
  const typed = publication.raw('date') || publication.raw('year');
  if (!month && typed.length <= 4) return String(year);
  const word = SEASONS.get(month || (/^\d{4}-(\d\d)$/.exec(publication.raw('date'))?.[1] ?? ''));
  if (word) return language.say(word, String(year));
  const name = (month || typed).replace(/,? \d{4}$/, '');
  const isSeason = /^[a-zà-ÿ]+(?:[/–-][a-zà-ÿ]+)?$/i.test(name) && namesSeason(name);
  return isSeason ? `${capitalised(name)} ${year}` : String(year);
}

export function dateText(publication: AnyEntry, language: Language, months = defaultOf('months')): string {
  const { date } = publication;
  if (!date) return '';
  const { year, month, end } = date;
  if (!month && !end && months !== 'none') return withSeason(publication, year, language);
  if (!month || months === 'none' || year < 1) return end && end.year !== year ? `${year}–${end.year}` : String(year);
  return language.date(dateParts(date), end?.month ? dateParts(end) : undefined, months === 'full' ? 'long' : 'short');
}

/** The first and last page of the first range: "3–7, 9" gives ["3", "7"]. */
export function pageRange({ pages }: AnyEntry): [first: string, last: string] {
  const [, first = '', last = ''] = /^([^–,]*)(?:–([^–,]*))?/.exec(pages) ?? [];
  return [first, last];
}

/** The publisher. For a thesis, report or preprint, this is the school, institution or server. */
export function publisherOf(publication: AnyEntry): string {
  const isOwnVenue = SELF_PUBLISHED.has(publication.kind);
  return (
    (isOwnVenue && plainText(publication.venue)) || publication.text('publisher') || publication.text('organization')
  );
}

/** The journal or book that contains the work. */
export const containerOf = (publication: AnyEntry): Rich =>
  SELF_PUBLISHED.has(publication.kind) ? [] : publication.venue;

export const containerName = (publication: AnyEntry): string => plainText(containerOf(publication));
