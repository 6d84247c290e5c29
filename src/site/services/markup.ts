import { cleanText } from '../../core/text/clean.js';
import { TAGS } from '../../core/text/publisher-markup.js';
import { escapeTex, urlToTex } from '../../core/text/to-tex.js';
import { safeUrl } from '../../core/text/url.js';
import { isDoi } from '../../core/vocabulary/identifiers.js';

const oneLine = (text: string): string =>
  cleanText(text)
    .replace(/[^\S\u00a0]+/g, ' ')
    .trim();

/**
 * Whether the braces are balanced, both when escaped braces are counted and when they are not. Only such text is safe
 * as the value of a field.
 */
export function isBalanced(tex: string): boolean {
  let [all, unescaped] = [0, 0];
  for (const [token] of tex.matchAll(/\\.?|[{}]/gs)) {
    const step = token.endsWith('{') ? 1 : token.endsWith('}') ? -1 : 0;
    all += step;
    if (token.length === 1) unescaped += step;
    if (all < 0 || unescaped < 0 || token === '\\') return false;
  }
  return all === 0 && unescaped === 0;
}

/** Much longer than any abstract. The limit bounds the time that the patterns below can take. */
const MAX_LENGTH = 50_000;

/** MathML, or TeX between dollar signs. Prices, as in "$5 and $10", do not match. */
const FORMULA = /(<(?:mml:)?math\b.{0,20000}?<\/(?:mml:)?math>|\$\$[^$]{1,500}\$\$|\$(?! )[^$]{1,500}(?<! )\$(?!\d))/;
const SIMPLE_TAG = '(?:jats:)?(?:i|b|em|italic|bold|sc|scp|sub|sup)';

/** Line breaks to remove. Crossref indents its XML even inside a title: "CO\n  <sub>2</sub>\n  )". */
const INDENTATION = [
  /\n ?(?=<(?:jats:)?su[bp]>)/g,
  new RegExp(`(?<=[([/-])\\n ?(?=<${SIMPLE_TAG}>)`, 'g'),
  new RegExp(`(?<=</${SIMPLE_TAG}>)\\n ?(?=[)\\],.:;/-])`, 'g'),
];

const ITALIC = '(?:jats:)?(?:i|em|italic)';
const SPACE_BESIDE_ITALICS = new RegExp(`\\s<${ITALIC}>|</${ITALIC}>\\s\\p{L}`, 'u');
const LOST_SPACES = [
  // "of<i>β</i>-cells" and "Ant,<i>Melophorus", but not "Na<i>v</i>" or "27<i>s</i>".
  `(?<=(?<![\\p{L}\\d])\\p{Ll}{2,30})(?=<${ITALIC}>\\p{L})|(?<=\\p{L}{2}[,:;.]?)(?=<${ITALIC}>\\p{L}[^<]{2})`,
  // "<i>terrae</i>BS001" and "<i>α</i>Agonist", but not "<i>Eco</i>RI" or "<i>n</i>th".
  `(?<=[^>]{4}</${ITALIC}>)(?=\\p{L}[\\p{L}\\d-]|\\(\\p{L}{3})|(?<=</${ITALIC}>)(?=\\p{Lu}\\p{Ll}{2})`,
].map((source) => new RegExp(source, 'gu'));

/**
 * Some publishers strip the spaces around all italics, and this puts them back. A text that has even one such space was
 * not stripped, and is left unchanged.
 */
const withSpacedItalics = (text: string): string =>
  !text.includes('</') || SPACE_BESIDE_ITALICS.test(text)
    ? text
    : LOST_SPACES.reduce((rest, gap) => rest.replace(gap, ' '), text);

/**
 * Converts a service's text, which may contain HTML, JATS and formulas, to a field's value. Formatting tags are kept,
 * because the TeX decoder understands them.
 */
export function texOfMarkup(markup: string): string {
  const text = INDENTATION.reduce(
    (rest, pattern) => rest.replace(pattern, ''),
    withSpacedItalics(markup.replace(/[ \t\r]+/g, ' ').slice(0, MAX_LENGTH)),
  );
  return oneLine(text)
    .replace(/<(?:jats:)?tex-math\b[^<>]*>([^<]*)<\/(?:jats:)?tex-math>(?= ?<mml:math\b)/g, '')
    .replace(/\\documentclass[^<]{0,1000}?\\begin\{document\}([^<]{0,1000}?)\\end\{document\}/g, '$1')
    .replace(/<\/?jats:([\w-]+)(?![\w-])[^<>]*>/g, (tag, name: string) =>
      TAGS.has(name) && !tag.endsWith('/>') ? tag : '',
    )
    .split(FORMULA)
    .map((part, index) => (index % 2 && isBalanced(part) ? part.replace(/^\$(\$.*\$)\$$/, '$1') : escapeTex(part)))
    .join('');
}

/**
 * Converts text that authors typed as TeX, as on arXiv, to a field's value. A percent sign in it does not start a
 * comment.
 */
export function texOfTyped(typed: string): string {
  const text = oneLine(typed);
  return isBalanced(text) ? text.replace(/(?<!\\)%/g, '\\%') : texOfMarkup(text);
}

const HEADING = /<((?:jats:)?title|h[1-4])>([^<>]{0,100})<\/\1>/g;

/** Removes a heading that only says "Abstract". Any other heading becomes the start of its paragraph: "Methods: …". */
export const texOfAbstract = (markup: string): string =>
  texOfMarkup(
    markup.replace(HEADING, (_, _tag, heading: string) =>
      /^\W*(?:(?:abstract|summary)\W*)?$/i.test(heading) ? '' : ` ${heading.trim().replace(/[.:]$/, '')}: `,
    ),
  );

const protectedName = (name: string): string => (/[,;&]|\band\b/i.test(name) ? `{${name}}` : name);

/**
 * A name in BibTeX's form, "Doe, Jane". A name without a given name is treated as a group, and kept whole by braces.
 */
export function texOfName(family: string, given = '', suffix = ''): string {
  const [last = '', first = '', junior = ''] = [family, given, suffix].map((part) => escapeTex(oneLine(part)));
  if (last && first) return [last, junior, first].filter(Boolean).map(protectedName).join(', ');
  const name = last || first;
  return /[ ,;&]/.test(name) ? `{${name}}` : name;
}

/** A name that came as one string: "Jane Doe" or "Doe, Jane". */
export const texOfWholeName = (name: string): string =>
  /\band\b|[;&]|,.*,.*,/i.test(name) ? texOfName(name) : escapeTex(oneLine(name));

export const joinNames = (names: readonly string[]): string => names.filter(Boolean).join(' and ');

export const titleField = (title: string, subtitle: string): string =>
  texOfMarkup(
    !title || !subtitle || title.toLowerCase().includes(subtitle.toLowerCase())
      ? title
      : `${title}${/[.:?!]$/.test(title) ? '' : ':'} ${subtitle}`,
  );

export const pagesField = (pages: string): string => pages.split(/-+/).map(texOfMarkup).join('--');

/** Accepts only a web address, so that a reply cannot name a local file. */
export const addressField = (address: string): string =>
  /^https?:\/\//i.test(address) ? urlToTex(safeUrl(address) ?? '') : '';

export const doiField = (doi: string): string => (isDoi(doi) ? urlToTex(doi.toLowerCase()) : '');
