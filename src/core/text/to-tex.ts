import { wordTable } from '../base/collections.js';
import { type Emphasis, plainText, type Rich } from './rich.js';
import { ACCENTS, GREEK, LETTERS, TEXT_SYMBOLS } from './tex/symbols.js';

/** Maps each character to the first command that stands for it. */
const inverse = (entries: Iterable<readonly [string, string]>): Map<string, string> =>
  new Map([...entries].reverse().map(([name, char]) => [char, name]));

const LATEX_ACCENTS = new Set([...'`\'^~=u."rHvdckb', 'textcommabelow']);
const ACCENT_COMMANDS = inverse([...ACCENTS].filter(([name]) => LATEX_ACCENTS.has(name)));
const LETTER_COMMANDS = inverse([...LETTERS].filter(([name]) => name.length <= 2));
const SYMBOL_COMMANDS = inverse(TEXT_SYMBOLS);
const MATH_COMMANDS = inverse([
  ...GREEK,
  ...wordTable(`leq ≤  geq ≥  neq ≠  approx ≈  sim ∼  infty ∞  in ∈  partial ∂  nabla ∇  ell ℓ  cdot ⋅  sum ∑  int ∫
    equiv ≡  simeq ≃  propto ∝  subset ⊂  otimes ⊗  oplus ⊕  odot ☉  leftrightarrow ↔  Rightarrow ⇒  forall ∀
    exists ∃  lesssim ≲  gtrsim ≳  hbar ℏ  star ⋆  circ ∘  ast ∗  mathbb{R} ℝ  mathbb{Z} ℤ  mathbb{N} ℕ  mathbb{Q} ℚ  mathbb{C} ℂ`),
]);

const SHORT_FORMS = new Map([
  ...[...'&%$#_'].map((char) => [char, `\\${char}`] as const),
  ...wordTable("– --  — ---  “ ``  ” ''  ‘ `  ’ '  ʼ '  ʻ `  ʹ $'$  ′ $'$  ʺ $''$  ″ $''$  ‐ -  ‑ -  \u00a0 ~  \" \""),
  ...[...'⁰⁴⁵⁶⁷⁸⁹⁺⁻ⁿ'].map((char) => [char, `\\textsuperscript{${char.normalize('NFKC').replace('−', '-')}}`] as const),
  ...[...'₀₁₂₃₄₅₆₇₈₉'].map((char) => [char, `\\textsubscript{${char.normalize('NFKC')}}`] as const),
]);

const SPECIAL = /[\\{}&%$#_^~`]/g;
/** Matches a character that TeX would combine with the next one into a dash, an arrow or a quotation mark. */
const LIGATURE = /[-–—](?=[-–—>])|['’”](?=['’”])|[‘“!?](?=[‘“])/g;

/** Escapes the characters that TeX treats specially, and leaves all others. */
export const escapeTex = (text: string): string => text.replace(SPECIAL, charToTex).replace(LIGATURE, '$&{}');

/** Escapes text for any LaTeX. Letters that it has no command for, as in Chinese, stay as they are. */
export const textToTex = (text: string): string =>
  /[^ !"'-;=?-[\]a-z]|--|''/.test(text) ? escapeTex(text).replace(/\p{L}\p{M}+|[^ -~]|[<>|]/gu, charToTex) : text;

/** Writes the letters outside ASCII in TeX source as commands: `Jos\'e Müller` becomes `Jos\'e M{\"u}ller`. */
export const lettersToTex = (tex: string): string => tex.normalize('NFC').replace(/[^\p{ASCII}]\p{M}*/gu, textToTex);

/** The TeX for one character, such as `{\"u}` for "ü". A character that TeX cannot write is returned unchanged. */
function charToTex(char: string): string {
  const short = SHORT_FORMS.get(char);
  if (short) return short;
  const math = MATH_COMMANDS.get(char);
  if (math) return `\\ensuremath{\\${math}}`;
  const command = LETTER_COMMANDS.get(char) ?? SYMBOL_COMMANDS.get(char);
  if (command) return `{\\${command}}`;
  if (/^\s$/.test(char)) return ' ';
  if (/^[ﬀ-ﬆ]$/.test(char)) return char.normalize('NFKC');
  const [base = '', ...marks] = char.normalize('NFD');
  const accents = marks.map((mark) => ACCENT_COMMANDS.get(mark));
  if (!/[a-zA-Z]/.test(base) || !accents.length || !accents.every(Boolean)) return char;
  const letter = base === 'i' && !/[dckb]/.test(accents[0] ?? '') ? '\\i' : base;
  const accented = accents.reduce((inner = '', name = '') => {
    return /[a-zA-Z]/.test(name) || inner.length > 1 ? `\\${name}{${inner}}` : `\\${name}${inner}`;
  }, letter);
  return `{${accented}}`;
}

const COMMANDS: Readonly<Record<Emphasis, string>> = {
  italic: '\\emph',
  bold: '\\textbf',
  smallcaps: '\\textsc',
  code: '\\texttt',
  underline: '\\underline',
  sup: '\\textsuperscript',
  sub: '\\textsubscript',
  nocase: '',
};

/** An address for `\url` or a `url` field. Braces and backslashes are percent-encoded, so they cannot end the group. */
export const urlToTex = (address: string): string => address.replace(/[{}\\]/g, encodeURIComponent);

/**
 * Converts rich text to TeX that works without the user's macros. The TeX needs only the packages url, amsmath and
 * amssymb.
 */
export function toTex(rich: Rich): string {
  let tex = '';
  for (const node of rich) {
    if (typeof node === 'string') tex += textToTex(node);
    else if (node.kind === 'math') tex += node.tex ? `$${mathToTex(node.tex)}$` : textToTex(node.text);
    else if (node.kind === 'cite') tex += `\\cite{${node.keys.join(',').replace(/[\\{}%#]/g, '')}}`;
    else if (node.kind === 'part') tex += toTex(node.children);
    else if (node.kind === 'link') {
      const text = plainText(node.children);
      if (/^(?:https?|ftp):\/\/\S+$/.test(text)) tex += `\\url{${urlToTex(text)}}`;
      else if (text.startsWith('doi:')) tex += textToTex(text);
      else tex += `${toTex(node.children)} (\\url{${urlToTex(node.href)}})`;
    } else tex += `${COMMANDS[node.kind]}{${toTex(node.children)}}`;
  }
  return tex;
}

/**
 * Makes a formula safe for BibTeX, which counts even escaped braces, and for pdfLaTeX, which rejects Unicode in math.
 */
const mathToTex = (math: string): string =>
  math
    .replace(/\\(.)/g, (all, char: string) => (char === '{' ? '\\lbrace ' : char === '}' ? '\\rbrace ' : all))
    .replace(/\\mathscr\b/g, '\\mathcal')
    .replace(/[^ -~]/gu, (char) => (MATH_COMMANDS.has(char) ? charToTex(char) : `\\mbox{${charToTex(char)}}`));
