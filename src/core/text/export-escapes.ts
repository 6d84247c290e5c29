import { ATTRIBUTE, TAGS } from './publisher-markup.js';
import { GREEK, symbolOf } from './tex/symbols.js';

const LESS = String.raw`(?:\$(?:\\less|\\lt|<)\$|\{\\ensuremath\{<\}\}|\\ensuremath\{<\}|\{\\(?:textless|lt)\}|\\textless(?:\{\}| )?|(?:\{\\&\}|\\?&)(?:amp;)*lt;)`;
export const GREATER = String.raw`(?:\$(?:\\greater|\\gt|>)\$|\{\\ensuremath\{>\}\}|\\ensuremath\{>\}|\{\\(?:textgreater|gt)\}|\\textgreater(?:\{\})?|(?:\{\\&\}|\\?&)(?:amp;)*gt;)`;
const ESCAPED_TAG = new RegExp(`${LESS}(/?(?:(\\w+):)?([a-z-]+)(?:${ATTRIBUTE}){0,6} ?/?)${GREATER}`, 'gi');

const BACKSLASH = String.raw`(?:\$\\backslash\$|\{\\(?:text)?backslash\}|\\textbackslash(?:\{\}| )?)`;
const OPEN = String.raw`(?:\{\\\{\}|\\\{|\{\\textbraceleft\}|\$\\lbrace\$)`;
const CLOSE = String.raw`(?:\{\\\}\}|\\\}|\{\\textbraceright\}|\$\\rbrace\$)`;
const DOLLAR = String.raw`(?:\{\\\$\}|\\\$|\{\\textdollar\}|\\textdollar(?:\{\})?)`;
const TILDE = String.raw`\{\\~\{\}\}|\\~\{\}|\{\\textasciitilde\}`;
const HAT = String.raw`\{\\\^\{\}\}|\\\^\{\}|\{\\textasciicircum\}|\\textasciicircum(?:\{\}| )?`;
const MENDELEY_BACKSLASH = String.raw`\$\\backslash\$`;
const ACCENT = `(?:['"\`=]|${TILDE}|${HAT})`;
const LETTER = `(?:${BACKSLASH}[ij]|[a-zA-Z])`;
/** An escaped accent or special character. Without braces only Mendeley's backslash counts, since any other may be real. */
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
/** A formula such as "n" or "k=2". Text this short between two escaped dollars cannot be what lies between two prices. */
const SHORT_FORMULA = /^\(?[a-zA-Z](?:\([^ ]{1,20}\)|[=+<>,-][\w+,-]{1,9})?\)?$|^\d{1,3}$/;

/** A substring that is quick to look for, the pattern of the escape, and its replacement. */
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
  ['\\lt', ESCAPED_TAG, asTag],
  ['\\ensuremath{<}', ESCAPED_TAG, asTag],
  // APS writes each accent twice.
  ['\\ifmmode', /\\ifmmode.{0,200}?\\else\s*(.{0,200}?)\\fi(?![a-zA-Z])\s?(?:\{\})?/gs, '{$1}'],
  // Google Scholar writes a protecting brace as math.
  ['$\\{$', /(?:\$\\\{\$){1,3}([^$]{1,200})(?:\$\\\}\$){1,3}/g, '{$1}'],
  // Zotero, Mendeley and DBLP escape a formula as if it were text.
  ['\\', pattern(String.raw`${DOLLAR}{1,2}((?:\$\\backslash\$|[^$]){1,400}?)${DOLLAR}{1,2}(?<!\\\$(?=\d))`), asFormula],
  ['backslash', pattern(String.raw`${BACKSLASH}\((.{1,400}?)${BACKSLASH}\)`), (_, math = '') => `$${unescaped(math)}$`],
  // DBLP gives a word twice, plain and then in an escaped font command: NP\textsf{NP}.
  ['backslash', pattern(String.raw`\b(\w{1,40})${BACKSLASH}(?:text|math)[a-z]{2,4} ?${OPEN}\1${CLOSE}`), '$1'],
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
  // Escaped braces around a word's first letter protect its capital, and are no set: \{B\}ayes.
  ['\\{', /(?<=^|[ -])\\\{(\p{Lu})\\\}(?=\p{Ll}{2})/gu, '{$1}'],
  // Google Scholar writes a backslash inside a formula as a formula.
  [
    '$\\backslash$',
    /(?<!\$\\backslash)\$((?:[^$]{0,200}\$\\backslash\$(?=[a-zA-Z])){1,20}[^$]{0,200})\$(?!\\backslash\$)/g,
    (all, math = '') => (/^\s/.test(math) ? all : `$${math.replaceAll('$\\backslash$', '\\')}$`),
  ],
  // Any other command that Mendeley escaped. It must be known and of four letters or more, unlike the B in "A\B".
  [
    '$\\backslash$',
    pattern(String.raw`${OPEN}\$\\backslash\$([a-zA-Z]{4,30})${CLOSE}|\$\\backslash\$([a-zA-Z]{4,30})`),
    asSymbol,
  ],
];

const ANY_HINT = /\$|lt;|&\}?[aA]mp|\\(?:text(?:less|dollar|backslash)|ifmmode|ensuremath\{<|\{)/;

/** Undoes the ways in which exporters escape TeX and markup a second time. */
export function undoExportEscapes(raw: string): string {
  if (!ANY_HINT.test(raw)) return raw;
  let tex = raw;
  for (const [hint, found, meant] of ESCAPES) {
    if (tex.includes(hint)) tex = typeof meant === 'string' ? tex.replace(found, meant) : tex.replace(found, meant);
  }
  return tex;
}
