import { table } from '../../core/base/collections.js';
import { serverNamedIn } from '../../core/vocabulary/preprint-servers.js';
import { texOfMarkup } from './markup.js';

/** BibTeX's fields, in TeX. None is empty. */
export type Fields = Readonly<Record<string, string>>;

/** What a service says of a work. */
export interface Work {
  /** A BibTeX entry type. */
  type: string;
  fields: Fields;
  isPreprint?: boolean;
  /** Each year that is right to cite: online, in print, or of a later version. */
  years?: string[];
  /** The DOI of a preprint's published version. */
  publishedAs?: string;
  /** Present if it is retracted, with the address of the notice if that is known. */
  retraction?: { notice?: string };
}

export const filled = (fields: Readonly<Record<string, string | undefined | false>>): Fields =>
  Object.fromEntries(Object.entries(fields).filter((field): field is [string, string] => Boolean(field[1])));

/** Stops at the first part that is out of range. */
export function dateFields([year, month, day]: readonly unknown[]): Fields {
  const within = (part: unknown, most: number): string =>
    Number.isInteger(Number(part)) && Number(part) >= 1 && Number(part) <= most ? String(Number(part)) : '';
  const parts = { year: within(year, 2999), month: within(month, 12), day: within(day, 31) };
  return filled({ ...parts, month: parts.year && parts.month, day: parts.year && parts.month && parts.day });
}

/** "Master of Science", "Mestrado", "M.Sc." or "MPhil". */
const MASTER = /\b(?:master|magist|mestr|maestr|ma[iî]trise)|^m\.? ?(?:sc?|a|eng|phil)\b/i;
/** "Doctor of Philosophy", "Ph.D.", "Doctoral thesis" or "Doutorado", but not "Doctor of Education". */
const PHD = /\b(?:ph\.? ?d|d\.? ?phil|doctor of philosophy|do[ckut]{1,2}tora)|^doctor$/i;

/** The type of a thesis for this degree. Any other degree is kept as it is named. */
export function thesisOf(degree: string): Work {
  const type = MASTER.test(degree) ? 'mastersthesis' : PHD.test(degree) ? 'phdthesis' : 'thesis';
  return { type, fields: filled({ type: type === 'thesis' && texOfMarkup(degree) }) };
}

const VENUE_FIELDS = table({
  article: 'journal',
  inproceedings: 'booktitle',
  incollection: 'booktitle',
  book: 'series',
  proceedings: 'series',
  phdthesis: 'school',
  mastersthesis: 'school',
  thesis: 'school',
  techreport: 'institution',
});

/** Where a work of this type has appeared. */
export const venueField = (type: string, venue: string): Fields =>
  filled({ [VENUE_FIELDS.get(type) ?? 'howpublished']: texOfMarkup(venue) });

/** A server that bibsite does not know gets the word "Preprint" before it, so that the entry is read as one. */
export const preprintFields = (server: string): Fields =>
  serverNamedIn(server)?.before === ''
    ? venueField('misc', server)
    : venueField('misc', server ? `Preprint, ${server}` : 'Preprint');
