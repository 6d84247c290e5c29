import { isObject } from '../../core/base/is-object.js';
import { escapeHtml } from '../../core/text/escape.js';
import type { EleventyPage } from '../eleventy.js';
import type { TagUse } from './tag.js';
import type { Flag } from './tag-arguments.js';

const BLOCKS = ['bibliography', 'bibtex', 'references', 'bibmenu', 'bibsearch', 'bibchart'] as const;

export type SlotKind =
  | (typeof BLOCKS)[number]
  | 'cite'
  | 'nocite'
  | 'quote'
  | 'reference'
  | 'cite_details'
  | 'bibliography_count'
  | 'format';

/** One use of a shortcode. */
export interface Slot {
  kind: SlotKind;
  /** The page that it was written on, which an index or feed may quote. */
  page: EleventyPage;
  values: unknown[];
  /** It was given a list of items, even an empty one. */
  hasItems: boolean;
  named: Record<string, unknown>;
  content?: string;
  flags: readonly Flag[];
  /** What jekyll-scholar's flags ask for beyond our arguments. */
  scholar?: { prefix?: string; clears?: boolean; isCitedOnly?: boolean; uniqueBy?: string[] };
}

/** As written, or as a minifier, an XML feed or a JSON feed leaves it. */
const PLACEHOLDER =
  /(<|&lt;)(?:span|div) data-bibsite=(\\"|"|&quot;|&#34;|'|)(\d+)\2(?:>|&gt;)(?:<|&lt;)\/(?:span|div)(?:>|&gt;)/g;

/**
 * A shortcode leaves a placeholder, which is filled once the page is whole. So references can stand above the
 * citations, and neither Markdown nor a template engine ever sees text from a .bib file.
 */
export class Slots {
  private readonly slots: Slot[] = [];

  add(kind: SlotKind, { page, args, flags = [], content }: TagUse): string {
    const last = args.at(-1);
    const hasNamed = isObject(last) && !('key' in last && 'titleHtml' in last);
    const { __keywords, ...named } = hasNamed ? last : { __keywords: false };
    const values = (hasNamed ? args.slice(0, -1) : args).flat().filter((value) => value !== '' && value != null);
    const tag = BLOCKS.some((block) => block === kind) ? 'div' : 'span';
    const count = this.slots.push({ kind, page, values, hasItems: args.some(Array.isArray), named, content, flags });
    return `<${tag} data-bibsite="${count - 1}"></${tag}>`;
  }

  /** In the order of the page. A placeholder that stands twice gives two slots. */
  find(text: string): Slot[] {
    if (!text.includes('data-bibsite=')) return [];
    return [...text.matchAll(PLACEHOLDER)].flatMap(([, , , id]) => {
      const slot = this.slots[Number(id)];
      return slot ? { ...slot } : [];
    });
  }

  /** `fillings` are in the order that `find` gave. */
  fill(text: string, fillings: readonly string[]): string {
    let next = 0;
    return text.replace(PLACEHOLDER, (placeholder, open: string, quote: string, id: string) => {
      if (!this.slots[Number(id)]) return placeholder;
      const markup = fillings[next++] ?? '';
      return open !== '<' ? escapeHtml(markup) : quote === '\\"' ? JSON.stringify(markup).slice(1, -1) : markup;
    });
  }
}
