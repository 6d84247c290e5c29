// We cannot know whether a host's layout escapes `title` and `description`: Nunjucks does, unless the layout says `safe`,
// and Liquid does not. So the layout gets a text that is harmless anywhere, and the finished page gets the real text back.

import { escapeHtml } from '../core/text/escape.js';

const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '<': '＜',
  '>': '＞',
  '"': '”',
  "'": '’',
  '`': '‘',
  '\\': '＼',
  '{': '｛',
  '}': '｝',
};

const OPENING_QUOTE = /(?<![^\s([{—"'])["'](?=[^\s,.;:)])/g;

/** Replaces each character that is special in HTML, a script or a template: `p<0.05 "enough"` gives `p＜0.05 “enough”`. */
export const harmless = (text: string): string =>
  text
    .replace(OPENING_QUOTE, (quote) => (quote === '"' ? '“' : '‘'))
    .replace(/[<>"'`\\{}]/g, (char) => LOOK_ALIKES[char] ?? char);

/** A script, a style sheet, a tag, or the text between tags. */
const HTML_PART = /<(script|style)\b[\s\S]*?<\/\1|<(?:"[^"]*"|'[^']*'|[^>"'])*>|[^<]+/gi;

/**
 * Replaces the harmless form of `text` with the real, escaped text, between tags and in meta tags. Scripts and other
 * attributes are left alone, because the text may be part of code there.
 */
export function withRealText(html: string, text: string): string {
  const [harmlessText, real] = [harmless(text), escapeHtml(text).replaceAll("'", '&#39;')];
  return html.replace(HTML_PART, (part) =>
    /^<(?!meta\s)/i.test(part)
      ? part
      : part.replaceAll(escapeHtml(harmlessText), () => real).replaceAll(harmlessText, () => real),
  );
}
