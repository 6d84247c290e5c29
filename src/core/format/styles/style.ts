import { isCjk, type Name, type NameList } from '../../model/names/name.js';
import type { ShownEntry } from '../../model/publication.js';
import type { ListOptions } from '../../options/schema.js';
import { part, type Rich, type RichNode } from '../../text/rich.js';
import { hasOtherScript } from '../../words/language-tags.js';

/** Facts about the surrounding list that can change a reference. */
export interface Surroundings {
  /** Whether the entry's crossref parent has a label in the same list. */
  isParentListed?: boolean;
  /** The letter that distinguishes works with the same authors and year: the "a" of "2020a". */
  yearSuffix?: string;
  /**
   * A style that shortens author lists by itself uses `isMe` and `maxAuthors` to keep the names that the user wants.
   */
  isMe?(name: Name): boolean;
  maxAuthors?: number;
}

/**
 * Formats references as rich text. A style marks the `title`, the `authors` and each author's `name` as parts, so that
 * links, highlighting and shortening work the same way in all styles.
 */
export interface Style {
  /** The style's defaults for list options that the user has not set. */
  defaults: ListOptions;
  isAuthorYear?: boolean;
  /** Whether the style shortens an entry whose crossref parent is in the same list. */
  refersToParents?: boolean;
  /** Formats many entries in one batch before `format` is called, for styles where that is faster. */
  prepare?(publications: readonly ShownEntry[]): void;
  /** The lines of the reference. */
  format(publication: ShownEntry, surroundings: Surroundings): Rich[];
}

/** The person for the index of a `name` part. Authors are tried first, because `people` may build a new array. */
export const personAt = (entry: ShownEntry, index = 0): Name | undefined =>
  entry.authors.names[index] ?? entry.people[index];

interface Conjunctions {
  and: string;
  lastAnd: string;
  etAl: string;
}

/**
 * Whether to put "and" before the last name. It is left out before a Chinese, Japanese or Korean name. An "and" in
 * Latin letters is also left out if all names are in another script.
 */
const canJoin = (and: string, names: readonly Name[]): boolean =>
  !isCjk(names.at(-1)?.family ?? '') && (hasOtherScript(and) || !names.every(({ family }) => hasOtherScript(family)));

/**
 * A list of names as "A, B and C", with a `name` part for each. `list` is the entry's authors, editors or translators.
 */
export function nameParts(
  publication: ShownEntry,
  list: NameList,
  spell: (name: Name) => string,
  words: Conjunctions,
): Rich {
  const { names, hasOthers } = list;
  const { authors, editors } = publication;
  const offset = list === authors ? 0 : authors.names.length + (list === editors ? 0 : editors.names.length);
  const nodes: RichNode[] = [];
  names.forEach((name, index) => {
    const takesAnd = index === names.length - 1 && !hasOthers && canJoin(words.and, names);
    if (index) nodes.push(takesAnd ? (index > 1 ? words.lastAnd : words.and) : ', ');
    nodes.push({ kind: 'part', name: 'name', index: offset + index, children: [spell(name)] });
  });
  if (hasOthers && names.length) nodes.push(`${names.length > 1 ? ',' : ''} ${words.etAl}`);
  return nodes;
}

/** The lines of a reference. An entry that was read from a `\bibitem` is shown as written, in every style. */
export const linesOf = (entry: ShownEntry, style: Style, surroundings: Surroundings = {}): Rich[] =>
  entry.type === 'bibitem' ? [part('text', entry.rich('text'))] : style.format(entry, surroundings);
