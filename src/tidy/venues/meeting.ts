import { MEETING_WORDS, PROCEEDINGS_WORDS } from '../../vocabulary/meetings.js';
import { isOrdinal, isRomanNumeral, isYear } from '../../vocabulary/ordinals.js';
import { AWARD_WORDS, COUNTED_SUBJECTS, OPTIONAL_WORDS, VOLUME_WORDS } from '../../vocabulary/venue-titles.js';
import { markDatesAndPlace } from './dates-and-place.js';
import { isAcronym, isIn, isSociety, isStopWord, mark, type Part, partsOf, type Word, wordsOf } from './parts.js';

/** A workshop is its own venue, wherever it is held. */
const HOST =
  /\b(?:co-?l?located (?:with|at)|held (?:at|with|in|as)|in conjunction|affiliated (?:with|to)|as part of)\b/i;

export const isMeetingWord = isIn(MEETING_WORDS);
const isProceedings = isIn(PROCEEDINGS_WORDS);
const isLeadIn = (word: Word): boolean => isStopWord(word) || isProceedings(word);
const isDigits = ({ folded }: Word): boolean => /^[\d# ]+$/.test(folded);
const isNumber = (word: Word): boolean => isDigits(word) || isOrdinal(word.text) || isRomanNumeral(word.text);
const named = ({ words }: Part): Word[] => words.filter(({ role }) => role === 'name');

const isConference = (text = ''): boolean => text.includes('Conference') || text.includes('Symposium');

/** "Proceedings", "Part II", "Revised Selected Papers" or "PMLR 202". */
const isOfTheVolume = (word: Word): boolean => isNumber(word) || isLeadIn(word) || VOLUME_WORDS.has(word.folded);

/** "International Conference", which beside a subject says nothing. */
const isGeneric = (words: readonly Word[]): boolean =>
  words.some(isMeetingWord) &&
  words.every(
    (word) =>
      word.folded !== 'workshops' &&
      (isSociety(word) || word.folded === 'joint' || isIn(OPTIONAL_WORDS, MEETING_WORDS)(word)),
  );

/** "SYST", "IEEE SYST" or "ECML PKDD". */
const isAnAcronym = (words: readonly Word[]): boolean =>
  words.length < 3 && words.every(({ text }) => isAcronym(text)) && !words.every(isSociety);

/** Gives each word of a meeting's title its role. `years` are those of the works in it. */
export function meetingParts(title: string, years: readonly number[]): Part[] {
  const parts = partsOf(title);
  const host = title.search(HOST);
  for (const { words } of parts) markNumbers(words, years);
  for (const part of parts) markLeadIn(part, wordsOf(part === parts[0] ? parts : [part]).some(isMeetingWord));
  if (host > 0) mark(wordsOf(parts).slice(wordsOf(partsOf(title.slice(0, host))).length), 'edition');
  markAcronym(parts);
  markDatesAndPlace(parts);
  // DBLP goes on to name the conferences that were held with this one: "…, SYST 2020, The Third Reed Conference, …".
  const partner = parts.findIndex(
    ({ text, words }, at) =>
      at > 1 &&
      parts[at - 1]?.words[0]?.role === 'acronym' &&
      words[0]?.role === 'edition' &&
      [text, parts[0]?.text].every(isConference),
  );
  if (partner > 0) mark(parts.slice(partner).flatMap(named), 'edition');
  parts.forEach(({ words }, at) => {
    const isAppended = [words, parts[at - 1]?.words].some((one) => one?.[0]?.role === 'appended');
    if (words.every(isOfTheVolume)) mark(words, isAppended && words[0]?.folded !== 'short' ? 'appended' : 'edition');
    else if (at && words.some(isIn(AWARD_WORDS))) mark(words, 'edition');
  });
  const names = parts.map(named).filter(({ length }) => length);
  if (!names.every(isGeneric)) mark(names.filter(isGeneric).flat(), 'edition');
  return parts;
}

/** A number is surely an edition's where it is the year, or counts the meeting. That of "COVID-19" or "Type II" is not. */
function markNumbers(words: readonly Word[], years: readonly number[]): void {
  words.forEach((word, at) => {
    const [before, after] = [words[at - 1], words[at + 1]];
    if (!isNumber(word) || COUNTED_SUBJECTS.has(after?.folded ?? '')) return;
    const opens = (end: number): boolean =>
      words.slice(0, end).every((other) => isLeadIn(other) || isSociety(other) || other.role === 'edition');
    const isBeforeMeeting = words.slice(at).some(isMeetingWord);
    const followsStopWord = before !== undefined && isStopWord(before);
    // "… the Elections of 2012"
    if (followsStopWord && !opens(at) && !isBeforeMeeting) return;
    const followsAcronym = before !== undefined && before.text.length > 2 && isAcronym(before.text);
    const isOwnYear = years.some((year) => [year - 1, year, year + 1, year % 100].includes(Number(word.folded)));
    let isSure = followsAcronym && opens(at - 1) && !after;
    if (/^['’‘`#第제]|年/.test(word.text)) isSure = true;
    else if (isYear(word.folded))
      isSure =
        isOwnYear ||
        followsAcronym ||
        (opens(at) && isBeforeMeeting && !years.some((year) => year < Number(word.folded)));
    else if (isDigits(word) && !isOrdinal(word.text))
      isSure ||= followsAcronym && isOwnYear && (!word.isGlued || opens(at - 1));
    else if (isBeforeMeeting) isSure = opens(at) || followsStopWord || !isRomanNumeral(word.text);
    else isSure ||= opens(at) && after !== undefined && word.text.length > 1;
    word.role = isSure ? 'edition' : 'doubtful';
  });
}

/** "Proceedings of the" goes where a meeting follows. "Proceedings of the IEEE" is a name. */
function markLeadIn({ words }: Part, namesMeeting: boolean): void {
  const isInformal = (at: number): boolean =>
    !at && isIn(VOLUME_WORDS)(words[0] as Word) && words.slice(1, 2).some(isProceedings);
  const start = words.findIndex((word, at) => word.role === 'edition' || !(isLeadIn(word) || isInformal(at)));
  const leadIn = words.slice(0, Math.max(0, start));
  const rest = words.slice(start).filter(({ role }) => role === 'name');
  const isMeeting = namesMeeting || words[start]?.role === 'edition' || (rest.length === 1 && !rest.some(isSociety));
  if (isMeeting && (leadIn.some(isProceedings) || leadIn[0]?.folded === 'the')) mark(leadIn, 'edition');
  // "SYST 2019 Proceedings"
  if (words.at(-2)?.role === 'edition') mark(words.slice(-1).filter(isProceedings), 'edition');
}

/** A part that is only an acronym, best one in brackets, or the end of one such as "… Silt Theory SYST'92". */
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
