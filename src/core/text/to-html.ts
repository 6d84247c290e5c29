import { escapeHtml } from './escape.js';
import type { Emphasis, Part, Rich } from './rich.js';

const TAGS: Readonly<Record<Exclude<Emphasis, 'italic'>, readonly [string, string]>> = {
  bold: ['<b>', '</b>'],
  smallcaps: ['<span class="bib-smallcaps">', '</span>'],
  code: ['<code>', '</code>'],
  underline: ['<u>', '</u>'],
  sup: ['<sup>', '</sup>'],
  sub: ['<sub>', '</sub>'],
  nocase: ['', ''],
};

export interface HtmlHooks {
  /** Returns the HTML for a named part, or undefined to get the default span. */
  part?(part: Part): string | undefined;
  cite?(key: string): Rich;
  /** Set while the content of a link is rendered, because links cannot be nested. */
  insideLink?: boolean;
}

export function toHtml(rich: Rich, hooks: HtmlHooks = {}): string {
  let html = '';
  for (const node of rich) {
    if (typeof node === 'string') html += escapeHtml(node);
    else if (node.kind === 'math') html += node.mathml;
    else if (node.kind === 'part') html += hooks.part?.(node) ?? classed(node.name, toHtml(node.children, hooks));
    else if (node.kind === 'cite') {
      html += `[${node.keys.map((key) => toHtml(hooks.cite?.(key) ?? [key], hooks)).join(', ')}]`;
    } else if (node.kind === 'link') {
      const content = toHtml(node.children, { ...hooks, insideLink: true });
      html += hooks.insideLink ? content : `<a href="${escapeHtml(node.href)}">${content}</a>`;
    } else if (node.kind === 'italic') html += `<i>${flipped(toHtml(node.children, hooks))}</i>`;
    else html += TAGS[node.kind][0] + toHtml(node.children, hooks) + TAGS[node.kind][1];
  }
  return html;
}

const UPRIGHT = '<i class="bib-upright">';

/** Swaps italic and upright text, because emphasis inside italics is shown upright. */
const flipped = (html: string): string =>
  html.includes('</i>')
    ? html.replace(/<i>|<i class="bib-upright">/g, (tag) => (tag === UPRIGHT ? '<i>' : UPRIGHT))
    : html;

/** Wraps HTML in an element with one of our classes: a link if there is an address, else a span. */
export const classed = (name: string, html: string, href?: string, attributes = ''): string =>
  href
    ? `<a class="bib-${name}" href="${escapeHtml(href)}"${attributes}>${html}</a>`
    : `<span class="bib-${name}"${attributes}>${html}</span>`;
