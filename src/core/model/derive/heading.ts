import { plainText, type Rich } from '../../text/rich.js';
import type { EntryFields } from '../entry-fields.js';

/** The fields that can replace a missing title, in order of preference. */
const TITLE_FALLBACKS = 'text reviewedtitle membertitles issuetitle booktitle maintitle journal eventtitle'.split(' ');

/** Endings in which the final period belongs to the word: "U.S.", "et al.", "Zea mays L." or an ellipsis. */
const OWN_PERIOD =
  /\.\S{0,3}\.$|\. \S{0,4}\.$|(?:^|[\s(])(?:al|etc|inc|ltd|co|corp|[js]r|st|spp?|nov|var|eds?|vol|vs|cf|ca|dr|bros|resp|approx|jh|sec|l)\.$/i;

/**
 * Removes the period that PubMed and DBLP add to a title, or the colon that SAGE adds. Mendeley puts the whole title in
 * braces, so the mark may be inside them.
 */
function withoutPeriod(title: Rich): Rich {
  const last = title.at(-1);
  if (typeof last === 'object' && last.kind === 'nocase' && title.length === 1)
    return [{ ...last, children: withoutPeriod(last.children) }];
  if (typeof last !== 'string' || !/(?:\.|\p{L}:)$/u.test(last) || OWN_PERIOD.test(last.slice(-12))) return title;
  if (last === '.') return title.length > 1 ? title.slice(0, -1) : title;
  return [...title.slice(0, -1), last.slice(0, -1).trimEnd()];
}

/** A shorter title in italics is probably a name, such as that of a species or a book, and keeps its italics. */
const WORDS_OF_A_WHOLE_TITLE = 4;

/** Removes italics or bold that cover the whole title. They were meant for the style of another list. */
function withoutOverallFont(title: Rich): Rich {
  const [only] = title;
  if (title.length !== 1 || typeof only !== 'object') return title;
  if (only.kind === 'nocase') return [{ ...only, children: withoutOverallFont(only.children) }];
  const isFont = only.kind === 'italic' || only.kind === 'bold';
  return isFont && plainText(title).split(' ').length >= WORDS_OF_A_WHOLE_TITLE ? only.children : title;
}

/**
 * The space that library catalogues put before a colon, and Mendeley before other punctuation. Ratios such as "Na : K"
 * and "10 : 1" do not match.
 */
const SPACE_BEFORE_MARK = /(?<=[\p{L}\d]{3}|[)?]) (?=[:;,] (?!\d)|\?$)/gu;
/** Recognises a French title, in which a space before a colon is correct. */
const FRENCH = /(?:^|\s)(?:l[ae]s?|une?|d[eu]s?|et|pour|dans|sur|aux?|à)\s|\b[ld]['’]\p{L}/iu;

function withoutCatalogueSpaces(title: Rich): Rich {
  const closed = (nodes: Rich): Rich =>
    nodes.map((node) => {
      if (typeof node === 'string') return node.replace(SPACE_BEFORE_MARK, '');
      return node.kind === 'nocase' ? { ...node, children: closed(node.children) } : node;
    });
  const text = plainText(title);
  return / [:;,] | \?$/.test(text) && !FRENCH.test(text) ? closed(title) : title;
}

/** The title to show: the cleaned title, or else the first fallback field that the entry has, or else the key. */
export const headingOf = (entry: EntryFields, title: Rich, key: string): Rich =>
  title.length
    ? withoutCatalogueSpaces(withoutPeriod(withoutOverallFont(title)))
    : (TITLE_FALLBACKS.map((name) => entry.rich(name)).find(({ length }) => length) ?? [key]);
