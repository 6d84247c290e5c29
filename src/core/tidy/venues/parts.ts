import { foldWords } from '../../text/fold.js';
import { EASTERN_NUMBER } from '../../vocabulary/ordinals.js';
import { STOP_WORDS } from '../../vocabulary/stop-words.js';
import { ENGLISH_WORDS, SOCIETIES } from '../../vocabulary/venue-titles.js';

/**
 * The role of a word in a title. A list leaves out the `appended` words, such as dates and places. A menu also leaves
 * out the `edition` words, such as "12th". `doubtful` words are ignored when titles are compared, and stay in the
 * venue's name only if all its titles have them.
 */
export type Role = 'name' | 'acronym' | 'doubtful' | 'edition' | 'appended';

export interface Word {
  text: string;
  folded: string;
  /** No space comes before the word, as with the year in "SYST'16". */
  isGlued: boolean;
  role: Role;
}

/** The text between two punctuation marks of a title. */
export interface Part {
  text: string;
  /** The punctuation before the part. */
  mark: string;
  isInBrackets: boolean;
  words: Word[];
}

/** The punctuation at which a title is split into parts. */
const MARKS = [
  / ?(?:[,;[\]]|(?<!:):(?!:)) ?/u,
  // Brackets, but not those within a word: "(Un)certainty", "Ville(s)"
  / ?\((?!\p{Lu}?\p{Ll}{1,5}\)\p{L}|(?<=\p{L}.)\p{Ll}{1,3}\)) ?| ?(?<!\p{L}\(\p{Ll}{1,3})(?:\)(?!\p{L})|(?<!\(\p{Lu}?\p{Ll}{1,5})\)) ?/u,
  // Google Scholar's "SYST 2020-IEEE Symposium on Silt"
  /(?<=\p{Lu}{2} (?:19|20)\d\d)-(?=\p{Lu}{2})/u,
  / [-–—]+ |—/u,
  // "SYST '18 Proceedings of …"
  /(?<=\d\d) (?=Proceedings of)/u,
  // "Pond Vision–ECPV"
  /(?<=\p{Ll})–(?=\p{Lu}{2})/u,
  // A full stop, but not the dots of "Proc. Internat. Conf."
  /(?<=\p{L}{6}|\d{4}|\p{Lu}{2}|\))(?<!Sympos|Internat)\. (?=[\p{Lu}\d])/u,
  /\. (?=Proceedings |An \p{Lu}|\p{L}+ S[eé]ries?$)/u,
];
const MARK = new RegExp(`(${MARKS.map(({ source }) => source).join('|')})`, 'u');
const GLUED_YEAR = /(?<=\p{L})(?=[-_'’‘`]?(?:19|20)\d\d$|['’‘`]\d\d$)/u;
const GLUED_NUMBER = /(?<=\p{Lu}{2})(?=-\d\d?$|\d\d$)/u;
/**
 * A word is split before its number, as in "SYST'16", "Silt2016" and "SYST-17", and around a Chinese, Japanese or
 * Korean ordinal or year.
 */
const BESIDE_NUMBER = new RegExp(`${GLUED_YEAR.source}|${GLUED_NUMBER.source}|(${EASTERN_NUMBER})`, 'u');

export const wordsOf = (parts: readonly Part[]): Word[] => parts.flatMap(({ words }) => words);
export const isIn =
  (...sets: ReadonlySet<string>[]) =>
  (word: Word): boolean =>
    sets.some((set) => set.has(word.folded));
export const isSociety = ({ folded }: Word): boolean => folded.split(' ').every((word) => SOCIETIES.has(word));
/** A word with two capitals is an acronym, unless it is a hyphenated name such as "Baden-Baden". */
export const isAcronym = (text: string): boolean =>
  /^(?=(?:.*\p{Lu}){2})[\p{L}\d][\p{L}\d&+*/@-]{1,15}$/u.test(text) &&
  (text.length < 9 || !/[-/]/.test(text) || /\p{Lu}{2}/u.test(text));
/** "OF" in capitals is still a stop word, but "ITS" and "DAS" are the acronyms of meetings. */
export const isStopWord = ({ text, folded }: Word): boolean =>
  STOP_WORDS.has(folded) && (text.length < 3 || !isAcronym(text) || ENGLISH_WORDS.has(folded));

export function mark(words: readonly Word[], role: Role): void {
  for (const word of words) word.role = role;
}

const wordsIn = (typed: string): Word[] =>
  typed
    .split(BESIDE_NUMBER)
    .filter(Boolean)
    .map((text, at) => ({ text, folded: foldWords(text), isGlued: at > 0, role: 'name' }));

export function partsOf(title: string): Part[] {
  const parts: Part[] = [];
  let [mark, depth] = ['', 0];
  title.split(MARK).forEach((text, at) => {
    const isMark = at % 2 === 1;
    if (!isMark && text.trim()) {
      parts.push({ text: text.trim(), mark, isInBrackets: depth > 0, words: text.split(' ').flatMap(wordsIn) });
      mark = '';
    } else if ('(['.includes(text.trim() || ' ')) depth++;
    else if (')]'.includes(text.trim() || ' ')) depth = Math.max(0, depth - 1);
    else mark ||= text;
  });
  return parts;
}

/** Joins the wanted words into a title again, with the punctuation and brackets as typed. */
export function textOf(parts: readonly Part[], isWanted: (word: Word, part: Part) => boolean): string {
  let [text, isOpen] = ['', false];
  for (const part of parts) {
    const words = part.words.filter((word) => isWanted(word, part));
    if (!words.length) continue;
    if (isOpen && !(part.isInBrackets && part.mark)) [text, isOpen] = [`${text})`, false];
    if (text && part.isInBrackets && !isOpen) [text, isOpen] = [`${text} (`, true];
    else if (text) text += part.mark || ' ';
    text += words.map((word, at) => (at && !word.isGlued ? ' ' : '') + word.text).join('');
  }
  return isOpen ? `${text})` : text;
}

export const textWith = (parts: readonly Part[], wanted: Role): string => textOf(parts, ({ role }) => role === wanted);
