import type { Name } from '../model/names/name.js';
import type { AnyEntry, ShownEntry } from '../model/publication.js';
import { filled, isPart, joinRich, part, plainText, type Rich, type RichNode } from '../text/rich.js';
import { markSymbol } from '../vocabulary/marks.js';
import type { Language } from '../words/language.js';
import { spelled } from './styles/people-line.js';
import { personAt } from './styles/style.js';

// What pages, documents and LaTeX lists do alike with the authors that a style has printed.

/** The option `marks`: the user's wording for each mark. */
export type Legend = Readonly<Record<string, string>>;

export interface AuthorsLook {
  language: Language;
  /** 0 shortens no list. */
  maxAuthors: number;
  isMe(name: Name): boolean;
}

/** "*,†". */
export const marksOf = ({ marks }: Name, legend: Legend): string =>
  marks.flatMap((mark) => markSymbol(mark, legend) || []).join(',');

/** The user's wording for the marks that occur among these entries. */
export function legendOf(publications: readonly AnyEntry[], legend: Legend = {}): { mark: string; text: string }[] {
  if (!Object.keys(legend).length) return [];
  const symbol = (mark: string): string => markSymbol(mark, legend) ?? '';
  const used = new Set(publications.flatMap(({ authors }) => authors.names.flatMap((name) => name.marks.map(symbol))));
  return Object.entries(legend)
    .filter(([mark]) => used.has(symbol(mark)))
    .map(([mark, text]) => ({ mark: symbol(mark), text }));
}

/** One name over the limit is as short as "et al.", and stays. */
export const hasTooManyAuthors = ({ creators }: ShownEntry, { maxAuthors }: AuthorsLook): boolean =>
  maxAuthors > 0 && creators.names.length > maxAuthors + 1;

/** "POND Collaboration, including Nora Quillfeather". */
export function groupWithOwner({ authors, groupName }: ShownEntry, { isMe, language }: AuthorsLook): Rich {
  const own = authors.names.flatMap((name, index): Rich[] =>
    isMe(name) ? [[{ kind: 'part', name: 'name', index, children: [spelled(name)] }]] : [],
  );
  const including = own.length ? filled(language.words.including, joinRich(own, ', ')) : [];
  return joinRich([part('collaboration', [groupName]), including], ', ');
}

/** Gives a line other authors. If they end in a period, as "et al." does, the style's own period goes. */
export function withAuthors(line: Rich, change: (authors: Rich) => Rich): Rich {
  const at = line.findIndex((node) => isPart(node, 'authors'));
  const [authors, next = '', ...rest] = line.slice(at);
  if (!isPart(authors, 'authors')) return line;
  const children = change(authors.children);
  const hasTwoPeriods = typeof next === 'string' && next.startsWith('.') && plainText(children).endsWith('.');
  return [...line.slice(0, at), { ...authors, children }, hasTwoPeriods ? next.slice(1) : next, ...rest];
}

/**
 * The wanted names, with `gap` for each run between them that is left out, and whether the end is left out too.
 * A single name is as short as a gap, and stays.
 */
export function withGaps<T>(names: readonly T[], wanted: readonly boolean[], gap: T): [kept: T[], endsEarly: boolean] {
  const isKept = names.map((_, at) => wanted[at] || (wanted[at - 1] && (wanted[at + 1] || at === names.length - 1)));
  return [names.flatMap((name, at) => (isKept[at] ? [name] : isKept[at + 1] ? [gap] : [])), !isKept.at(-1)];
}

/** "A, B, …, Owner, et al.": the gap shows that the owner is not the third author. */
export function withShortAuthors(line: Rich, publication: ShownEntry, look: AuthorsLook): Rich {
  if (!hasTooManyAuthors(publication, look)) return line;
  const { creators } = publication;
  return withAuthors(line, (nodes) => {
    const names = nodes.filter((node) => isPart(node, 'name'));
    const people = names.map(({ index }) => personAt(publication, index));
    const wanted = people.map((name, at) => at < look.maxAuthors || (name !== undefined && look.isMe(name)));
    const [kept, endsEarly] = withGaps<RichNode>(names, wanted, '…');
    if (kept.length === names.length) return nodes;
    // The style has its own "et al." after "and others", and where it has cut the list itself.
    const hasEtAl = creators.hasOthers || (names.at(-1)?.index ?? 0) < creators.names.length - 1;
    const etAl = endsEarly && !hasEtAl ? `${kept.length > 1 ? ',' : ''} ${look.language.words.etAl}` : '';
    const before = nodes.slice(0, nodes.indexOf(names[0] ?? ''));
    return [
      ...before,
      ...kept.flatMap((name, at) => (at ? [', ', name] : name)),
      etAl,
      ...nodes.slice(nodes.indexOf(names.at(-1) ?? '') + 1),
    ];
  });
}
