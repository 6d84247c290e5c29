import { wordSet, wordTable } from '../../base/collections.js';
import { decodeEntities, escapeHtml } from '../escape.js';
import type { Formula } from '../rich.js';
import { bracketed, raise } from './scripts.js';

interface MathElement {
  tag: string;
  attributes: string;
  children: (MathElement | string)[];
}

const ELEMENTS = wordSet(`mi mn mo ms mtext mspace mrow mfrac msqrt mroot msub msup msubsup munder mover munderover
  mmultiscripts mprescripts none mtable mtr mtd mstyle mpadded mphantom menclose`);
const TOKENS = wordSet('mi mn mo ms mtext');
const ATTRIBUTES =
  /\s(?:mathvariant|stretchy|fence|form|separator|accent|[lr]space|width|linethickness|notation)="[\w. -]*"/g;
const MAX_DEPTH = 100;

/** Reads MathML, from Temml or a publisher, and keeps only the elements and attributes that we know to be harmless. */
export function formulaFromMathml(mathml: string, tex = ''): Formula {
  const root = parse(mathml);
  const text = toText(root)
    .replace(/[\u2061-\u2064\u200b]|\p{Variation_Selector}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize('NFC');
  return { kind: 'math', mathml: `<math>${root.children.map(serialize).join('')}</math>`, text, tex };
}

function parse(mathml: string): MathElement {
  const root: MathElement = { tag: 'mrow', attributes: '', children: [] };
  const open = [root];
  for (const [, closing, tag = '', rest = '', text] of mathml.matchAll(/<(\/?)(?:\w+:)?([\w-]+)([^<>]*)>|([^<]+)/g)) {
    const parent = open.at(-1) ?? root;
    if (text !== undefined) {
      const content = decodeEntities(text);
      if (TOKENS.has(parent.tag)) parent.children.push(content);
      else if (content.trim()) parent.children.push({ tag: 'mtext', attributes: '', children: [content] });
    } else if (closing) {
      if (open.length > 1) open.pop();
    } else if (open.length < MAX_DEPTH) {
      const element = { tag, attributes: rest.match(ATTRIBUTES)?.join('') ?? '', children: [] };
      if (!tag.startsWith('annotation')) parent.children.push(element);
      if (!rest.endsWith('/')) open.push(element);
    }
  }
  return root;
}

function serialize(node: MathElement | string): string {
  if (typeof node === 'string') return escapeHtml(node);
  const content = node.children.map(serialize).join('');
  if (node.tag === 'math' || node.tag === 'semantics') return content;
  if (node.tag === 'mfenced') return `<mrow><mo>(</mo>${content}<mo>)</mo></mrow>`;
  const tag = ELEMENTS.has(node.tag) ? node.tag : 'mrow';
  return `<${tag}${node.attributes}>${content}</${tag}>`;
}

const COMBINING = wordTable(`^ \u0302  ˆ \u0302  ~ \u0303  ˜ \u0303  ‾ \u0304  ¯ \u0304  ˉ \u0304  ˙ \u0307  ¨ \u0308
  ˇ \u030c  ˘ \u0306  ´ \u0301  ˊ \u0301  \` \u0300  ˚ \u030a  → \u20d7`);

function toText(node: MathElement | string): string {
  if (typeof node === 'string') return node;
  const parts = node.children.map(toText);
  const [first = '', second = '', third = ''] = parts.map((text) => text.trim());
  switch (node.tag) {
    case 'mfrac':
      return `${bracketed(first)}/${bracketed(second)}`;
    case 'msqrt':
      return `√${bracketed(parts.join(''))}`;
    case 'mroot':
      return `${raise(second, 'sup')}√${bracketed(first)}`;
    case 'mover':
      return first + (COMBINING.get(second) ?? (/^\p{M}$/u.test(second) ? second : raise(second, 'sup')));
    case 'msup':
      return first + raise(second, 'sup');
    case 'msub':
    case 'munder':
      return first + raise(second, 'sub');
    case 'msubsup':
    case 'munderover':
      return first + raise(second, 'sub') + raise(third, 'sup');
    case 'mmultiscripts':
      return multiscripts(node, parts);
    case 'menclose':
      return parts.join('') + (node.attributes.includes('top') ? '\u0304' : '');
    case 'mfenced':
      return `(${parts.join(',')})`;
    case 'mspace':
      return /width="(?!0\.0|-|0[a-z]*")/.test(node.attributes) ? ' ' : '';
    case 'mphantom':
      return '';
    case 'mtr':
      return parts.join(', ');
    case 'mtable':
      return parts.join('; ');
    default:
      return parts.join('');
  }
}

function multiscripts(node: MathElement, parts: string[]): string {
  const marker = node.children.findIndex((child) => typeof child !== 'string' && child.tag === 'mprescripts');
  const split = marker < 0 ? parts.length : marker;
  const scripts = (list: string[]): string => list.map((text, at) => raise(text, at % 2 ? 'sup' : 'sub')).join('');
  return scripts(parts.slice(split + 1)) + (parts[0] ?? '') + scripts(parts.slice(1, split));
}
