import type { EntryFields } from '../entry-fields.js';

/** "e01786-19" is no range: the American Society for Microbiology ends an article's number with its year. */
const ARTICLE_NUMBER = /^e\d{5}-\d\d$/;

/** The pages without a typed "pp.", with an en dash in each range. "7–7" is one page. */
export function pagesOf(entry: EntryFields): string {
  const raw = entry.raw('pages');
  if (ARTICLE_NUMBER.test(raw)) return raw;
  const pages = /^\d*(?:--\d+)?$/.test(raw)
    ? raw.replace('--', '–')
    : entry
        .text('pages')
        .replace(/^(?:pp?\.|pp |[Pp]ages?:? |S\. ) ?| ?(?:EP ?)?[-–]{1,3}$/g, '')
        .replace(/ ?[-–—‐−]+ ?/g, '–');
  return pages.replace(/^(\w{1,20})–\1$/, '$1');
}

const LABEL = /^(?:vol(?:ume)?|no|nr|number|issue|ch(?:ap(?:ter)?)?|v(?:er(?:sion)?)?)\.? ?(?=\d)/i;

/** A volume, issue, chapter or version without a typed label such as "vol.". */
export function numberIn(entry: EntryFields, name: string): string {
  const text = entry.text(name);
  if (name === 'version') return text.replace(LABEL, '');
  // RePEc gives the issue "C" to journals that have none.
  if (text === '0' || (text === 'C' && name === 'number')) return '';
  // Physicists cite the volume "08", which is a month, with its zero.
  if (/^\d*$/.test(text)) return text.length === 2 && name !== 'volume' ? String(Number(text)) : text;
  // The volume "16 (Suppl 1)" already holds the issue.
  if (name === 'number' && /^suppl/i.test(text) && entry.text('volume').includes(text)) return '';
  return text
    .replace(LABEL, '')
    .replace(/_(?=suppl)/i, ' ')
    .replace(/^(\d{1,3})-(?=\d{1,3}$)/, '$1–');
}

/** "2nd", where the field says "2nd ed.". */
export const editionOf = (entry: EntryFields): string =>
  entry.text('edition').replace(/^(\S+) (?:ed\.?|edn\.?|edition)$/i, '$1');
