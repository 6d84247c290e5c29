import { raise } from './tex/scripts.js';

/** `nocase` marks text that braces protect from a style's change of letter case. */
export type Emphasis = 'italic' | 'bold' | 'smallcaps' | 'code' | 'underline' | 'sup' | 'sub' | 'nocase';

export interface Formula {
  kind: 'math';
  mathml: string;
  text: string;
  /** Empty when the formula came as MathML. */
  tex: string;
}

/** A named section of a formatted reference, such as its title or one of its authors. */
export interface Part {
  kind: 'part';
  name: string;
  /** For a `name` part, the person's index among the entry's people. */
  index?: number;
  children: Rich;
}

export type RichNode =
  | string
  | Formula
  | Part
  | { kind: Emphasis; children: Rich }
  | { kind: 'link'; href: string; children: Rich }
  | { kind: 'cite'; keys: readonly string[] };

/** Text with formatting. Its strings are plain text, never markup. */
export type Rich = readonly RichNode[];

const withPlainSpaces = (text: string): string => (text.includes('\u00a0') ? text.replaceAll('\u00a0', ' ') : text);

export function plainText(rich: Rich): string {
  // Most fields are one string.
  if (rich.length === 1 && typeof rich[0] === 'string') return withPlainSpaces(rich[0]);
  let text = '';
  for (const node of rich) {
    if (typeof node === 'string') text += withPlainSpaces(node);
    else if (node.kind === 'math') text += node.text;
    else if (node.kind === 'cite') text += `[${node.keys.join(', ')}]`;
    else if (node.kind === 'sup' || node.kind === 'sub') {
      const inner = plainText(node.children);
      text += /^[\d+−-]+$/.test(inner) ? raise(inner, node.kind) : inner;
    } else text += plainText(node.children);
  }
  return text;
}

/** A named part, or nothing if it would be empty. */
export const part = (name: string, children: Rich): Rich =>
  children.length ? [{ kind: 'part', name, children }] : children;

/** Whether a node is a part, and has this name if one is given. */
export const isPart = (node: RichNode | undefined, name?: string): node is Part =>
  typeof node === 'object' && node.kind === 'part' && (!name || node.name === name);

/** A link, or its text alone if there is no address. */
export const link = (href: string | undefined, children: Rich): Rich =>
  href ? [{ kind: 'link', href, children }] : children;

/** Replaces the placeholder `{n}` or `{names}` in a phrase of the interface with rich text. */
export function filled(phrase: string, content: Rich): Rich {
  const [before, after] = phrase.split(/\{(?:n|names)\}/);
  return [...textRich(before), ...content, ...textRich(after)];
}

export const italic = (children: Rich): Rich => (children.length ? [{ kind: 'italic', children }] : []);

export const textRich = (text: string | undefined): Rich => (text ? [text] : []);

/** Joins the texts that are not empty. */
export function joinRich(texts: readonly Rich[], separator: string): Rich {
  const joined: RichNode[] = [];
  for (const text of texts) {
    if (!text.length) continue;
    if (joined.length && separator) joined.push(separator);
    for (const node of text) joined.push(node);
  }
  return joined;
}

/** Adds a period, unless the text already ends in a period, a question mark or an exclamation mark. */
export const withPeriod = (rich: Rich): Rich =>
  !rich.length || /[.?!。？！]$/.test(plainText(rich.slice(-1))) ? rich : [...rich, '.'];
