import { randomBytes } from 'node:crypto';
import { isObject } from '../../core/base/is-object.js';
import { withRoot } from '../../core/base/site-links.js';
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

/** Our pages' text passes through `Slots` too. With this in each marker, a title cannot pose as one. */
const RUN_ID = randomBytes(6).toString('hex');

/** As written, or as a minifier, an XML feed or a JSON feed leaves it. */
const PLACEHOLDER = new RegExp(
  String.raw`(<|&lt;)(?:span|div) data-bibsite=(\\"|"|&quot;|&#34;|'|)${RUN_ID}-(\d+)\2(?:>|&gt;)[^<]*?\1/(?:span|div)(?:>|&gt;)`,
  'g',
);

/** The site's root in a link that any page or feed may quote. It looks like a full URL, so Eleventy's plugins leave it alone. */
const ROOT_URL = `bibsite-${RUN_ID}:`;

/** Prepares inline HTML for a template to print. Markdown may run next, and must not find markup in the text. */
export const asTemplateOutput = (markup: string): string =>
  withRoot(markup, ROOT_URL).replace(/<[^>]*>|[*_[\]`\\$~|{}\n]/g, (found) =>
    found.length > 1 ? found : `&#${found.charCodeAt(0)};`,
  );

export function slotOf(kind: SlotKind, { page, args, flags = [], content }: TagUse): Slot {
  const last = args.at(-1);
  const hasNamed = isObject(last) && !('key' in last && 'titleHtml' in last);
  const { __keywords, ...named } = hasNamed ? last : { __keywords: false };
  const values = (hasNamed ? args.slice(0, -1) : args).flat().filter((value) => value !== '' && value != null);
  return { kind, page, values, hasItems: args.some(Array.isArray), named, content, flags };
}

/**
 * A shortcode leaves a placeholder, which is filled once the page is whole. So references can stand above the
 * citations, and neither Markdown nor a template engine ever sees text from a .bib file.
 */
export class Slots {
  private readonly slots: Slot[] = [];

  /** `text` is what a filter such as `striptags` finds in the placeholder. */
  add(kind: SlotKind, use: TagUse, text = ''): string {
    const tag = BLOCKS.some((block) => block === kind) ? 'div' : 'span';
    const count = this.slots.push(slotOf(kind, use));
    return `<${tag} data-bibsite="${RUN_ID}-${count - 1}">${text}</${tag}>`;
  }

  /** In the order of the page. A placeholder that stands twice gives two slots. */
  find(text: string): Slot[] {
    if (!text.includes('data-bibsite=')) return [];
    return [...text.matchAll(PLACEHOLDER)].flatMap(([, , , id]) => {
      const slot = this.slots[Number(id)];
      return slot ? { ...slot } : [];
    });
  }

  /** `fillings` are in the order that `find` gave. `root` leads from the text's page to the site's root. */
  fill(text: string, fillings: readonly string[], root: string): string {
    let next = 0;
    return text
      .replaceAll(ROOT_URL, () => root)
      .replace(PLACEHOLDER, (placeholder, open: string, quote: string, id: string) => {
        if (!this.slots[Number(id)]) return placeholder;
        const markup = fillings[next++] ?? '';
        return open !== '<' ? escapeHtml(markup) : quote === '\\"' ? JSON.stringify(markup).slice(1, -1) : markup;
      });
  }
}
