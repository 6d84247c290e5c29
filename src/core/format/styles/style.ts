import { isCjk, type Name, type NameList } from '../../model/names/name.js';
import type { ShownEntry } from '../../model/publication.js';
import type { ListOptions } from '../../options/schema.js';
import { part, type Rich, type RichNode } from '../../text/rich.js';
import { hasOtherScript } from '../../words/language-tags.js';

/** What a reference can depend on in the list around it. */
export interface Surroundings {
  isParentListed?: boolean;
  yearSuffix?: string;
  /** With these two, a style that shortens author lists by itself leaves in the names that are asked for. */
  isMe?(name: Name): boolean;
  maxAuthors?: number;
}

/**
 * Formats references as rich text. A style marks the `title`, the `authors` and each `name` in them as parts, so that
 * links, highlights and shortening work alike in all styles.
 */
export interface Style {
  /** What the style implies for options that the user has not set. */
  defaults: ListOptions;
  isAuthorYear?: boolean;
  /** It shortens an entry whose crossref parent is in the same list. */
  refersToParents?: boolean;
  /** Lets a style do the work for many entries at once. */
  prepare?(publications: readonly ShownEntry[]): void;
  /** The lines of the reference. */
  format(publication: ShownEntry, surroundings: Surroundings): Rich[];
}

/** The person that a `name` part stands for. */
export const personAt = ({ authors, editors, translators }: ShownEntry, index = 0): Name | undefined =>
  authors.names[index] ??
  editors.names[index - authors.names.length] ??
  translators.names[index - authors.names.length - editors.names.length];

interface Conjunctions {
  and: string;
  lastAnd: string;
  etAl: string;
}

/** No "and" stands between Chinese, Japanese or Korean names, and none in Latin letters in a list of another script. */
const canJoin = (and: string, names: readonly Name[]): boolean =>
  !isCjk(names.at(-1)?.family ?? '') && (hasOtherScript(and) || !names.every(({ family }) => hasOtherScript(family)));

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

/** A `\bibitem` is shown as written in every style. */
export const linesOf = (entry: ShownEntry, style: Style, surroundings: Surroundings = {}): Rich[] =>
  entry.type === 'bibitem' ? [part('text', entry.rich('text'))] : style.format(entry, surroundings);
