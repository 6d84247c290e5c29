import { plainText, type Rich } from '../../text/rich.js';
import type { EntryFields } from '../entry-fields.js';

/** The fields that can stand in for a missing title, the best first. */
const STAND_INS = 'text reviewedtitle membertitles issuetitle booktitle maintitle journal eventtitle'.split(' ');

/** Where a last period belongs to the word: "U.S.", "et al.", "Zea mays L.", an ellipsis. */
const OWN_PERIOD =
  /\.\S{0,3}\.$|\. \S{0,4}\.$|(?:^|[\s(])(?:al|etc|inc|ltd|co|corp|[js]r|st|spp?|nov|var|eds?|vol|vs|cf|ca|dr|bros|resp|approx|jh|sec|l)\.$/i;

/** PubMed and DBLP end each title with a period, and SAGE some with a colon. Mendeley puts braces around both. */
function withoutPeriod(title: Rich): Rich {
  const last = title.at(-1);
  if (typeof last === 'object' && last.kind === 'nocase' && title.length === 1)
    return [{ ...last, children: withoutPeriod(last.children) }];
  if (typeof last !== 'string' || !/(?:\.|\p{L}:)$/u.test(last) || OWN_PERIOD.test(last.slice(-12))) return title;
  if (last === '.') return title.length > 1 ? title.slice(0, -1) : title;
  return [...title.slice(0, -1), last.slice(0, -1).trimEnd()];
}

/** Fewer words in italics are a name, such as that of a species or a book. */
const WORDS_OF_A_WHOLE_TITLE = 4;

/** A title that is italic or bold from end to end was set so for another list. */
function withoutOverallFont(title: Rich): Rich {
  const [only] = title;
  if (title.length !== 1 || typeof only !== 'object') return title;
  if (only.kind === 'nocase') return [{ ...only, children: withoutOverallFont(only.children) }];
  const isFont = only.kind === 'italic' || only.kind === 'bold';
  return isFont && plainText(title).split(' ').length >= WORDS_OF_A_WHOLE_TITLE ? only.children : title;
}

/** A library catalogue puts a space before a subtitle's colon, and Mendeley before other marks. "Na : K" and "10 : 1" are ratios. */
const SPACE_BEFORE_MARK = /(?<=[\p{L}\d]{3}|[)?]) (?=[:;,] (?!\d)|\?$)/gu;
/** In French that space is right. */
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

/** The title, or else the first field that can stand in for one, or else the key. */
export const headingOf = (entry: EntryFields, title: Rich, key: string): Rich =>
  title.length
    ? withoutCatalogueSpaces(withoutPeriod(withoutOverallFont(title)))
    : (STAND_INS.map((name) => entry.rich(name)).find(({ length }) => length) ?? [key]);
