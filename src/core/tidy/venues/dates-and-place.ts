import { MEETING_WORDS } from '../../vocabulary/meetings.js';
import { monthNumber } from '../../vocabulary/months.js';
import { isOrdinal, isYear } from '../../vocabulary/ordinals.js';
import { isRegion } from '../../vocabulary/places.js';
import { CONJUNCTIONS } from '../../vocabulary/stop-words.js';
import { TRACK_WORDS, VOLUME_WORDS } from '../../vocabulary/venue-titles.js';
import { isAcronym, isIn, isStopWord, mark, type Part, wordsOf } from './parts.js';

/**
 * Whether the part is a date, such as "May 2-4", "3 de mayo de 2001" or a year after a comma. A single word between a
 * day and a year counts as a month in any language.
 */
function isDate(part: Part): boolean {
  const all = part.words.flatMap((word) => (isStopWord(word) || !word.folded ? [] : word.folded.split(' ')));
  const words = all.filter((word) => !Number(word) && !isOrdinal(word));
  // Russian ends a year with "г.".
  const isMonth = words.some(monthNumber) && words.every((word) => monthNumber(word) || word.length === 1);
  const isDay = (word?: string): boolean => Number(word) < 32;
  // A period such as "1914-1918" belongs to the subject, but "1970/1971" is a date.
  if (isYear(all[0] ?? '') && Number(all[1]) - Number(all[0]) > 1) return false;
  if (!words.length) return all.some(isYear) ? Boolean(part.mark || all[1]) : all.length === 2 && all.every(isDay);
  return words.length < all.length && (isMonth || (!words[1] && isDay(all[0]) && all.some(isYear)));
}

/**
 * Whether the part may be a city: capitalised words that name no track and contain no "and". A name of more than two
 * words, such as "Salt Lake City", must be followed by a state or be in brackets.
 */
function mayBeCity({ text, words, mark, isInBrackets }: Part, next: Part | undefined): boolean {
  const mostWords = next && (isInBrackets || isRegion(next.text)) ? 4 : 2;
  return (
    (mark ? [',', ';'].includes(mark.trim()) : isInBrackets) &&
    /^\p{Lu}[^\d&]*$/u.test(text) &&
    words.filter((word) => word.folded && !isStopWord(word)).length <= mostWords &&
    !words.some((word) => isAcronym(word.text) || isIn(MEETING_WORDS, TRACK_WORDS, CONJUNCTIONS)(word)) &&
    (mostWords > 2 || !words.some(isIn(VOLUME_WORDS)))
  );
}

/**
 * Marks the dates and place that exporters append. In "Symposium on Silt, SYST 2015, Mudford, UK, May 2-4, 2015", that
 * is everything from "Mudford" on.
 */
export function markDatesAndPlace(parts: readonly Part[]): void {
  // In a title without any number, a country may be the subject.
  if (!wordsOf(parts).some(({ role, folded }) => role !== 'name' || Number(folded))) return;
  // ADS appends text such as ", held 8-13 September in Mudford. Online at …".
  const held = parts.findIndex(({ text }, at) => at > 0 && /^held (?:on )?\d/i.test(text));
  if (held > 0) mark(wordsOf(parts.slice(held)), 'appended');
  const isSure = (part: Part, at: number): boolean =>
    at > 0 && (isDate(part) || (part.mark !== '' && (at > 1 || part.text.length > 2) && isRegion(part.text)));
  const found = parts.findIndex(isSure);
  const middle = found < 0 ? parts.length : found;
  const start = parts.findLastIndex((part, at) => at < middle && (!at || !mayBeCity(part, parts[at + 1]))) + 1;
  const end = parts.findIndex((part, at) => at > middle && !isSure(part, at) && !mayBeCity(part, parts[at + 1]));
  const [cities, tail] = [parts.slice(start, middle), parts.slice(middle, end < 0 ? undefined : end)];
  const [first] = tail;
  const followsName = parts[start - 1]?.words.at(-1)?.role !== 'name';
  if (!first) {
    mark(wordsOf(cities), followsName && cities.length > 1 ? 'appended' : 'doubtful');
    return;
  }
  // Parts that look like cities may be subjects. They count as cities if the meeting's name has clearly ended, or if
  // only dates follow them.
  const isBeforeDays = start === 1 && cities.length < 3 && !isYear(first.text) && tail.every(isDate);
  if (followsName || first.isInBrackets || isBeforeDays) tail.push(...cities);
  // The part before a country is its city.
  else if (!isDate(first)) tail.push(...cities.slice(-1));
  // A single year stays in a list. A single country also stays unless the name has clearly ended, since it may be the
  // subject.
  if (tail.length > 1 || (isDate(first) ? !isYear(first.text) : followsName)) mark(wordsOf(tail), 'appended');
}
