import { MOST_AUTHORS } from '../base/limits.js';
import type { ShownEntry } from '../model/publication.js';
import { escapeHtml } from '../text/escape.js';
import { isPart, type Part, plainText, type Rich } from '../text/rich.js';
import { classed, type HtmlHooks, toHtml } from '../text/to-html.js';
import { type AuthorSettings, groupWithOwner, hasTooManyAuthors, type Legend, marksOf } from './authors.js';
import { BidiMarkup } from './bidi-markup.js';
import { spelled } from './styles/people-line.js';
import { nameParts, personAt } from './styles/style.js';

/** How the references of one list are linked and shortened. */
export interface Decoration extends AuthorSettings {
  legend: Legend;
  /** The link for a person, by index in the entry's `people`. */
  personUrl(index: number): string | undefined;
  /** The link for a venue, publisher or institution. */
  venueUrl(text: string): string | undefined;
  /** What to show for a \cite of this key. */
  cite(key: string): Rich;
}

interface ReferenceLinks {
  title?: string;
  /**
   * The URL of a page that lists all authors. It is linked after a collaboration's name, and in place of a run of names
   * that is too long to collapse.
   */
  allAuthors?: string;
  hasSameAuthors?: boolean;
}

const VENUE_PARTS = new Set(['venue', 'publisher', 'organization', 'series']);

/** Turns a style's output into HTML. */
export class ReferenceHtml implements HtmlHooks {
  private readonly bidi: BidiMarkup;
  /** True while `html()` renders a line for the second time, to add `dir` and `lang` attributes. */
  private isMarking = false;

  constructor(
    private readonly publication: ShownEntry,
    readonly decoration: Decoration,
    private readonly links: ReferenceLinks = {},
  ) {
    this.bidi = new BidiMarkup(publication, decoration.language);
  }

  /** Renders a whole line or field. */
  html(rich: Rich): string {
    this.isMarking = false;
    const html = toHtml(rich, this);
    this.isMarking = this.bidi.isNeededFor(html);
    return this.isMarking ? this.bidi.isolated(rich, toHtml(rich, this)) : html;
  }

  cite(key: string): Rich {
    return this.decoration.cite(key);
  }

  part(part: Part): string | undefined {
    const attributes = this.isMarking ? this.bidi.attributesOf(part) : '';
    if (part.name === 'name') return this.person(part, attributes);
    if (part.name === 'authors')
      return this.links.hasSameAuthors ? classed('authors bib-dash', '———') : this.authors(part.children);
    const href =
      part.name === 'title'
        ? this.links.title
        : VENUE_PARTS.has(part.name) && this.decoration.venueUrl(plainText(part.children));
    if (href) return classed(part.name, toHtml(part.children, { insideLink: true }), href, attributes);
    return attributes ? classed(part.name, toHtml(part.children, this), undefined, attributes) : undefined;
  }

  private person({ index = 0, children }: Part, attributes: string): string | undefined {
    const name = personAt(this.publication, index);
    if (!name) return undefined;
    const isMe = this.decoration.isMe(name) || name.marks.includes('highlight');
    const html = classed(isMe ? 'name bib-me' : 'name', toHtml(children), this.decoration.personUrl(index), attributes);
    const marks = name.marks.length && marksOf(name, this.decoration.legend);
    return marks ? `${html}<sup class="bib-mark">${escapeHtml(marks)}</sup>` : html;
  }

  /** Collapses each run of two or more names after the first `maxAuthors`. The owner's name always stays visible. */
  private authors(nodes: Rich): string | undefined {
    const { maxAuthors, isMe } = this.decoration;
    if (!hasTooManyAuthors(this.publication, this.decoration)) return undefined;
    if (this.publication.groupName) return this.longAuthorList();
    const names = [...nodes.entries()].filter((pair): pair is [number, Part] => isPart(pair[1], 'name'));
    const runs: number[][] = [[]];
    for (const [at, { index }] of names.slice(maxAuthors)) {
      const name = personAt(this.publication, index);
      if (name && isMe(name)) runs.push([]);
      else runs.at(-1)?.push(at);
    }
    let html = '';
    let printedUpTo = 0;
    for (const run of runs.filter(({ length }) => length > 1)) {
      const [start = 0] = run;
      const end = (run.at(-1) ?? 0) + 1;
      html += toHtml(nodes.slice(printedUpTo, start), this) + this.expander(nodes.slice(start, end), run.length);
      printedUpTo = end;
    }
    // This is a <div>, because a <span> cannot contain <details>.
    return printedUpTo ? `<div class="bib-authors">${html}${toHtml(nodes.slice(printedUpTo), this)}</div>` : undefined;
  }

  /** The collaboration's name, followed by a link to all authors or by a collapsed list of them. */
  private longAuthorList(): string {
    const { publication } = this;
    const { language } = this.decoration;
    const { names } = publication.authors;
    const html = toHtml(groupWithOwner(publication, this.decoration), this);
    const label = language.midSentence('allAuthors').replace('{n}', String(names.length));
    const page = this.links.allAuthors;
    if (page) return classed('authors', `${html} (${classed('more', escapeHtml(label), page)})`);
    if (names.length > MOST_AUTHORS.inMarkup) return classed('authors', html);
    const all = nameParts(publication, publication.authors, spelled, language.words);
    return `<div class="bib-authors">${html} (${this.collapsed(label, all)})</div>`;
  }

  private expander(hidden: Rich, count: number): string {
    const label = this.decoration.language.say('more', count);
    return count > MOST_AUTHORS.inMarkup && this.links.allAuthors
      ? classed('more', escapeHtml(label), this.links.allAuthors)
      : this.collapsed(label, hidden);
  }

  private collapsed(label: string, hidden: Rich): string {
    const less = escapeHtml(this.decoration.language.words.less);
    const summary = `<summary data-less="${less}"><span>${escapeHtml(label)}</span></summary>`;
    return `<details class="bib-more">${summary}${toHtml(hidden, this)}</details>`;
  }
}
