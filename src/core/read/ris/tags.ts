import { wordTable } from '../../base/collections.js';
import { foldWords } from '../../text/fold.js';
import { bareDoi } from '../../vocabulary/identifiers.js';
import { namesMeeting, namesProceedings } from '../../vocabulary/meetings.js';
import { STOP_WORDS } from '../../vocabulary/stop-words.js';
import type { TagLine } from './records.js';

// Exporters disagree on what some RIS tags mean. This file moves each value to the tag that the RIS standard defines
// for it. If the standard has no such tag, the name of a biblatex field is used as the tag.

export type Tags = Map<string, string[]>;

/** Old and new tags with the same meaning, which some exporters mix in one record. IEEE uses `VO` for the volume. */
const SYNONYMS = wordTable('A1 AU  ED A2  T1 TI  VO VL');
/** Tags for the user's private notes in a reference manager. */
const PRIVATE = ['N1', 'RN'];
/** The dates of a meeting in Pure's `Y2`: "2 November 2023 through 6 November 2023". */
const MEETING_DATES = / through /;
const ISSUE = /^(?:\d{1,4}(?:[-–/]\d{1,2})?|(?:\d+ )?(?:suppl|pt|part)\w*\.? ?\d*)$/i;

const mainWords = (title: string): string[] =>
  foldWords(title)
    .split(' ')
    .filter((word) => !STOP_WORDS.has(word));

/** Whether one title is an abbreviation of the other, such as "J. Mud Res." and "Journal of Mud Research". */
function isSameTitle(one: string, other: string): boolean {
  const others = mainWords(other);
  return mainWords(one).every((word, at) => word.startsWith(others[at] ?? '') || others[at]?.startsWith(word));
}

export function standardTags(lines: readonly TagLine[]): Tags {
  const tags: Tags = new Map();
  for (const [at, { tag, value }] of lines.entries()) {
    const isMeeting = tag === 'T2' && MEETING_DATES.test(lines[at + 1]?.value ?? '') && lines[at + 1]?.tag === 'Y2';
    const name = isMeeting ? 'eventtitle' : (SYNONYMS.get(tag) ?? tag);
    if (value && !tags.get(name)?.push(value)) tags.set(name, [value]);
  }
  const first = (tag: string): string => tags.get(tag)?.[0] ?? '';
  /** Deletes the tag `from`. Its value moves to the tag `to`, unless that tag already has a value. */
  const move = (from: string, to?: string): void => {
    if (to && tags.has(from) && !tags.has(to)) tags.set(to, [first(from)]);
    tags.delete(from);
  };
  for (const tag of PRIVATE) move(tag);
  if (MEETING_DATES.test(first('Y2'))) move('Y2');

  // If a record has two types, the second is the more exact one.
  let type = tags.get('TY')?.at(-1)?.toUpperCase() ?? 'GEN';
  // Pure repeats a book's own title in BT, and exports a paper in proceedings as a generic work.
  if (type === 'GEN' && tags.has('TI') && tags.has('BT') && first('BT') !== first('TI')) {
    const about = `${first('M3')} ${first('BT')}`;
    type = tags.has('eventtitle') || namesMeeting(about) || namesProceedings(about) ? 'CPAPER' : 'CHAP';
  }
  tags.set('TY', [type]);

  // For most exporters, T2 is the journal or book. Pure puts those in JF or BT, and its T2 right after T1 is a
  // subtitle.
  const container = first('JF') || first('BT');
  const followsTitle = lines.some(({ tag }, at) => tag === 'T2' && lines[at - 1]?.tag === 'T1');
  const isOtherTitle = container
    ? !isSameTitle(first('T2'), container)
    : (type === 'THES' || tags.has('eventtitle')) && tags.has('Y1');
  if (followsTitle && isOtherTitle) move('T2', 'subtitle');
  // The full name in JF is preferred, because the other tags often hold an abbreviation.
  if (tags.has('JF') && (isOtherTitle || first('JF').length > first('T2').length)) tags.set('T2', [first('JF')]);

  // M1 is the issue for EndNote and the article's number for Pure. Others put addresses and references there.
  if (!/^(?=.*\d).{1,30}$/.test(first('M1'))) move('M1');
  if (type === 'JOUR' && tags.has('JF') && tags.has('M3')) move('M1', 'C7');
  if (type === 'JOUR' && ISSUE.test(first('M1'))) move('M1', 'IS');
  if (/^(?:E?JOUR|CONF|CPAPER|INPR)$/.test(type)) move('C7', 'eid');

  // Scopus and Pure, which always write M3, put the PubMed number in C2. EndNote puts the PubMed Central number there.
  if (/^\d+$/.test(first('C2')) && tags.has('M3') && type === 'JOUR') move('C2', 'pmid');
  // EBSCO has the DOI in L3, and some publishers have it in M3.
  for (const tag of ['L3', 'M3']) if (bareDoi(first(tag))) move(tag, 'DO');
  // Web of Science lists the authors' institutions in C3, and has tags of its own for the publisher.
  if (first('AN').startsWith('WOS:') && tags.has('PU')) move('C3');
  if (type !== 'JOUR') move('PU', 'PB');
  return tags;
}
