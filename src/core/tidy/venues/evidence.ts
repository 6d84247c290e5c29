import { groupBy } from '../../base/collections.js';
import { memoizeWeakly } from '../../base/lazy.js';
import { nearest } from '../../base/nearest.js';
import { standardNumbers } from '../../vocabulary/identifiers.js';
import { MEETING_WORDS } from '../../vocabulary/meetings.js';
import { serverOfDoi } from '../../vocabulary/preprint-servers.js';
import { ACRONYM_OF } from '../../vocabulary/venue-titles.js';
import { byLength, occursInOrder } from '../guess.js';
import { textId } from '../text-id.js';
import { abbreviates } from './abbreviations.js';
import { textWith } from './parts.js';
import { keyWords, type Title, withoutDot } from './title.js';

/**
 * A rule that suggests that two titles are one venue. Two titles are compared only if they share one of their `keys`.
 */
export interface VenueRule {
  reason: string;
  keys(title: Title): readonly string[];
  /** A further test. `other` is the fuller of the two titles. */
  fits?(title: Title, other: Title): boolean;
}

/** How a journal's DOIs start: "10.1016/j.mud", "10.1007/s00440" or "10.1088/1751-8113". */
const DOI_STEM = /^[\d.]+\/(?:(?:j\.)?[a-z]{3}[a-z.-]*|s\d{5}|s?\d{4}-\d{3}[\dx])/;

/** A journal's supplement and its discussion papers share its identifiers. */
const COMPANION = /suppl|discuss/;

/** A title that ends in its host and the host's acronym: "Silt Days. Open University of Mudford (OUM)". */
const HOST_WITH_ACRONYM = /[.,] [^.,]*(?:Universi|Institut)[^.,]*\(/;

const stems = memoizeWeakly(({ words }: Title): readonly string[] => words.map(withoutDot));
/** The words that name the subject, without words such as "conference" and without the acronym. */
const topic = (title: Title): string[] =>
  stems(title).filter((word) => !MEETING_WORDS.has(word) && word !== title.acronym);
/** The words that name the kind of meeting, such as "workshop". */
const forms = ({ words }: Title): string[] => words.filter((word) => MEETING_WORDS.has(word));
const initials = (words: readonly string[]): string => words.map((word) => word[0]).join('');
const singular = (word: string): string => word.replace(/s$/, '');
const inAnyOrder = (words: readonly string[]): string => [...new Set(words.map(singular))].sort().join(' ');
const topicKey = (title: Title): string => inAnyOrder(topic(title));
const isWorkshop = ({ words }: Title): boolean => words.includes('workshop');
const isOnlyAcronym = (title: Title): boolean => !topic(title).length && !isWorkshop(title);
const firstPart = ({ parts }: Title): string => keyWords(textWith(parts.slice(0, 1), 'name')).join(' ');
const byAcronym = (title: Title): string[] => [title.acronym || (ACRONYM_OF.get(stems(title).join(' ')) ?? '')];
const byInitials = ({ words }: Title): string[] => [initials(words)];

/**
 * A key made of the title's words. Their order does not matter for a meeting, but "Mudford University" is not the
 * "University of Mudford".
 */
export const wordKey = (title: Title): string =>
  title.sort === 'meeting' ? inAnyOrder(stems(title)) : stems(title).join(' ');

export const fullTitleOf = ({ works }: Title): string => works.map((work) => work.text('fjournal')).find(Boolean) ?? '';

const ofJournals = (title: Title): Title['works'] => (title.sort === 'journal' ? title.works : []);
const issns = (title: Title): string[] =>
  ofJournals(title).flatMap((work) => standardNumbers(work.raw('issn')).map((issn) => issn.replaceAll('-', '')));

/** The DOI stems that at least half of the title's DOIs have. A rarer stem may have been copied from another paper. */
function doiStems(title: Title): string[] {
  const all = ofJournals(title).flatMap(({ doi = '' }) =>
    serverOfDoi(doi) ? [] : (DOI_STEM.exec(doi.toLowerCase()) ?? []),
  );
  return [...groupBy(all, (stem) => [stem])].flatMap(([stem, same]) => (same.length * 2 >= all.length ? stem : []));
}

/**
 * Whether the letters of one title occur in order in the other. A shared ISSN or DOI stem is not enough without this
 * test, because it may have been copied from another entry.
 */
function resembles(...titles: Title[]): boolean {
  const [one = '', other = ''] = titles.map((title) => stems(title).join('') || title.acronym);
  return COMPANION.test(one) === COMPANION.test(other) && (occursInOrder(one, other) || occursInOrder(other, one));
}

const firstLetter = ({ words, acronym }: Title): string | undefined => (words[0] ?? acronym)[0];

/** Whether the two titles have any word of their subjects, or an acronym, in common. */
export const shareAWord = (a: Title, b: Title): boolean =>
  [...topic(a), a.acronym].some((word) => word && [...topic(b), b.acronym].includes(word));

function sharesTopic(a: Title, b: Title): boolean {
  const [few, many] = byLength(topic(a), topic(b));
  const shared = few.filter((word) =>
    many.some((other) => other.startsWith(word.slice(0, 6)) || word.startsWith(other)),
  ).length;
  return shared > 0 && shared >= few.length * 0.6 && shared >= many.length * 0.3;
}

/** Whether the acronym is the title's own, and not that of the conference or university where the meeting was held. */
function ownsAcronym(title: Title): boolean {
  if (HOST_WITH_ACRONYM.test(title.typed)) return false;
  const letters = topic(title).join('');
  if (isWorkshop(title))
    return occursInOrder(title.acronym.replace(/^i?w|w$/, ''), letters) && title.acronym.includes(letters[0] ?? '');
  const spelt = [...title.acronym].filter((letter) => initials(title.words).includes(letter));
  return forms(title).length > 0 || spelt.length >= title.acronym.length / 2 || letters.includes(title.acronym);
}

/**
 * The acronyms of three or more letters that a title could have: "icml" or "cml" for "International Conference on Mud
 * Learning", and also "aaai" for "AAAI Conference on Mud".
 */
function possibleAcronyms(title: Title): string[] {
  if (isOnlyAcronym(title)) return [title.acronym];
  const all = initials(title.words);
  const spelt = title.sort === 'meeting' ? [all, `i${all}`, initials(topic(title))] : [all];
  const opening = title.words[1] === 'conference' ? title.words.slice(0, 1) : [];
  return [...spelt, ...opening].filter(({ length }) => length > 2);
}

function differByATypo(title: Title, other: Title): boolean {
  // Different acronyms mean different conferences, even if the titles are almost the same.
  if (title.acronym && other.acronym && title.acronym !== other.acronym) return false;
  const others = stems(other);
  const pairs = stems(title).flatMap((word, at) => (word === others[at] ? [] : [[word, others[at] ?? '']]));
  const [one = '', two = ''] = pairs[0] ?? [];
  return pairs.length === 1 && one.length > 5 && nearest(one, [two], 1) !== undefined;
}

/**
 * Whether the longer title names a separate venue that grew out of the shorter one: a section, as in "Mud Review. Series B",
 * a journal of the same name elsewhere, as in "Mud Adv. (China)", or a workshop at a conference.
 */
const isOffshootOf = (short: Title, long: Title): boolean =>
  long.qualifier !== '' ||
  stems(long).some((word) => /^[a-z]$/.test(word) && !stems(short).includes(word)) ||
  (isWorkshop(long) && !isWorkshop(short) && forms(short).length > 0);

/** The rules that join two titles, with the most reliable rule first. */
export const SURE: readonly VenueRule[] = [
  { reason: 'the same words', keys: (title) => [wordKey(title)] },
  {
    reason: 'the same fjournal',
    keys: (title) => [textId(fullTitleOf(title)), textId(title.typed)],
    fits: (a, b) => resembles(a, b) || sharesTopic(a, b),
  },
  { reason: 'the same ISSN', keys: issns, fits: resembles },
  {
    reason: 'DOIs that start alike',
    keys: doiStems,
    fits: (a, b) => resembles(a, b) && firstLetter(a) === firstLetter(b),
  },
  {
    reason: 'the same acronym and subject',
    keys: byAcronym,
    fits: (a, b) =>
      (topic(a).length > 0 && topicKey(a) === topicKey(b)) ||
      (sharesTopic(a, b) && isWorkshop(a) === isWorkshop(b) && [a, b].every(ownsAcronym)),
  },
  {
    // Springer titles a conference's volumes by their subject alone.
    reason: 'the same subject',
    keys: (title) => (title.sort === 'meeting' && topic(title).length > 2 ? [topicKey(title)] : []),
    fits: (a, b) => [a, b].flatMap(forms).join() === 'conference',
  },
  {
    reason: 'one abbreviates the other',
    keys: byInitials,
    fits: (a, b) => abbreviates(a.words, b.words),
  },
  {
    reason: 'the same acronym',
    keys: byAcronym,
    fits: (a, b) => isOnlyAcronym(a) && (isOnlyAcronym(b) || ownsAcronym(b)),
  },
  { reason: "one is the other's initials", keys: possibleAcronyms, fits: isOnlyAcronym },
];

/**
 * The rules that lead to a question. A shared acronym or ISSN alone is not among them, since it usually belongs to a
 * host or a book series.
 */
export const LIKELY: readonly VenueRule[] = [
  { reason: 'they differ by a letter', keys: byInitials, fits: differByATypo },
  {
    reason: 'one only adds a subtitle',
    keys: (title) => (title.sort === 'other' ? [] : [title.sort + firstPart(title)]),
    fits: (a, b) => a.parts.length === 1 && a.words.length > 1 && !isOffshootOf(a, b),
  },
];
