import { MEETING_WORDS } from '../../vocabulary/meetings.js';
import { monthNumber } from '../../vocabulary/months.js';
import { isOrdinal, isYear } from '../../vocabulary/ordinals.js';
import { isRegion } from '../../vocabulary/places.js';
import { CONJUNCTIONS, TRACK_WORDS, VOLUME_WORDS } from '../../vocabulary/venue-titles.js';
import { isAcronym, isIn, isStopWord, mark, type Part, wordsOf } from './parts.js';

/** "May 2-4", "3 de mayo de 2001", or a year that is set off. Beside a day and a year, any one word is a month. */
function isDate(part: Part): boolean {
  const all = part.words.flatMap((word) => (isStopWord(word) || !word.folded ? [] : word.folded.split(' ')));
  const words = all.filter((word) => !Number(word) && !isOrdinal(word));
  const isDay = (word?: string): boolean => Number(word) < 32;
  if (!words.length) return all.some(isYear) ? Boolean(part.mark || all[1]) : all.length === 2 && all.every(isDay);
  return words.length < all.length && (words.every(monthNumber) || (!words[1] && isDay(all[0]) && all.some(isYear)));
}

/** A few capitalised words, such as "Rio de Janeiro", that are no track and end no list of subjects. */
const mayBeCity = ({ text, words, mark, isInBrackets }: Part): boolean =>
  (mark ? ',;'.includes(mark.trim()) : isInBrackets) &&
  /^\p{Lu}[^\d&]*$/u.test(text) &&
  words.filter(({ folded }) => folded).length < 5 &&
  !words.some((word) => isAcronym(word.text) || isIn(MEETING_WORDS, TRACK_WORDS, VOLUME_WORDS, CONJUNCTIONS)(word));

/** Marks what exporters append: in "Symposium on Silt, SYST 2015, Mudford, UK, May 2-4, 2015", all from "Mudford" on. */
export function markDatesAndPlace(parts: readonly Part[]): void {
  // With no number anywhere, countries may be the subject. Straight after the name, "AL" is an acronym.
  if (!wordsOf(parts).some(({ role, folded }) => role !== 'name' || Number(folded))) return;
  const isSure = (part: Part, at: number): boolean =>
    at > 0 && (isDate(part) || (part.mark !== '' && (at > 1 || part.text.length > 2) && isRegion(part.text)));
  const found = parts.findIndex(isSure);
  const middle = found < 0 ? parts.length : found;
  const start = parts.findLastIndex((part, at) => at < middle && (!at || !mayBeCity(part))) + 1;
  const end = parts.findIndex((part, at) => at > middle && !isSure(part, at) && !mayBeCity(part));
  const [cities, tail] = [parts.slice(start, middle), parts.slice(middle, end < 0 ? undefined : end)];
  const [first] = tail;
  const followsName = parts[start - 1]?.words.at(-1)?.role !== 'name';
  if (!first) return mark(wordsOf(cities), followsName && cities.length > 1 ? 'appended' : 'doubtful');
  // Else the words before may be subjects, but a country follows its city, and a place stands before the days or after.
  const isBeforeDays = start === 1 && cities.length < 3 && !isYear(first.text) && tail.every(isDate);
  if (followsName || first.isInBrackets || isBeforeDays) tail.push(...cities);
  else if (!isDate(first)) tail.push(...cities.slice(-1));
  // MathSciNet's "Silt theory (Proc. Conf., Mudford Univ., Mudford, 1979)".
  const opening = parts.findLastIndex(({ mark }, at) => at < start && !mark);
  if (first.isInBrackets && parts[start]?.mark)
    mark(
      wordsOf(parts.slice(opening, start)).filter(({ role }) => role === 'name'),
      'doubtful',
    );
  if (tail.length > 1 || !isYear(first.text)) mark(wordsOf(tail), 'appended');
}
