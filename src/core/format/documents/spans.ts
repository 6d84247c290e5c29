import type { Emphasis, Rich } from '../../text/rich.js';
import { raise } from '../../text/tex/scripts.js';

export type Formatting = Partial<Record<Exclude<Emphasis, 'nocase'>, boolean>> & { href?: string };

/**
 * A piece of text with uniform formatting. Documents are written from flat spans, because Word cannot nest emphasis.
 */
export interface Span {
  text: string;
  formatting: Formatting;
}

/** Flattens rich text into spans. A formula becomes its Unicode text, such as "x² ≤ α". */
export function spansOf(rich: Rich): Span[] {
  const spans: Span[] = [];
  const add = (text: string, formatting: Formatting): void => {
    const last = spans.at(-1);
    if (last?.formatting === formatting) last.text += text;
    else if (text) spans.push({ text, formatting });
  };
  const walk = (nodes: Rich, formatting: Formatting): void => {
    for (const node of nodes) {
      if (typeof node === 'string') add(node, formatting);
      else if (node.kind === 'math') add(node.text, formatting);
      else if (node.kind === 'cite') add(`[${node.keys.join(', ')}]`, formatting);
      else if (node.kind === 'part' || node.kind === 'nocase') walk(node.children, formatting);
      else if (node.kind === 'link') walk(node.children, { ...formatting, href: node.href });
      // Emphasis inside italics is upright.
      else walk(node.children, { ...formatting, [node.kind]: node.kind !== 'italic' || !formatting.italic });
    }
  };
  walk(rich, {});
  return spans;
}

/** A span's text for formats without superscripts and subscripts: "H₂O". Marks such as * and ‡ are left unchanged. */
export const unicodeText = ({ text, formatting: { sup, sub } }: Span): string =>
  sup || sub ? text.replace(/[\p{L}\p{N}+−=-]+/gu, (word) => raise(word, sup ? 'sup' : 'sub')) : text;
