import { wordSet } from '../../base/collections.js';

export const RIS_RECORD = /^[ \t\ufeff]{0,9}TY[ \u00a0]{1,2}[-–—][ \u00a0]/gm;

/** A line such as "TI  - Title". Mail programs and web pages may have changed the spaces and the dash. */
const TAG_LINE = /^([A-Z][A-Z\d])\s{1,2}[-–—](?:\s+(.*))?$/;
const LINE = /[^\n\r\u0085\u2028\u2029]+/g;
const RECORD_END = /^[ \t]{0,9}ER\b/m;
const TITLE_OR_AUTHOR = wordSet('TI T1 AU A1');

export interface TagLine {
  tag: string;
  value: string;
}

interface RisRecord {
  /** The offset of the record's first line. */
  start: number;
  lines: TagLine[];
}

const hasType = ({ lines }: RisRecord): boolean => lines.some(({ tag }) => tag === 'TY');
const namesWork = ({ lines }: RisRecord): boolean => lines.some(({ tag }) => TITLE_OR_AUTHOR.has(tag));
const isOpen = (record: RisRecord): boolean => record.lines.at(-1)?.tag !== 'ER';

/** Splits the text before each `TY` line and after each `ER` line. A line without a tag continues the line above. */
function piecesOf(text: string): RisRecord[] {
  const pieces: RisRecord[] = [];
  for (const { 0: typed, index: start } of text.matchAll(LINE)) {
    const line = typed.trim();
    const [, tag, value = ''] = TAG_LINE.exec(line) ?? [];
    const piece = pieces.at(-1);
    const above = piece?.lines.at(-1);
    if (tag && piece && isOpen(piece) && tag !== 'TY') piece.lines.push({ tag, value });
    else if (tag) pieces.push({ start, lines: [{ tag, value }] });
    else if (line && above?.tag === 'KW') piece?.lines.push({ tag: 'KW', value: line });
    else if (line && above) above.value = `${above.value} ${line}`.trim();
  }
  return pieces;
}

/**
 * Finds the records in an RIS file. Some exporters put tags before `TY`, some write two `TY` lines, and some write no
 * `ER`.
 */
export function recordsOf(text: string): RisRecord[] {
  const records: RisRecord[] = [];
  for (const piece of piecesOf(text)) {
    const last = records.at(-1);
    const continues = last && isOpen(last) && !(hasType(last) && namesWork(last) && namesWork(piece));
    if (continues) for (const line of piece.lines) last.lines.push(line);
    else records.push(piece);
  }
  return records.filter((record) => hasType(record) || namesWork(record));
}

export function endsInsideRecord(text: string, records: readonly RisRecord[]): boolean {
  const last = text.slice(records.at(-1)?.start);
  if (RECORD_END.test(last)) return /[\n\r]T(?:Y[ -]{0,3})?$/.test(last.trimEnd());
  // Some exporters never write `ER`. A missing `ER` therefore means that the file is cut off only if this is the only
  // record, or if other records have an `ER`.
  return records.length === 1 || RECORD_END.test(text);
}
