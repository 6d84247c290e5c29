import { table } from '../base/collections.js';
import type { Name } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { escapeHtml } from '../text/escape.js';
import { type Part, plainText, type Rich, type RichNode } from '../text/rich.js';
import { classed, type HtmlHooks, toHtml } from '../text/to-html.js';
import type { Language } from '../words/language.js';
import { personAt } from './styles/style.js';

/** How the references of one list are linked and shortened. */
export interface Decoration {
  language: Language;
  maxAuthors: number;
  /** The user's wording for marks. */
  legend: Readonly<Record<string, string>>;
  isMe(name: Name): boolean;
  personUrl(name: Name): string | undefined;
  /** For a venue, publisher or institution. */
  outletUrl(text: string): string | undefined;
  cite(key: string): Rich;
}

export interface ReferenceLinks {
  title?: string;
  /** A page that lists all authors, for lists too long to fold into this one. */
  allAuthors?: string;
  hasSameAuthors?: boolean;
}

const MAX_FOLDED_NAMES = 200;
const OUTLETS = new Set(['venue', 'publisher', 'organization', 'series']);
const ANNOTATION_SYMBOLS = table({ corresponding: '✉', equal: '*', equalcontrib: '*', first: '*', jointfirst: '*' });

/** What is printed for a mark. A word from `author+an` is printed only if it has a symbol or is in the legend. */
export const markSymbol = (mark: string, legend: Decoration['legend']): string | undefined =>
  ANNOTATION_SYMBOLS.get(mark) ?? (/\p{L}{2}/u.test(mark) && !Object.hasOwn(legend, mark) ? undefined : mark);

/** Turns a style's output into HTML. */
export class ReferenceHtml implements HtmlHooks {
  constructor(
    private readonly publication: Publication,
    private readonly decoration: Decoration,
    private readonly links: ReferenceLinks = {},
  ) {}

  html(rich: Rich): string {
    return toHtml(rich, this);
  }

  cite(key: string): Rich {
    return this.decoration.cite(key);
  }

  part(part: Part): string | undefined {
    if (part.name === 'name') return this.person(part);
    if (part.name === 'authors')
      return this.links.hasSameAuthors ? classed('authors bib-dash', '———') : this.authors(part.children);
    const href =
      part.name === 'title'
        ? this.links.title
        : OUTLETS.has(part.name) && this.decoration.outletUrl(plainText(part.children));
    return href ? classed(part.name, toHtml(part.children, { insideLink: true }), href) : undefined;
  }

  private person({ index, children }: Part): string | undefined {
    const name = personAt(this.publication, index);
    if (!name) return undefined;
    const { legend } = this.decoration;
    const isMe = this.decoration.isMe(name) || name.marks.includes('highlight');
    const html = classed(isMe ? 'name bib-me' : 'name', toHtml(children), this.decoration.personUrl(name));
    if (!name.marks.length) return html;
    const symbols = name.marks.map((mark) => markSymbol(mark, legend)).filter(Boolean);
    return symbols.length ? `${html}<sup class="bib-mark">${escapeHtml(symbols.join(','))}</sup>` : html;
  }

  /** Folds away each run of two or more names past the limit. The owner is never in one. */
  private authors(nodes: Rich): string | undefined {
    const { maxAuthors, isMe } = this.decoration;
    if (!maxAuthors || this.publication.creators.names.length <= maxAuthors + 1) return undefined;
    const names = [...nodes.entries()].filter((pair): pair is [number, Part] => isName(pair[1]));
    const runs: number[][] = [[]];
    for (const [at, { index }] of names.slice(maxAuthors)) {
      const name = personAt(this.publication, index);
      if (name && isMe(name)) runs.push([]);
      else runs.at(-1)?.push(at);
    }
    let html = '';
    let done = 0;
    for (const run of runs.filter(({ length }) => length > 1)) {
      const [start = 0] = run;
      const end = (run.at(-1) ?? 0) + 1;
      html += this.html(nodes.slice(done, start)) + this.expander(nodes.slice(start, end), run.length);
      done = end;
    }
    // A span cannot hold <details>.
    return done ? `<div class="bib-authors">${html}${this.html(nodes.slice(done))}</div>` : undefined;
  }

  private expander(hidden: Rich, count: number): string {
    const { language } = this.decoration;
    const label = escapeHtml(language.say('more', count));
    if (count > MAX_FOLDED_NAMES && this.links.allAuthors) return classed('more', label, this.links.allAuthors);
    const summary = `<summary data-less="${escapeHtml(language.words.less)}"><span>${label}</span></summary>`;
    return `<details class="bib-more">${summary}${this.html(hidden)}</details>`;
  }
}

const isName = (node: RichNode): boolean => typeof node !== 'string' && node.kind === 'part' && node.name === 'name';
