import type { EntryFields } from '../entry-fields.js';

/** One article's number at journals of the American Society for Microbiology, which ends in its year. */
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
