import { compareText, wordSet } from '../../base/collections.js';
import type { Publication } from '../../model/publication.js';
import { fold, foldWords } from '../../text/fold.js';
import {
  MEETING_WORDS,
  namesMeeting,
  namesPeriodical,
  namesProceedings,
  PROCEEDINGS_WORDS,
} from '../../vocabulary/meetings.js';
import { isRomanNumeral } from '../../vocabulary/ordinals.js';
import { isBeforeAcceptance, splitStatus } from '../../vocabulary/statuses.js';
import { STOP_WORDS } from '../../vocabulary/stop-words.js';
import { LONG_FORMS, OPTIONAL_WORDS, SOCIETIES, TRACK_WORDS } from '../../vocabulary/venue-titles.js';
import { journalParts } from './journal.js';
import { withAcronymsRestored } from './letter-case.js';
import { isMeetingWord, meetingParts } from './meeting.js';
import { isAcronym, mark, type Part, partsOf, textWith } from './parts.js';

/** One title as typed, up to case and punctuation. Names are made of its `parts`, and the rest is only compared. */
export interface Title {
  typed: string;
  works: readonly Publication[];
  parts: readonly Part[];
  /** It also says "to appear" or the like, which its parts lack. */
  hasStatus: boolean;
  /** The journal "Math. Finance" is not the book "Mathematics of Finance". */
  sort: 'meeting' | 'journal' | 'other';
  /** The folded words that tell venues apart. A shortened one keeps its dot. None if the title is only an acronym. */
  words: readonly string[];
  acronym: string;
  societies: readonly string[];
  /** Which part of a meeting it is. */
  track: string;
  /** Which of the journals of one name it is: "(Basel)". */
  qualifier: string;
}

/** IEEE's "Robotics (ICRA), 2011 IEEE International Conference on". */
const TURNED_ROUND =
  /^(.+?)(?:, \d{4}\..*)?[,.] ([^,.]*(?:conference|symposium|workshop|transactions|journal) o[nf])$/i;
/** IEEE's "Pond Symposium, 2008. PS 2008. 41st Annual". */
const ENDS_IN_ITS_START = /^(.+?), \d{4}\..*\. ([^,.]*(?:Annual|National|International))$/;
const CATALOGUE_NUMBER = /\.? ?\((?:IEEE )?Cat\. ?No\.[^()]*\)|[,.]? \(?ISBN:? ?[\d-]{9,17}X?\)?/;

/** A title without what a database has done to it. */
export const restored = (title: string): string =>
  withAcronymsRestored(
    title.replace(CATALOGUE_NUMBER, '').replace(TURNED_ROUND, '$2 $1').replace(ENDS_IN_ITS_START, '$2 $1'),
  );

/** "NeurIPS2020" or "Interspeech 2020", given as a journal. */
const NAME_AND_YEAR = /^\p{L}+ ?(?:(?:19|20)\d\d|'\d\d)$/u;
/** Abbreviations leave these out, and so do many who type a title. */
const SERIES_WORDS = wordSet('series serie ser section sect part');
const LEFT_OUT = [SOCIETIES, OPTIONAL_WORDS, PROCEEDINGS_WORDS];
/** Some add it to the name of an academy: "… Academy of Sciences USA". */
const HOME_COUNTRY = / (?:United States of America|U\.? ?S\.? ?A\.?)$/i;

/** Nothing for a title that only says how far the work has got, such as "Submitted to Mud Letters". */
export function readTitle(typed: string, works: readonly Publication[]): Title | undefined {
  const kinds = works.length ? works.map(({ kind }) => kind) : ['article'];
  const { title, status } = splitStatus(typed);
  const text = restored(title);
  if (!text || isBeforeAcceptance(status)) return undefined;
  // Whatever type its papers were given, "Transactions on Mud" is a journal.
  const isJournal = /\b(?:journal|transactions) o[fn] /i.test(text) && !namesMeeting(text) && !namesProceedings(text);
  const isMeeting =
    (kinds.includes('inproceedings') && !isJournal) ||
    (namesMeeting(text) && !namesPeriodical(text)) ||
    NAME_AND_YEAR.test(text) ||
    (kinds.includes('chapter') && isRomanNumeral(text.split(' ').at(-1) ?? ''));
  const hasPapers = kinds.includes('article') || kinds.includes('inproceedings');
  const sort = isMeeting ? 'meeting' : hasPapers ? 'journal' : 'other';
  const years = [...new Set(works.flatMap(({ date }) => date?.year ?? []))];
  const parts = isMeeting ? meetingParts(text, years) : sort === 'journal' ? journalParts(text) : partsOf(text);
  const last = parts.at(-1);
  const isSetOff = last && (last.isInBrackets || (parts.length === 1 && text.length < 8));
  if (!isMeeting && isSetOff && isAcronym(last.text)) mark(last.words, 'acronym');
  // An institution's departments come in any order.
  const ordered = sort === 'other' ? parts.toSorted((a, b) => compareText(a.text, b.text)) : parts;
  const all = keyWords(textWith(ordered, 'name').replace(HOME_COUNTRY, ''));
  const words = isMeeting ? all.filter((word) => !LEFT_OUT.some((set) => set.has(withoutDot(word)))) : all;
  const acronym = foldWords(textWith(parts, 'acronym')).split(' ');
  const inBrackets = parts.find((part) => part.isInBrackets && part.words[0]?.role !== 'acronym')?.text ?? '';
  return {
    typed,
    works,
    parts,
    hasStatus: status !== undefined,
    sort,
    // "Proceedings of the IEEE" has nothing else to go by.
    words: acronym[0] || words.some((word) => !MEETING_WORDS.has(word)) ? words : all,
    acronym: acronym.flatMap((word) => (SOCIETIES.has(word) ? [] : (LONG_FORMS.get(word) ?? word))).join(''),
    societies: isMeeting ? all.filter((word) => SOCIETIES.has(word) && !word.startsWith('sig')) : [],
    track: isMeeting ? trackOf(parts, words) : '',
    qualifier: sort === 'journal' && /^\p{Lu}\p{Ll}{2}/u.test(inBrackets) ? foldWords(inBrackets) : '',
  };
}

export const withoutDot = (word: string): string => word.replace(/\.$/, '');

export function keyWords(text: string): string[] {
  const unelided = fold(text.replace(/\b[LlDd]['’]/g, '')).replaceAll("'", '');
  const words = unelided.match(/[\p{L}\p{M}\p{N}+#]+\.?/gu) ?? [];
  // The last "A" or "E" is a section, and no stop word.
  const isKept = (word: string, at: number): boolean =>
    !SERIES_WORDS.has(word) && (!STOP_WORDS.has(word) || (word.length === 1 && at === words.length - 1));
  return words
    .filter((word, at) => isKept(withoutDot(word), at))
    .map((word) => LONG_FORMS.get(withoutDot(word)) ?? word);
}

/** The words for a track, and any subtitle, which is as often a track's as a year's motto. */
function trackOf(parts: readonly Part[], words: readonly string[]): string {
  const main = parts.findIndex((part) => part.words.some((word) => word.role === 'name' && isMeetingWord(word)));
  const afterAcronym = parts[0]?.words.some(({ role }) => role === 'name')
    ? []
    : parts.filter(({ isInBrackets }) => isInBrackets);
  const subtitle = main < 0 ? afterAcronym : parts.slice(main + 1).filter(({ mark }) => mark.trim() !== ',');
  const tracks = words.filter((word, at) => TRACK_WORDS.has(word) || words[at + 1] === 'track');
  const isGuest = words.includes('workshop') && words.some((word) => word !== 'workshop' && MEETING_WORDS.has(word));
  const all = [...tracks, ...keyWords(textWith(subtitle, 'name')), ...(isGuest ? ['workshop'] : [])];
  return [...new Set(all)].sort().join(' ');
}
