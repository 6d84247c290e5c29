import { ATTRIBUTE, TAGS } from './publisher-markup.js';
import { GREEK, symbolOf } from './tex/symbols.js';

/**
 * Exporters escape a special character in several ways. The patterns below match each known spelling of one character.
 */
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
/**
 * An escaped accent or special character, such as `$\backslash$'e` for `\'e`. Without braces, only Mendeley's spelling
 * of the backslash is accepted, because any other spelling may mean a real backslash.
 */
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
/**
 * A short formula such as "n" or "k=2". Between two escaped dollar signs, such text is a formula and not the words
 * between two prices.
 */
const SHORT_FORMULA = /^\(?[a-zA-Z](?:\([^ ]{1,20}\)|[=+<>,-][\w+,-]{1,9})?\)?$|^\d{1,3}$/;

/** A substring that must be present (a quick test), the pattern of the escape, and the replacement. */
type Escape = readonly [
  hint: string,
  pattern: RegExp,
  replacement: string | ((all: string, ...groups: string[]) => string),
];

const asTag = (all: string, inside = '', prefix = '', tag = ''): string =>
  prefix === 'mml' || TAGS.has(tag.toLowerCase()) ? `<${inside}>` : all;

const asFormula = (all: string, math = ''): string =>
  FORMULA_SIGN.test(math) || (all[0] === '{' && SHORT_FORMULA.test(math)) ? `$${unescaped(math)}$` : all;

const asSymbol = (all: string, braced = '', bare = ''): string =>
  symbolOf(braced || bare) || GREEK.has(braced || bare) ? `{\\${braced || bare}}` : all;

const ESCAPES: readonly Escape[] = [
  // Crossref writes punctuation as commands, even the semicolon that ends an HTML entity.
  ['\\mathsemicolon', /\$\\mathsemicolon\$/g, ';'],
  ['\\mathplus', /\$\\mathplus\$/g, '+'],
  ['mp', /(?<=&\}?)amp(?:;|(?= ))/gi, 'amp;'],
  ['less', ESCAPED_TAG, asTag],
  ['lt;', ESCAPED_TAG, asTag],
  ['$<$', ESCAPED_TAG, asTag],
  ['\\lt', ESCAPED_TAG, asTag],
  ['\\ensuremath{<}', ESCAPED_TAG, asTag],
  // APS writes each accent twice, for math and for text: \ifmmode \acute{c}\else \'{c}\fi.
  ['\\ifmmode', /\\ifmmode.{0,200}?\\else\s*(.{0,200}?)\\fi(?![a-zA-Z])\s?(?:\{\})?/gs, '{$1}'],
  // Google Scholar writes the braces that protect capitals as math: $\{$GPU$\}$.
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
  // Escaped braces around the first letter of a word were meant to protect the capital: \{B\}ayes.
  ['\\{', /(?<=^|[ -])\\\{(\p{Lu})\\\}(?=\p{Ll}{2})/gu, '{$1}'],
  // Google Scholar writes a backslash inside a formula as `$\backslash$`: `$$\backslash$alpha$` means `$\alpha$`.
  [
    '$\\backslash$',
    /(?<!\$\\backslash)\$((?:[^$]{0,200}\$\\backslash\$(?=[a-zA-Z])){1,20}[^$]{0,200})\$(?!\\backslash\$)/g,
    (all, math = '') => (/^\s/.test(math) ? all : `$${math.replaceAll('$\\backslash$', '\\')}$`),
  ],
  // Any other command that Mendeley escaped. The name must be known and have at least four letters, so "A\B" stays.
  [
    '$\\backslash$',
    pattern(String.raw`${OPEN}\$\\backslash\$([a-zA-Z]{4,30})${CLOSE}|\$\\backslash\$([a-zA-Z]{4,30})`),
    asSymbol,
  ],
];

const ANY_HINT = /\$|lt;|&\}?[aA]mp|\\(?:text(?:less|dollar|backslash)|ifmmode|ensuremath\{<|\{)/;

/** Undoes the second layer of escapes that exporters put on TeX and HTML. `{\textless}i{\textgreater}` gives `<i>`. */
export function undoExportEscapes(raw: string): string {
  if (!ANY_HINT.test(raw)) return raw;
  let tex = raw;
  for (const [hint, escaped, replacement] of ESCAPES) {
    // `replace` takes a string or a function, but TypeScript has no overload that accepts either.
    if (tex.includes(hint)) tex = tex.replace(escaped, replacement as string);
  }
  return tex;
}
