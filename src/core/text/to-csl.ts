import { type Formula, plainText, type Rich } from './rich.js';

const TAGS: Readonly<Record<string, readonly [string, string]>> = {
  italic: ['<i>', '</i>'],
  bold: ['<b>', '</b>'],
  sup: ['<sup>', '</sup>'],
  sub: ['<sub>', '</sub>'],
  smallcaps: ['<span style="font-variant:small-caps;">', '</span>'],
};

/**
 * Converts rich text to the HTML-like markup of CSL. Pass `placeholderFor` when the result goes to a CSL processor:
 * each formula is then replaced by a placeholder, and words in protecting braces are marked as `nocase`.
 */
export function toCslMarkup(rich: Rich, placeholderFor?: (formula: Formula) => string): string {
  let markup = '';
  rich.forEach((node, index) => {
    if (typeof node === 'string' || node.kind === 'cite') markup += plainText([node]);
    else if (node.kind === 'math') markup += placeholderFor?.(node) ?? node.text;
    else {
      const isProtected = node.kind === 'nocase' && placeholderFor && isWholeWord(rich, index);
      const [open, close] = isProtected ? ['<span class="nocase">', '</span>'] : (TAGS[node.kind] ?? ['', '']);
      markup += open + toCslMarkup(node.children, placeholderFor) + close;
    }
  });
  return markup;
}

/** Only whole words are marked `nocase`. In {F}ermat, the processor would treat "ermat" as a word and capitalise it. */
const isWholeWord = (rich: Rich, index: number): boolean =>
  !/\p{L}$/u.test(plainText(rich.slice(Math.max(0, index - 1), index))) &&
  !/^['\p{L}]/u.test(plainText(rich.slice(index + 1, index + 2)));
