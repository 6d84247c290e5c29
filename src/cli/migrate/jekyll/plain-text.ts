import { decodeEntities } from '../../../core/text/escape.js';

/** Removes HTML tags and Markdown link syntax: `<b>[Pond Lab](/lab/)</b>` gives `Pond Lab`. */
export const plainText = (html: string): string =>
  decodeEntities(html.replace(/<\/?[a-z][^>]*>/gi, '').replace(/\[([^\]]*)\]\([^)]*\)/g, '$1'))
    .replace(/\s+/g, ' ')
    .trim();
