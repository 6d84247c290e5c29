import { MEETING_WORDS, PROCEEDINGS_WORDS } from '../../vocabulary/meetings.js';
import { isOrdinal, isRomanNumeral, isYear } from '../../vocabulary/ordinals.js';
import { AWARD, COUNTED_SUBJECTS, OPTIONAL_WORDS, TRACK_WORDS, VOLUME_WORDS } from '../../vocabulary/venue-titles.js';
import { markDatesAndPlace } from './dates-and-place.js';
import {
  isAcronym,
  isIn,
  isSociety,
  isStopWord,
  mark,
  type Part,
  partsOf,
  type Role,
  type Word,
  wordsOf,
} from './parts.js';

const HOST =
  /\b(?:co-?l?located (?:with|at)|held (?:at|with|in|as)|in conjunction|affiliated (?:with|to)|as part of)\b/i;

export const isMeetingWord = isIn(MEETING_WORDS);
const isProceedings = isIn(PROCEEDINGS_WORDS);
const isLeadIn = (word: Word): boolean => isStopWord(word) || isProceedings(word);
const isDigits = ({ folded }: Word): boolean => /^[\d# ]+$/.test(folded);
const isNumber = (word: Word): boolean => isDigits(word) || isOrdinal(word.text) || isRomanNumeral(word.text);
const named = ({ words }: Part): Word[] => words.filter(({ role }) => role === 'name');

/** Whether the word describes the volume, as in "Proceedings", "Part II", "Revised Selected Papers" and "PMLR 202". */
const isOfTheVolume = (word: Word): boolean => isNumber(word) || isLeadIn(word) || VOLUME_WORDS.has(word.folded);

/** Whether the words are only a phrase such as "International Conference", which adds nothing to the subject. */
const isGeneric = (words: readonly Word[]): boolean =>
  words.some(isMeetingWord) &&
  words.every(
    (word) =>
      word.folded !== 'workshops' &&
      (isSociety(word) || word.folded === 'joint' || isIn(OPTIONAL_WORDS, MEETING_WORDS)(word)),
  );

/** Whether the words are only an acronym, such as "SYST", "IEEE SYST" or "ECML PKDD". */
const isAnAcronym = (words: readonly Word[]): boolean =>
  words.length < 3 && words.every(({ text }) => isAcronym(text)) && !words.every(isSociety);

/** Gives each word of a meeting's title its role. `years` are those of the works in it. */
export function meetingParts(title: string, years: readonly number[]): Part[] {
  const parts = partsOf(title);
  for (const { words } of parts) for (const [at, word] of words.entries()) word.role = roleOf(words, at, years);
  for (const part of parts) markLeadIn(part, wordsOf(part === parts[0] ? parts : [part]).some(isMeetingWord));
  markHost(parts, title);
  markAcronym(parts);
  markDatesAndPlace(parts);
  parts.forEach(({ text, words }, at) => {
    const isAppended = [words, parts[at - 1]?.words].some((one) => one?.[0]?.role === 'appended');
    // "Short Papers" stays in a list, since it tells the reader something about the paper.
    if (words.every(isOfTheVolume)) mark(words, isAppended && words[0]?.folded !== 'short' ? 'appended' : 'edition');
    else if (at && AWARD.test(text)) mark(words, 'edition');
    else if (isPartner(parts, at)) mark(parts.slice(at).flatMap(named), 'edition');
  });
  // Only a part after a punctuation mark or in brackets is removed. "Conference" stays in "Pond Life (PL) Conference".
  const setOff = parts.filter((part, at) => !at || part.mark || part.isInBrackets).map(named);
  if (!parts.map(named).every((words) => !words.length || isGeneric(words)))
    mark(setOff.filter(isGeneric).flat(), 'edition');
  return parts;
}

/**
 * Whether an ordinal belongs to the subject, as in "Second Language" and "19th Century". In "5th Language Conference"
 * it counts the meeting.
 */
const countsSubject = (number: Word, after: Word | undefined): boolean =>
  COUNTED_SUBJECTS.has(after?.folded ?? '') && !(after?.folded === 'language' && number.folded.endsWith('th'));

/** Whether the last word belongs to "10th edition of the". */
function isEditionPhrase(words: readonly Word[]): boolean {
  const last = words.findLastIndex((word) => !isStopWord(word));
  return words[last]?.folded === 'edition' && words[last - 1]?.role === 'edition';
}

/**
 * The role of one word. A number marks the edition if it is the year or counts the meeting. The numbers in "COVID-19"
 * and "Type II" are doubtful.
 */
function roleOf(words: readonly Word[], at: number, years: readonly number[]): Role {
  const [before, word, after] = [words[at - 1], words[at], words[at + 1]];
  if (isEditionPhrase(words.slice(0, at + 1))) return 'edition';
  if (!word || !isNumber(word) || countsSubject(word, after)) return 'name';
  const opensAt = (end: number): boolean =>
    words.slice(0, end).every((other) => isLeadIn(other) || isSociety(other) || other.role === 'edition');
  const editionIf = (isSure: boolean): Role => (isSure ? 'edition' : 'doubtful');
  const isBeforeMeeting = words.slice(at).some(isMeetingWord);
  const followsStopWord = before !== undefined && isStopWord(before);
  const followsAcronym = before !== undefined && before.text.length > 2 && isAcronym(before.text);
  const number = Number(word.folded);
  const isOwnYear = years.some((year) => Math.abs(year - number) < 2 || year % 100 === number);
  // "… the Floods of 2012"
  if (followsStopWord && !opensAt(at) && !isBeforeMeeting) return 'name';
  // "'16", "#12" and "第12回", or the whole of "SYST-17"
  if (/^['’‘`#第제]|年/.test(word.text) || (followsAcronym && opensAt(at - 1) && !after)) return 'edition';
  // "2016 Silt Workshop", but not a future year such as that of "2050 Climate Workshop"
  if (isYear(word.folded))
    return editionIf(
      isOwnYear || followsAcronym || (opensAt(at) && isBeforeMeeting && years.every((year) => year > number)),
    );
  // "Workshop at SYST 06"
  if (isDigits(word) && !isOrdinal(word.text))
    return editionIf(followsAcronym && isOwnYear && (!word.isGlued || opensAt(at - 1)));
  // "IEEE 3rd Workshop" and "XII Jornadas"
  if (isBeforeMeeting) return editionIf(opensAt(at) || followsStopWord || !isRomanNumeral(word.text));
  return editionIf(opensAt(at) && after !== undefined && word.text.length > 1);
}

/**
 * Marks a phrase such as "co-located with SYST" as part of the edition, since a workshop is one venue wherever it is
 * held. A track, or a workshop without a subject, keeps the phrase, since only its host identifies it.
 */
function markHost(parts: readonly Part[], title: string): void {
  const own = partsOf(title.slice(0, Math.max(0, title.search(HOST))));
  const words = wordsOf(parts).slice(0, wordsOf(own).length);
  const hasSubject = words.some((word) => word.role === 'name' && !isIn(MEETING_WORDS, OPTIONAL_WORDS)(word));
  if (hasSubject && !words.some(isIn(TRACK_WORDS))) mark(wordsOf(parts).slice(words.length), 'edition');
}

/**
 * Whether the part names a second conference that was held with the first, as in DBLP's "…, SYST 2020, The Third Reed
 * Conference, …".
 */
const isPartner = (parts: readonly Part[], at: number): boolean =>
  at > 1 &&
  parts[at - 1]?.words[0]?.role === 'acronym' &&
  parts[at]?.words[0]?.role === 'edition' &&
  [parts[0], parts[at]].every((part) => part?.text.includes('Conference') || part?.text.includes('Symposium'));

/** "Proceedings of the IEEE" and "Proceedings of Science" are names. */
const isPartOfName = (word: Word): boolean => isSociety(word) || word.folded === 'science';

/** Marks "Proceedings of the" for removal if the name of a meeting follows. */
function markLeadIn({ words }: Part, namesMeeting: boolean): void {
  // "Informal Proceedings of the"
  const isQualifier = (word: Word): boolean =>
    word === words[0] && VOLUME_WORDS.has(word.folded) && words.slice(1, 2).some(isProceedings);
  const start = words.findIndex((word) => word.role === 'edition' || !(isLeadIn(word) || isQualifier(word)));
  const leadIn = words.slice(0, Math.max(0, start));
  const rest = words.slice(start).filter(({ role }) => role === 'name');
  const isMeeting = namesMeeting || words[start]?.role === 'edition' || (rest.length === 1 && !rest.some(isPartOfName));
  if (isMeeting && (leadIn.some(isProceedings) || leadIn[0]?.folded === 'the')) mark(leadIn, 'edition');
  // "SYST 2019 Proceedings"
  if (words.at(-2)?.role === 'edition') mark(words.slice(-1).filter(isProceedings), 'edition');
}

/**
 * Marks the meeting's acronym. It is a whole part, preferably one in brackets, or the end of a part such as "… Silt
 * Theory SYST'92".
 */
function markAcronym(parts: readonly Part[]): void {
  const acronyms = parts.map((part, at): Word[] => {
    // In "Workshop on AI, ML, and Robots" the capitals are part of the name, and in "Mudford, UK" they are a place.
    const isListed = part.text.length < 3 || parts[at + 1]?.words.some(({ folded }) => folded === 'and');
    if (isListed && part.mark.trim() === ',' && part.words.length === 1) return [];
    const [before, last, year] = part.words.slice(-3);
    const endsInOne = named(part).length > 2 && before && last && !isStopWord(before) && year?.role === 'edition';
    return endsInOne ? [last] : named(part);
  });
  const found = acronyms.filter(isAnAcronym);
  const chosen = found.find((words) => parts[acronyms.indexOf(words)]?.isInBrackets) ?? found[0] ?? [];
  mark(
    found.flat().filter(({ folded }) => folded === chosen[0]?.folded),
    'edition',
  );
  mark(chosen, 'acronym');
}
