import type { Block } from './blocks.js';
import { type Span, unicodeText } from './spans.js';

// Writes only Markdown that pandoc (and so Quarto), Hugo and GitHub all read in the same way. That excludes HTML (Hugo
// drops it), pandoc's ^superscripts^, and numbered lists (they cannot count down or start with a letter).

/** Characters that pandoc, Hugo or GitHub would read as markup. */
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
/** At the start of a paragraph, these signs would begin a bullet list, a definition, a rule or pandoc's title block. */
const BLOCK_SIGN = /^[-+:=%]/;
const PLAIN_ADDRESS = /^[\w:/.%#?=~+()-]+$/;
/**
 * An invisible character. Written as an entity, it counts as punctuation for the parser, so emphasis can start or end
 * next to it.
 */
const WORD_JOINER = '&#8288;';

const escaped = (text: string): string => text.replace(MARKUP, '\\$&');

function linked(span: Span): string {
  const text = unicodeText(span);
  const { href } = span.formatting;
  if (!href) return escaped(text);
  if (text === href && PLAIN_ADDRESS.test(href)) return `<${href}>`;
  const encoded = href.replace(/[ "'()<>\\`{|}]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
  return `[${escaped(text)}](${encoded.replace(/&(?=#?\w+;)/g, '&amp;')})`;
}

/**
 * Asterisks next to punctuation mark emphasis only if their other side has a space or more punctuation. For example,
 * `**Doe, J.**¹` is not bold. Returns a word joiner to insert in such a place.
 */
function joinerBetween(inside: string, outside: string): string {
  const needsJoiner = /[^\p{L}\p{N}]/u.test(inside) && /[^\s!-/:-@[-`{-~]/.test(outside);
  return needsJoiner ? WORD_JOINER : '';
}

function inline(spans: readonly Span[]): string {
  const runs: { stars: string; text: string }[] = [];
  for (const span of spans) {
    const stars = (span.formatting.bold ? '**' : '') + (span.formatting.italic ? '*' : '');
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
