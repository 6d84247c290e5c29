import type { Block } from './blocks.js';
import { type Span, unicodeText } from './spans.js';

// Only what pandoc (and so Quarto), Hugo and GitHub read alike. That rules out HTML, which Hugo drops, pandoc's
// ^superscripts^, and numbered lists, which cannot count down or start with a letter.

/** What one of the three would take for markup. */
const MARKUP = new RegExp(
  [
    /[\\`*_[\]<>{}#|~^$@]/, // emphasis, links, HTML, shortcodes, tables, math, pandoc's @citations
    /['"]|(?<=-)-|(?<=\.)\./, // what would become curly quotes, dashes and an ellipsis
    /&(?=#?\w+;)/, // &amp;
    /:(?=\/\/)|(?<=www)\./, // https://example.org and www.example.org
    /!$/, // the ! of an image, if a link follows
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
/** "12.", "iv." or "(a)" would start a list. An initial, as in "J. Doe", does not. */
const LIST_NUMBER = /^(?![A-Z]\.)(\(?(?:\d+|[a-z]|[ivxlcdm]+|[A-Z]|[IVXLCDM]+))([.)])(?= |$)/;
/** These would start a bullet list, a definition, a rule or pandoc's title block. */
const BLOCK_SIGN = /^[-+:=%]/;
const PLAIN_ADDRESS = /^[\w:/.%#?=~+()-]+$/;
/** Invisible, and punctuation to the parser. Between two letters, `*` can open or close only beside a letter. */
const WORD_JOINER = '&#8288;';

const escaped = (text: string): string => text.replace(MARKUP, '\\$&');

function linked(span: Span): string {
  const text = unicodeText(span);
  const { href } = span.look;
  if (!href) return escaped(text);
  if (text === href && PLAIN_ADDRESS.test(href)) return `<${href}>`;
  const encoded = href.replace(/[ "'()<>\\`{|}]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
  return `[${escaped(text)}](${encoded.replace(/&(?=#?\w+;)/g, '&amp;')})`;
}

/** Stars beside punctuation count only if a space or more punctuation is outside: `**Doe, J.**¹` stays literal. */
function joinerBetween(inside: string, outside: string): string {
  const isStuck = /[^\p{L}\p{N}]/u.test(inside) && /[^\s!-/:-@[-`{-~]/.test(outside);
  return isStuck ? WORD_JOINER : '';
}

function inline(spans: readonly Span[]): string {
  const runs: { stars: string; text: string }[] = [];
  for (const span of spans) {
    const stars = (span.look.bold ? '**' : '') + (span.look.italic ? '*' : '');
    const last = runs.at(-1);
    if (last?.stars === stars) last.text += linked(span);
    else runs.push({ stars, text: linked(span) });
  }
  return runs.reduce((line, { stars, text }, index) => {
    const core = text.trim();
    if (!stars || !core) return line + text;
    const before = line + text.slice(0, text.indexOf(core));
    const after = text.slice(text.trimEnd().length);
    const next = runs[index + 1];
    const open = before.endsWith('*') ? WORD_JOINER : joinerBetween(core.charAt(0), before.slice(-1));
    const close = after || next?.stars ? '' : joinerBetween(core.slice(-1), next?.text.charAt(0) ?? '');
    return before + open + stars + core + stars + close + after;
  }, '');
}

function paragraph({ spans, level, label }: Block): string {
  const text = inline(spans)
    .replace(/\s*\n\s*/g, ' ')
    .trim();
  if (level) return `${'#'.repeat(level)} ${text}`;
  return label ? `${escaped(label)} ${text}` : text.replace(LIST_NUMBER, '$1\\$2').replace(BLOCK_SIGN, '\\$&');
}

export const toMarkdown = (blocks: readonly Block[]): string =>
  blocks.map((block) => `${paragraph(block)}\n`).join('\n');
