import { tableByValue } from '../../core/base/collections.js';
import { serverNamedIn } from '../../core/vocabulary/preprint-servers.js';
import { texOfMarkup } from './markup.js';

/** BibTeX fields with TeX values. No value is empty. */
export type Fields = Readonly<Record<string, string>>;

/** What a service says of a work. */
export interface Work {
  /** A BibTeX entry type. */
  type: string;
  fields: Fields;
  isPreprint?: boolean;
  /** Every year that is correct to cite: of online publication, of print, or of a later version. */
  years?: string[];
  /** The DOI of a preprint's published version. */
  publishedAs?: string;
  /** Present if the work is retracted. `notice` is the URL of the retraction notice, if known. */
  retraction?: { notice?: string };
}

export const nonEmptyFields = (fields: Readonly<Record<string, string | undefined | false>>): Fields =>
  Object.fromEntries(Object.entries(fields).filter((field): field is [string, string] => Boolean(field[1])));

/** The fields `year`, `month` and `day`, up to the first one that is missing or out of range. */
export function dateFields([year, month, day]: readonly unknown[]): Fields {
  const within = (part: unknown, most: number): string =>
    Number.isInteger(Number(part)) && Number(part) >= 1 && Number(part) <= most ? String(Number(part)) : '';
  const validYear = within(year, 2999);
  const validMonth = validYear && within(month, 12);
  return nonEmptyFields({ year: validYear, month: validMonth, day: validMonth && within(day, 31) });
}

/** "Master of Science", "Mestrado", "M.Sc." or "MPhil". */
const MASTER = /\b(?:master|magist|mestr|maestr|ma[iî]trise)|^m\.? ?(?:sc?|a|eng|phil)\b/i;
/** "Doctor of Philosophy", "Ph.D.", "Doctoral thesis" or "Doutorado", but not "Doctor of Education". */
const PHD = /\b(?:ph\.? ?d|d\.? ?phil|doctor of philosophy|do[ckut]{1,2}tora)|^doctor$/i;

/**
 * The entry type for a thesis with this degree. A degree other than a master's or a PhD is kept in the field `type`.
 */
export function thesisOf(degree: string): Work {
  const type = MASTER.test(degree) ? 'mastersthesis' : PHD.test(degree) ? 'phdthesis' : 'thesis';
  return { type, fields: nonEmptyFields({ type: type === 'thesis' && texOfMarkup(degree) }) };
}

const VENUE_FIELDS = tableByValue({
  journal: 'article',
  booktitle: 'inproceedings incollection',
  series: 'book proceedings',
  school: 'phdthesis mastersthesis thesis',
  institution: 'techreport',
});

/** The venue, in the field that BibTeX uses for this entry type. */
export const venueField = (type: string, venue: string): Fields =>
  nonEmptyFields({ [VENUE_FIELDS.get(type) ?? 'howpublished']: texOfMarkup(venue) });

/**
 * The venue of a preprint. An unknown server gets the prefix "Preprint, ", so that the entry is recognised as a
 * preprint.
 */
export const preprintFields = (server: string): Fields =>
  venueField('misc', serverNamedIn(server)?.before === '' ? server : server ? `Preprint, ${server}` : 'Preprint');
