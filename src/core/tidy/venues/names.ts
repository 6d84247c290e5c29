import { groupBy } from '../../base/collections.js';
import { capitalised, foldWords } from '../../text/fold.js';
import { MEETING_WORDS, PROCEEDINGS_WORDS } from '../../vocabulary/meetings.js';
import { ACRONYM_OF, AWARD, LONG_FORMS } from '../../vocabulary/venue-titles.js';
import { best } from '../guess.js';
import type { PublishedNames } from '../published-names.js';
import { textId } from '../text-id.js';
import { abbreviates } from './abbreviations.js';
import { inJournalCase, isInCapitals, isWellCased } from './letter-case.js';
import { isIn, type Part, textOf, textWith, wordsOf } from './parts.js';
import { keyWords, restored, type Title } from './title.js';

const FORMALITIES = /\b(?:annual|proceedings|proc\.)(?: of| the)*(?: |$)/gi;

const withAcronym = (text: string, acronym: string): string =>
  text && acronym && !text.includes(acronym) ? `${text} (${acronym})` : text || acronym;

function usualAcronym(titles: readonly Title[]): string {
  const acronyms = groupBy(titles, ({ parts, acronym }) => (acronym ? [textWith(parts, 'acronym')] : []));
  return best(acronyms, ([text, same]) => [!LONG_FORMS.has(text.toLowerCase()), same.length])?.[0] ?? '';
}

/**
 * Makes a venue's name from its most common unabbreviated title. The number, year and place are removed, and an acronym
 * from any title is added. `tieBreak` chooses between equally common titles.
 */
function bestName(titles: readonly Title[], tieBreak: (name: string) => number | boolean): string {
  const worded = titles.filter(({ words }) => words.length);
  const named = worded.length ? worded : titles;
  const doubtIn = (part: Part): string => foldWords(textWith([part], 'doubtful'));
  const doubts = groupBy(named, ({ parts }) => parts.map(doubtIn));
  const isWellKnown = named.some(({ words }) => ACRONYM_OF.has(words.join(' ')));
  // A track's acronym may be that of its host, so it stays where it was typed and is not moved to the end.
  const shown = ({ parts, track }: Title): string =>
    textOf(parts, ({ role }, part) => {
      if (role === 'doubtful') return !isWellKnown && doubts.get(doubtIn(part))?.length === named.length;
      return role === 'name' || (role === 'acronym' && (track !== '' || !worded.length));
    });
  const fullest = best(named, ({ words }) => [words.join('').length])?.words ?? [];
  const isCutShort = ({ words, sort }: Title): boolean =>
    words.length === fullest.length
      ? abbreviates(words, fullest)
      : sort === 'journal' && words.some((word) => !fullest.includes(word));
  const acronym = worded.length ? usualAcronym(titles) : '';
  const candidates = [...groupBy(named, (title) => [shown(title)])].map(([text, same]) => {
    const { typed, sort } = same[0] as Title;
    const opening = text.split(' ')[0] ?? '';
    const cased = typed.startsWith(opening) || opening !== opening.toLowerCase() ? text : capitalised(text);
    return { text, same, name: text ? withAcronym(sort === 'journal' ? inJournalCase(text) : cased, acronym) : typed };
  });
  const chosen = best(candidates, ({ text, same, name }) => [
    !same.some(isCutShort),
    !/\b\p{L}{1,6}\.(?: |$)/u.test(text),
    isWellCased(text),
    same.flatMap(({ works }) => works).length,
    tieBreak(name),
    -text.split(' ').length,
  ]);
  return chosen?.name ?? '';
}

/** The name from which the address of a venue's page comes. */
export const nameOf = (titles: readonly Title[], published: PublishedNames): string =>
  bestName(titles, (name) => published.hasPage(textId(name)));

/**
 * Makes the "3D" of "3D Silt Symposium" part of the name, for a heading. Elsewhere it is read as the ordinal "3rd".
 * That must stay so, because published addresses were made without it.
 */
const withDimensionAsName = (part: Part): Part => ({
  ...part,
  words: part.words.map((word, at) =>
    /^\d-?d$/i.test(word.text) && part.words[at + 1]?.role === 'name' ? { ...word, role: 'name' } : word,
  ),
});

/**
 * The heading for a venue with several titles. It leaves out a theme or track that only some editions have, such as the
 * start of "Mud in Motion: Silt Symposium".
 */
export function sharedName(titles: readonly Title[], published: PublishedNames): string {
  const worded = titles.filter(({ words }) => words.length);
  const isMain = ({ words }: Part): boolean =>
    words.some(isIn(MEETING_WORDS, PROCEEDINGS_WORDS)) && words.some(({ role }) => role === 'name');
  const isUsual = (part: Part): boolean => {
    // Three letters of a word are enough, since other titles may abbreviate it.
    const starts = keyWords(textWith([part], 'name')).map((word) => word.slice(0, 3));
    const having = worded.filter(({ words }) => starts.every((start) => words.some((word) => word.startsWith(start))));
    return having.length * 2 > worded.length;
  };
  const isKept = (part: Part, _: number, all: readonly Part[]): boolean =>
    worded.length < 2 || !all.some(isMain) || isMain(part) || isUsual(part);
  const trimmed = titles.map((title) => ({ ...title, parts: title.parts.filter(isKept).map(withDimensionAsName) }));
  // A snapshot from 0.3.0 has no headings. In that release, the heading was the name in the address.
  const tieBreak = (name: string): number => (published.hasHeading(name) ? 2 : Number(published.hasPage(textId(name))));
  return bestName(trimmed, tieBreak);
}

/**
 * The heading of a venue's page. With only one title, it is unknown which words change from year to year, so the
 * heading is that title as a list shows it.
 */
export function headingFor(titles: readonly Title[], name: string, published: PublishedNames): string {
  const [first, second] = titles;
  if (second) return sharedName(titles, published);
  // A status or an award belongs to the work, and a heading cannot show a formula.
  return first && !first.hasStatus && !AWARD.test(first.typed) && !first.typed.includes('^')
    ? inList(first.typed, first, name)
    : name;
}

/**
 * The shortest name for each title. Search finds a venue by these names, and earlier releases made its address from one
 * of them.
 */
export function bareNames(titles: readonly Title[]): string[] {
  const acronym = usualAcronym(titles);
  return titles.map(({ parts, sort, words }) => {
    const name = textWith(parts, 'name');
    if (sort !== 'meeting') return withAcronym(name, acronym);
    return withAcronym(name.replace(FORMALITIES, ''), acronym || (ACRONYM_OF.get(words.join(' ')) ?? ''));
  });
}

/** The title as a list shows it. `name` is the name of its venue. */
export function inList(typed: string, title: Title | undefined, name: string): string {
  if (!title || title.hasStatus) return typed;
  const usual = !isWellCased(typed) && title.typed.toLowerCase() === typed.toLowerCase() ? title.typed : typed;
  const isCut = wordsOf(title.parts).some(({ role }) => role === 'appended');
  const text = isCut ? textOf(title.parts, ({ role }) => role !== 'appended') : restored(usual);
  if (title.sort !== 'journal') return text;
  const cased = inJournalCase(text);
  return isInCapitals(cased) && title.words.length > 1 ? name : cased;
}
