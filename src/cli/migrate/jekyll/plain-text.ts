import { decodeEntities } from '../../../core/text/escape.js';

/** A line of HTML or Markdown, without its tags and links. */
export const plainText = (html: string): string =>
  decodeEntities(html.replace(/<\/?[a-z][^>]*>/gi, '').replace(/\[([^\]]*)\]\([^)]*\)/g, '$1'))
    .replace(/\s+/g, ' ')
    .trim();
