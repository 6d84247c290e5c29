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

/**
 * One venue title, in all its variants of letter case and punctuation. Names are made from `parts`. The properties
 * after `sort` are only for comparing titles.
 */
export interface Title {
  typed: string;
  works: readonly Publication[];
  parts: readonly Part[];
  /** The typed title has a status such as "to appear", which `parts` leaves out. */
  hasStatus: boolean;
  /** The kind of venue. It keeps the journal "Math. Finance" apart from the book "Mathematics of Finance". */
  sort: 'meeting' | 'journal' | 'other';
  /**
   * The folded words that tell venues apart. An abbreviated word keeps its dot. The list is empty if the title is only
   * an acronym.
   */
  words: readonly string[];
  acronym: string;
  societies: readonly string[];
  /** The words that name a track of a meeting, such as "posters". */
  track: string;
  /** The place that tells journals of the same name apart, such as "(Basel)". */
  qualifier: string;
}

/** IEEE's inverted titles, such as "Robotics (ICRA), 2011 IEEE International Conference on". */
const INVERTED = /^(.+?)(?:, \d{4}\..*)?[,.] ([^,.]*(?:conference|symposium|workshop|transactions|journal) o[nf])$/i;
/** IEEE's "Pond Symposium, 2008. PS 2008. 41st Annual". */
const ENDS_IN_ITS_START = /^(.+?), \d{4}\..*\. ([^,.]*(?:Annual|National|International))$/;
const CATALOGUE_NUMBER = /\.? ?\((?:IEEE )?Cat\. ?No\.[^()]*\)|[,.]? \(?ISBN:? ?[\d-]{9,17}X?\)?/;

/** Undoes what databases do to a title: removes catalogue numbers, and restores the word order and the acronyms. */
export const restored = (title: string): string =>
  withAcronymsRestored(
    title.replace(CATALOGUE_NUMBER, '').replace(INVERTED, '$2 $1').replace(ENDS_IN_ITS_START, '$2 $1'),
  );

/** "NeurIPS2020" or "Interspeech 2020", given as a journal. */
const NAME_AND_YEAR = /^\p{L}+ ?(?:(?:19|20)\d\d|'\d\d)$/u;
/** Abbreviated titles often leave out these words, and so do people who type a title. */
const SERIES_WORDS = wordSet('series serie ser section sect part');
const LEFT_OUT = [SOCIETIES, OPTIONAL_WORDS, PROCEEDINGS_WORDS];
/** Some titles add the country to an academy's name, as in "… Academy of Sciences USA". */
const HOME_COUNTRY = / (?:United States of America|U\.? ?S\.? ?A\.?)$/i;

/**
 * Analyses a venue title. Returns undefined if the work is not yet accepted there, as in "Submitted to Mud Letters".
 */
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
    // "Proceedings of the IEEE" keeps all its words, since none would be left otherwise.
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
  // A final "A" or "E" names a section of a journal, so it is not treated as a stop word.
  const isKept = (word: string, at: number): boolean =>
    !SERIES_WORDS.has(word) && (!STOP_WORDS.has(word) || (word.length === 1 && at === words.length - 1));
  return words
    .filter((word, at) => isKept(withoutDot(word), at))
    .map((word) => LONG_FORMS.get(withoutDot(word)) ?? word);
}

/**
 * The words that name a track. The words of a subtitle are included, because a subtitle is as likely to be a track as
 * the theme of one year.
 */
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
