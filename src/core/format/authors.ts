import type { Name } from '../model/names/name.js';
import type { AnyEntry, ShownEntry } from '../model/publication.js';
import { filled, isPart, joinRich, part, plainText, type Rich, type RichNode } from '../text/rich.js';
import { markSymbol } from '../vocabulary/marks.js';
import type { Language } from '../words/language.js';
import { spelled } from './styles/people-line.js';
import { personAt } from './styles/style.js';

// Author marks and shortened author lists. The functions here change a style's output, and are shared by pages,
// documents and LaTeX lists.

/** The option `marks`: the user's explanation of each mark, such as `{'*': 'equal contribution'}`. */
export type Legend = Readonly<Record<string, string>>;

export interface AuthorSettings {
  language: Language;
  /** The number of names to show before the list is shortened. 0 shows all names. */
  maxAuthors: number;
  isMe(name: Name): boolean;
}

/** The symbols to print after a name, such as "*,†". */
export const marksOf = ({ marks }: Name, legend: Legend): string =>
  marks.flatMap((mark) => markSymbol(mark, legend) || []).join(',');

/** The lines of the legend, only for the marks that occur in these entries. */
export function legendOf(publications: readonly AnyEntry[], legend: Legend = {}): { mark: string; text: string }[] {
  if (!Object.keys(legend).length) return [];
  const symbol = (mark: string): string => markSymbol(mark, legend) ?? '';
  const used = new Set(publications.flatMap(({ authors }) => authors.names.flatMap((name) => name.marks.map(symbol))));
  return Object.entries(legend)
    .filter(([mark]) => used.has(symbol(mark)))
    .map(([mark, text]) => ({ mark: symbol(mark), text }));
}

/**
 * Whether the author list must be shortened. A list with just one name too many stays whole, because "et al." would
 * take as much room as that name.
 */
export const hasTooManyAuthors = ({ creators }: ShownEntry, { maxAuthors }: AuthorSettings): boolean =>
  maxAuthors > 0 && creators.names.length > maxAuthors + 1;

/** Names the collaboration and the site's owner: "POND Collaboration, including Nora Quillfeather". */
export function groupWithOwner({ authors, groupName }: ShownEntry, { isMe, language }: AuthorSettings): Rich {
  const ownerNames = authors.names.flatMap((name, index): Rich[] =>
    isMe(name) ? [[{ kind: 'part', name: 'name', index, children: [spelled(name)] }]] : [],
  );
  const including = ownerNames.length ? filled(language.words.including, joinRich(ownerNames, ', ')) : [];
  return joinRich([part('collaboration', [groupName]), including], ', ');
}

/**
 * Replaces the authors in a line. If the new text ends in a period, as "et al." does, the period that the style puts
 * after the authors is removed.
 */
export function withAuthors(line: Rich, change: (authors: Rich) => Rich): Rich {
  const at = line.findIndex((node) => isPart(node, 'authors'));
  const [authors, next = '', ...rest] = line.slice(at);
  if (!isPart(authors, 'authors')) return line;
  const children = change(authors.children);
  const hasTwoPeriods = typeof next === 'string' && next.startsWith('.') && plainText(children).endsWith('.');
  return [...line.slice(0, at), { ...authors, children }, hasTwoPeriods ? next.slice(1) : next, ...rest];
}

/**
 * Keeps the wanted names, and puts `gap` in place of each run of omitted names. A single omitted name is kept, because
 * a gap would be no shorter. Names omitted at the end get no gap: `endsEarly` tells the caller to add "et al.".
 */
export function withGaps<T>(names: readonly T[], wanted: readonly boolean[], gap: T): [kept: T[], endsEarly: boolean] {
  const isKept = names.map((_, at) => wanted[at] || (wanted[at - 1] && (wanted[at + 1] || at === names.length - 1)));
  return [names.flatMap((name, at) => (isKept[at] ? [name] : isKept[at + 1] ? [gap] : [])), !isKept.at(-1)];
}

/** Shortens the authors to "A, B, …, Owner, et al.". The ellipsis shows that the owner is not the third author. */
export function withShortAuthors(line: Rich, publication: ShownEntry, settings: AuthorSettings): Rich {
  if (!hasTooManyAuthors(publication, settings)) return line;
  const { creators } = publication;
  return withAuthors(line, (nodes) => {
    const names = nodes.filter((node) => isPart(node, 'name'));
    const people = names.map(({ index }) => personAt(publication, index));
    const wanted = people.map((name, at) => at < settings.maxAuthors || (name !== undefined && settings.isMe(name)));
    const [kept, endsEarly] = withGaps<RichNode>(names, wanted, '…');
    if (kept.length === names.length) return nodes;
    // The style has already printed "et al." if the field ends in "and others", or if the style shortened the list.
    const hasEtAl = creators.hasOthers || (names.at(-1)?.index ?? 0) < creators.names.length - 1;
    const etAl = endsEarly && !hasEtAl ? `${kept.length > 1 ? ',' : ''} ${settings.language.words.etAl}` : '';
    const before = nodes.slice(0, nodes.indexOf(names[0] ?? ''));
    return [
      ...before,
      ...kept.flatMap((name, at) => (at ? [', ', name] : name)),
      etAl,
      ...nodes.slice(nodes.indexOf(names.at(-1) ?? '') + 1),
    ];
  });
}
