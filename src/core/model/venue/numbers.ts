import { capitalised } from '../../text/fold.js';
import type { EntryFields } from '../entry-fields.js';

/** "e01786-19" is not a range: the American Society for Microbiology ends an article's number with its year. */
const ARTICLE_NUMBER = /^e\d{5}-\d\d$/;

/** The number of a paper in a session, such as "P014-07" or "2-2-5". */
const PAPER_NUMBER = /^(?:[A-Z]+\d\w*-0\d+|\w+-\d+-\d+)$/;

/** A label before the page numbers, as in "pp. 7" and the German "S. 7". */
const PAGE_LABEL = /^(?:pp?\.|pp |[Pp]ages?:? |S\. ) ?/;
/** A range whose last page is missing from the database: "7-", "7 EP -", "7-+". */
const OPEN_END = / ?(?:EP ?)?[-–]{1,3}[+&]?$/;

/** The pages without a label, with an en dash in each range. "7–7" is one page. */
export function pagesOf(entry: EntryFields): string {
  const raw = entry.raw('pages');
  if (ARTICLE_NUMBER.test(raw) || PAPER_NUMBER.test(raw)) return raw;
  // IEEE gives the pages 1–1 to an article that is not yet in an issue.
  if (/^1-+1$/.test(raw) && entry.has('journal') && !entry.has('volume')) return '';
  const pages = /^\d*(?:--\d+)?$/.test(raw)
    ? raw.replace('--', '–')
    : entry
        .text('pages')
        .replace(PAGE_LABEL, '')
        .replace(OPEN_END, '')
        .replace(/(?<=[\d)])\.$/, '')
        .replace(/ ?[-–—‐−]+ ?/g, '–');
  return pages.replace(/^(\w{1,20})–\1$/, '$1');
}

const LABEL = /^(?:vol(?:ume)?|no|nr|number|issue|ch(?:ap(?:ter)?)?|v(?:er(?:sion)?)?)\.? ?(?=\d)/i;
/** Words that Scopus writes in capitals. Other words in capitals are acronyms, such as the issue "POPL". */
const UPPER_CASE_WORD =
  /\b(?:SUPP(?:L|LEMENT)?|PART|PT|SPEC(?:IAL)?|ISS(?:UE)?|SPRING|SUMMER|FALL|AUTUMN|WINTER)(?![A-Z])/g;

/** A volume, issue, chapter or version without a typed label such as "vol.". */
export function numberIn(entry: EntryFields, name: string): string {
  const text = entry.text(name);
  if (name === 'version') return text.replace(LABEL, '');
  // RePEc gives the issue "C" to journals that have none.
  if (!text || text === '0' || (text === 'C' && name === 'number')) return '';
  // The volumes "16 (Suppl 1)" and "16(2)" already hold the issue.
  if (name === 'number' && entry.text('volume').includes(/^suppl/i.test(text) ? text : `(${text})`)) return '';
  // A volume keeps its leading zero, because some physics journals use the month as the volume, as in "08".
  if (/^\d*$/.test(text)) return text.length === 2 && name !== 'volume' ? String(Number(text)) : text;
  return text
    .replace(LABEL, '')
    .replace(/_(?=suppl)|(?<=suppl\w{0,5})_/gi, ' ')
    .replace(UPPER_CASE_WORD, (word) => capitalised(word.toLowerCase()))
    .replace(/^(\d{1,3})-(?=\d{1,3}$)/, '$1–');
}

/** The edition without its label or ending: "2nd" and "2nd ed." both give "2". */
export const editionOf = (entry: EntryFields): string =>
  entry
    .text('edition')
    .replace(/^(\S+) (?:ed\.?|edn\.?|edition)$/i, '$1')
    .replace(/^(\d+)(?:st|nd|rd|th)$/, '$1');
