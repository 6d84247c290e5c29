import type { Emphasis, Rich } from '../../text/rich.js';
import { raise } from '../../text/tex/scripts.js';

export type Look = Partial<Record<Exclude<Emphasis, 'nocase'>, boolean>> & { href?: string };

/** A stretch of text in one look. Documents are written from these, since Word cannot nest emphasis. */
export interface Span {
  text: string;
  look: Look;
}

/** A formula becomes its Unicode text, such as "x² ≤ α". */
export function spansOf(rich: Rich): Span[] {
  const spans: Span[] = [];
  const add = (text: string, look: Look): void => {
    const last = spans.at(-1);
    if (last?.look === look) last.text += text;
    else if (text) spans.push({ text, look });
  };
  const walk = (nodes: Rich, look: Look): void => {
    for (const node of nodes) {
      if (typeof node === 'string') add(node, look);
      else if (node.kind === 'math') add(node.text, look);
      else if (node.kind === 'cite') add(`[${node.keys.join(', ')}]`, look);
      else if (node.kind === 'part' || node.kind === 'nocase') walk(node.children, look);
      else if (node.kind === 'link') walk(node.children, { ...look, href: node.href });
      // Emphasis inside italics is upright.
      else walk(node.children, { ...look, [node.kind]: node.kind !== 'italic' || !look.italic });
    }
  };
  walk(rich, {});
  return spans;
}

/** For formats that cannot raise or lower text: "H₂O". A mark such as * or ‡ stays as it is. */
export const unicodeText = ({ text, look: { sup, sub } }: Span): string =>
  sup || sub ? text.replace(/[\p{L}\p{N}+−=-]+/gu, (word) => raise(word, sup ? 'sup' : 'sub')) : text;
