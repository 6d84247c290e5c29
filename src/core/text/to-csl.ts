import { type Formula, plainText, type Rich } from './rich.js';

const TAGS: Readonly<Record<string, readonly [string, string]>> = {
  italic: ['<i>', '</i>'],
  bold: ['<b>', '</b>'],
  sup: ['<sup>', '</sup>'],
  sub: ['<sub>', '</sub>'],
  smallcaps: ['<span style="font-variant:small-caps;">', '</span>'],
};

/**
 * Text in CSL's own small markup. With `standIn` it is meant for a CSL processor: protected words are marked, and
 * each formula is replaced by what the function gives.
 */
export function toCslMarkup(rich: Rich, standIn?: (formula: Formula) => string): string {
  let markup = '';
  rich.forEach((node, index) => {
    if (typeof node === 'string' || node.kind === 'cite') markup += plainText([node]);
    else if (node.kind === 'math') markup += standIn?.(node) ?? node.text;
    else {
      const isProtected = node.kind === 'nocase' && standIn && isWholeWord(rich, index);
      const [open, close] = isProtected ? ['<span class="nocase">', '</span>'] : (TAGS[node.kind] ?? ['', '']);
      markup += open + toCslMarkup(node.children, standIn) + close;
    }
  });
  return markup;
}

/** The processor would take the rest of {F}ermat for a word, and capitalise it. */
const isWholeWord = (rich: Rich, index: number): boolean =>
  !/\p{L}$/u.test(plainText(rich.slice(Math.max(0, index - 1), index))) &&
  !/^['\p{L}]/u.test(plainText(rich.slice(index + 1, index + 2)));
