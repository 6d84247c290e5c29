import { TAGS } from './publisher-markup.js';
import { GREEK, symbolOf } from './tex/symbols.js';

const LESS = String.raw`(?:\$\\less\$|\$<\$|\{\\textless\}|\\textless(?:\{\}| )?|(?:\{\\&\}|\\?&)(?:amp;)*lt;)`;
const GREATER = String.raw`(?:\$\\greater\$|\$>\$|\{\\textgreater\}|\\textgreater(?:\{\})?|(?:\{\\&\}|\\?&)(?:amp;)*gt;)`;
const ESCAPED_TAG = new RegExp(`${LESS}(/?(?:(\\w+):)?([a-z-]+)(?: [\\w:-]+="[^"]{0,200}"){0,6} ?/?)${GREATER}`, 'gi');

const BACKSLASH = String.raw`(?:\$\\backslash\$|\{\\(?:text)?backslash\}|\\textbackslash(?:\{\}| )?)`;
const OPEN = String.raw`(?:\{\\\{\}|\\\{|\{\\textbraceleft\}|\$\\lbrace\$)`;
const CLOSE = String.raw`(?:\{\\\}\}|\\\}|\{\\textbraceright\}|\$\\rbrace\$)`;
const DOLLAR = String.raw`(?:\{\\\$\}|\\\$|\{\\textdollar\}|\\textdollar(?:\{\})?)`;
const TILDE = String.raw`\{\\~\{\}\}|\\~\{\}|\{\\textasciitilde\}`;
const HAT = String.raw`\{\\\^\{\}\}|\\\^\{\}|\{\\textasciicircum\}|\\textasciicircum(?:\{\}| )?`;
const MENDELEY_BACKSLASH = String.raw`\$\\backslash\$`;
const ACCENT = `(?:['"\`=]|${TILDE}|${HAT})`;
const LETTER = `(?:${BACKSLASH}[ij]|[a-zA-Z])`;
/** Without braces, only Mendeley's form of the backslash tells an escaped accent from a backslash that is meant. */
const COMMAND = [
  `${BACKSLASH}(?:${ACCENT}|[cvuHkr])${OPEN}${LETTER}${CLOSE}`,
  String.raw`${MENDELEY_BACKSLASH}(?:${ACCENT}${LETTER}|\{\\[&%_#]\}|\\[&%_#])`,
].join('|');

const pattern = (source: string): RegExp => new RegExp(source, 'g');

const UNESCAPES: readonly (readonly [RegExp, string])[] = [
  [pattern(HAT), '^'],
  [pattern(TILDE), '~'],
  [pattern(OPEN), '{'],
  [pattern(CLOSE), '}'],
  [/\{\\_\}|\\_|\{\\textunderscore\}/g, '_'],
  [pattern(String.raw`${BACKSLASH}(?:\{\\([&%#])\}|\\([&%#]))?|\\backslash ?`), '\\$1$2'],
];

const unescaped = (tex: string): string => UNESCAPES.reduce((text, [from, to]) => text.replace(from, to), tex);

const FORMULA_SIGN = /backslash|textasciicircum|textunderscore|\\[_^]/;
/** A formula such as "n" or "k=2", which two prices never enclose. It counts only in an exporter's braced dollars. */
const SHORT_FORMULA = /^\(?[a-zA-Z](?:\([^ ]{1,20}\)|[=+<>,-][\w+,-]{1,9})?\)?$|^\d{1,3}$/;

/** What shows that a habit may be there, the habit, and what was meant. */
type Escape = readonly [hint: string, found: RegExp, meant: string | ((all: string, ...groups: string[]) => string)];

const asTag = (all: string, inside = '', prefix = '', tag = ''): string =>
  prefix === 'mml' || TAGS.has(tag.toLowerCase()) ? `<${inside}>` : all;

const asFormula = (all: string, math = ''): string =>
  FORMULA_SIGN.test(math) || (all[0] === '{' && SHORT_FORMULA.test(math)) ? `$${unescaped(math)}$` : all;

const asSymbol = (all: string, braced = '', bare = ''): string =>
  symbolOf(braced || bare) || GREEK.has(braced || bare) ? `{\\${braced || bare}}` : all;

const ESCAPES: readonly Escape[] = [
  // Crossref spells out punctuation, even that of an entity.
  ['\\mathsemicolon', /\$\\mathsemicolon\$/g, ';'],
  ['\\mathplus', /\$\\mathplus\$/g, '+'],
  ['mp', /(?<=&\}?)amp(?:;|(?= ))/gi, 'amp;'],
  ['less', ESCAPED_TAG, asTag],
  ['lt;', ESCAPED_TAG, asTag],
  ['$<$', ESCAPED_TAG, asTag],
  // APS writes each accent twice.
  ['\\ifmmode', /\\ifmmode.{0,200}?\\else\s*(.{0,200}?)\\fi(?![a-zA-Z])\s?(?:\{\})?/gs, '{$1}'],
  // Google Scholar writes a protecting brace as math.
  ['$\\{$', /(?:\$\\\{\$){1,3}([^$]{1,200})(?:\$\\\}\$){1,3}/g, '{$1}'],
  // Zotero, Mendeley and DBLP escape a formula as if it were text.
  ['\\', pattern(String.raw`${DOLLAR}{1,2}((?:\$\\backslash\$|[^$]){1,400}?)${DOLLAR}{1,2}(?<!\\\$(?=\d))`), asFormula],
  ['backslash', pattern(String.raw`${BACKSLASH}\((.{1,400}?)${BACKSLASH}\)`), (_, math = '') => `$${unescaped(math)}$`],
  // Mendeley escapes the TeX of a file that it has imported: accents, emphasis and protecting braces.
  [
    'backslash',
    pattern(
      `${OPEN}(${COMMAND}|${BACKSLASH}${ACCENT}${LETTER}|${MENDELEY_BACKSLASH}(?:ss|aa|AA|ae|[oOlLi]))${CLOSE}|${COMMAND}`,
    ),
    (all, inner) => `{${unescaped(inner ?? all)}}`,
  ],
  [
    'backslash',
    pattern(
      `(?:${BACKSLASH}(?:emph|text(?:it|bf|s[cf]|tt|rm|subscript|superscript))${OPEN}|${OPEN}${BACKSLASH}(?:em|it|bf|sc) )[^$]{1,200}?${CLOSE}`,
    ),
    unescaped,
  ],
  ['{\\{}', /(?:\{\\\{\}){1,2}([\p{Ll}\d-]{0,9}\p{Lu}[\p{L}\d .'/-]{0,60})(?:\{\\\}\}){1,2}/gu, '{$1}'],
  // Where a brace stands inside a word, it is no set.
  ['\\{', /(?<=^|[ -])\\\{(\p{Lu})\\\}(?=\p{Ll}{2})/gu, '{$1}'],
  // Google Scholar writes a backslash inside a formula as a formula.
  [
    '$\\backslash$',
    /(?<!\$\\backslash)\$((?:[^$]{0,200}\$\\backslash\$(?=[a-zA-Z])){1,20}[^$]{0,200})\$(?!\\backslash\$)/g,
    (all, math = '') => (/^\s/.test(math) ? all : `$${math.replaceAll('$\\backslash$', '\\')}$`),
  ],
  // What is left of Mendeley's: a command that we know, and that is too long to be a folder or a set by chance.
  [
    '$\\backslash$',
    pattern(String.raw`${OPEN}\$\\backslash\$([a-zA-Z]{4,30})${CLOSE}|\$\\backslash\$([a-zA-Z]{4,30})`),
    asSymbol,
  ],
];

const ANY_HINT = /\$|lt;|&\}?[aA]mp|\\(?:text(?:less|dollar|backslash)|ifmmode|\{)/;

/** Undoes the ways in which exporters escape TeX and markup a second time. */
export function undoExportEscapes(raw: string): string {
  if (!ANY_HINT.test(raw)) return raw;
  let tex = raw;
  for (const [hint, found, meant] of ESCAPES) {
    if (tex.includes(hint)) tex = typeof meant === 'string' ? tex.replace(found, meant) : tex.replace(found, meant);
  }
  return tex;
}
