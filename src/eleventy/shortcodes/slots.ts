import { isObject } from '../../core/base/is-object.js';
import { escapeHtml } from '../../core/text/escape.js';
import type { EntrySet } from '../../site/load/list-sources.js';
import type { StyledList } from '../../site/load/lists.js';
import type { EleventyPage } from '../eleventy.js';
import type { TagUse } from './tag.js';
import type { Flag } from './tag-arguments.js';
import { RUN_ID } from './template-output.js';

/** These shortcodes give a block element. The others give inline text. */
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

/** One use of a shortcode, or of the filter `bibFormat`, with its arguments. */
export interface Slot {
  kind: SlotKind;
  /** The page that the shortcode was written on. An index page or a feed may include that page's content. */
  page: EleventyPage;
  /** The arguments that have no name. */
  values: unknown[];
  /** Whether an argument was an array of items, even an empty one. */
  hasItems: boolean;
  named: Record<string, unknown>;
  /** The text between the two tags of a paired shortcode. */
  content?: string;
  flags: readonly Flag[];
  /** The settings from jekyll-scholar's flags that our own arguments cannot express. */
  scholar?: { prefix?: string; clears?: boolean; isCitedOnly?: boolean; uniqueBy?: string[] };
  /** The entries that the shortcode chooses from, once its sources are loaded. */
  entries?: EntrySet;
  /** Set if the shortcode has already returned its HTML. `list` is the list that the HTML shows. */
  printed?: { list?: StyledList };
}

/** What a slot becomes in the finished page. */
export interface Filling {
  /** Replaces the slot's element. */
  markup?: string;
  /** Replaces the temporary prefix of the ids in the list that comes before the slot's element. */
  idPrefix?: string;
}

/** A slot's element as we wrote it, or as a minifier, an XML feed or a JSON feed has changed it. */
const SLOT_ELEMENT = new RegExp(
  String.raw`(<|&lt;)(?:span|div) data-bibsite=(\\"|"|&quot;|&#34;|'|)${RUN_ID}-(\d+)\2(?:>|&gt;)\1/(?:span|div)(?:>|&gt;)`,
  'g',
);
const TEMPORARY_ID_PREFIX = new RegExp(String.raw`${RUN_ID}-list(\d+)`, 'g');

export function slotOf(kind: SlotKind, { page, args, flags = [], content }: TagUse): Slot {
  const last = args.at(-1);
  const hasNamed = isObject(last) && !('key' in last && 'titleHtml' in last);
  const { __keywords, ...named } = hasNamed ? last : { __keywords: false };
  const values = (hasNamed ? args.slice(0, -1) : args).flat().filter((value) => value !== '' && value != null);
  return { kind, page, values, hasItems: args.some(Array.isArray), named, content, flags };
}

/**
 * Remembers the uses of shortcodes that are completed only when their page is finished. Each leaves an empty element in
 * the page. For `cite`, that element is a placeholder for the citation. After a list that is already printed, the
 * element only records the list's position among the page's lists.
 */
export class Slots {
  private readonly slots: Slot[] = [];

  /** The prefix for the ids in the next list. The finished page replaces it with a prefix such as `bib-list2`. */
  get temporaryIdPrefix(): string {
    return `${RUN_ID}-list${this.slots.length}`;
  }

  /** Returns the slot's empty element. */
  add(slot: Slot): string {
    const tag = BLOCKS.some((block) => block === slot.kind) ? 'div' : 'span';
    return `<${tag} data-bibsite="${RUN_ID}-${this.slots.push(slot) - 1}"></${tag}>`;
  }

  /** The slots of a text, in its order. An element that the text has twice gives two slots. */
  find(text: string): Slot[] {
    return this.elementsIn(text).map(([, , , index]) => ({ ...(this.slots[Number(index)] as Slot) }));
  }

  /** `fillings` has one item for each slot that `find` returned. */
  fill(text: string, fillings: readonly Filling[]): string {
    let [result, end] = ['', 0];
    for (const [at, match] of this.elementsIn(text).entries()) {
      const [element, bracket, quote, index] = match;
      const { markup = '', idPrefix = '' } = fillings[at] ?? {};
      result += text
        .slice(end, match.index)
        .replace(TEMPORARY_ID_PREFIX, (prefix, owner) => (owner === index ? idPrefix : prefix));
      result += bracket !== '<' ? escapeHtml(markup) : quote === '\\"' ? JSON.stringify(markup).slice(1, -1) : markup;
      end = match.index + element.length;
    }
    // A host's filter may have removed the element that follows a list.
    return (result + text.slice(end)).replace(TEMPORARY_ID_PREFIX, 'bib-part$1');
  }

  /**
   * Skips elements with an unknown slot. Under `--incremental`, a page may include content that was rendered before the
   * config was last run.
   */
  private elementsIn(text: string): RegExpExecArray[] {
    return [...text.matchAll(SLOT_ELEMENT)].filter(([, , , index]) => Number(index) < this.slots.length);
  }
}
