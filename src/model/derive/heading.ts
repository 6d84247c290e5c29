import type { Rich } from '../../text/rich.js';
import type { EntryFields } from '../entry-fields.js';

const STAND_INS_FOR_A_TITLE = [
  'text',
  'reviewedtitle',
  'membertitles',
  'issuetitle',
  'booktitle',
  'maintitle',
  'journal',
  'eventtitle',
];

/** Where a last period belongs to the word: "U.S.", "et al.", "Zea mays L.", an ellipsis. */
const OWN_PERIOD =
  /\.\S{0,3}\.$|\. \S{0,4}\.$|(?:^|[\s(])(?:al|etc|inc|ltd|co|corp|[js]r|st|spp?|nov|var|eds?|vol|vs|cf|ca|dr|bros|resp|approx|jh|sec|l)\.$/i;

/** PubMed and DBLP end each title with a period, which is no part of it. */
function withoutPeriod(title: Rich): Rich {
  const last = title.at(-1);
  if (typeof last !== 'string' || !last.endsWith('.') || OWN_PERIOD.test(last.slice(-12))) return title;
  if (last === '.') return title.length > 1 ? title.slice(0, -1) : title;
  return [...title.slice(0, -1), last.slice(0, -1).trimEnd()];
}

/** The title, or else the first field that can stand in for one, or else the key. */
export const headingOf = (entry: EntryFields, title: Rich, key: string): Rich =>
  title.length
    ? withoutPeriod(title)
    : (STAND_INS_FOR_A_TITLE.map((name) => entry.rich(name)).find(({ length }) => length) ?? [key]);
