import { PROCEEDINGS_WORDS } from '../../vocabulary/meetings.js';
import { isOrdinal } from '../../vocabulary/ordinals.js';
import { DESCRIPTION_WORDS, TRACK_WORDS } from '../../vocabulary/venue-titles.js';
import { isAcronym, isIn, isSociety, mark, type Part, partsOf, type Role, wordsOf } from './parts.js';

/** The dot that catalogues put before a section: "Pond review. E, Soft mud". */
const DOT_BEFORE_SECTION = /(?<=\p{Ll}{6})\.(?= [A-G](?:[,.]|$))/u;
/** The dot between a section and its subject: "Pond Review A. Soft Mud". */
const DOT_AFTER_SECTION = /(?<=\p{Ll}{4} [A-G])\.(?= \p{Lu}\p{Ll}{3,}\b[^.])/u;
/**
 * The start of a catalogue's remark, such as PubMed's "the official journal of …" and Scopus's "including subseries …".
 */
const CATALOGUE_REMARK = /^(?:(?:the |an )?official|including) /i;

/** Gives each word of a journal's title its role. */
export function journalParts(title: string): Part[] {
  const parts = partsOf(title.replace(DOT_BEFORE_SECTION, '').replace(DOT_AFTER_SECTION, ':'));
  const words = wordsOf(parts);
  // Some exporters add the subject of a section, as in "Pond Review A: Soft Mud". An "A" at the start of a subtitle is
  // an article and not a section.
  const openings = parts.flatMap((part) => (part.text.startsWith('A ') ? part.words[0] : []));
  const section = words.findIndex(
    (word, at) => /^[A-G]\.?$/.test(word.text) && words[at - 1]?.text[2] && !openings.includes(word),
  );
  const subject = section < 0 ? [] : words.slice(section + 1);
  if (!subject.some(isIn(TRACK_WORDS, PROCEEDINGS_WORDS)))
    mark(subject, DOT_BEFORE_SECTION.test(title) ? 'appended' : 'doubtful');
  const remark = parts.map((_, at) => (at ? roleOfRest(parts, at) : undefined));
  const start = remark.findIndex(Boolean);
  mark(wordsOf(start < 0 ? [] : parts.slice(start)), remark[start] ?? 'name');
  return parts;
}

/** If a remark starts at this part, returns the role for all words from there to the end of the title. */
function roleOfRest(parts: readonly Part[], at: number): Role | undefined {
  const [name, part, next] = [parts[0], parts[at], parts[at + 1]];
  if (!name || !part) return undefined;
  // PubMed puts a space before the colon: "Mud Letters : ML".
  if (CATALOGUE_REMARK.test(part.text) || (part.mark === ' : ' && isAcronym(part.text))) return 'appended';
  if (isDescription(part, name)) return part.mark === ' : ' ? 'appended' : 'doubtful';
  // "Second Series"
  if (!next && part.words.length === 2 && isOrdinal(part.words[0]?.text ?? '')) return 'doubtful';
  if (!parts.slice(at).every(({ isInBrackets }) => isInBrackets)) return undefined;
  // PubMed appends a place such as "(Mudford, England)". MathSciNet, whose titles are abbreviated, adds a place only to
  // tell two journals apart.
  if (next?.mark) return 'appended';
  return name.text.includes('.') && /\p{Ll}{3}/u.test(part.text) ? undefined : 'doubtful';
}

/**
 * Whether the part describes the journal, as "An International Journal of Silt" does. A part that follows only
 * "Internat." or "IEEE" belongs to the name. After a comma, a description must start with an article or with "Special".
 */
function isDescription({ words, mark }: Part, name: Part): boolean {
  const opensLikeOne = ['a', 'an', 'the', 'special'].includes(words[0]?.folded ?? '');
  const isSetOff = mark.trim() !== ',' && (name.words.length > 1 || (mark !== '. ' && !isAcronym(name.text)));
  return words.some(isIn(DESCRIPTION_WORDS)) && !name.words.every(isSociety) && (opensLikeOne || isSetOff);
}
