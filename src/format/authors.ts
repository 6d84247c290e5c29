import type { Name } from '../model/names/name.js';
import type { AnyEntry, ShownEntry } from '../model/publication.js';
import { filled, isPart, joinRich, part, plainText, type Rich } from '../text/rich.js';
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

/** "A, B, …, Owner, et al.": the gap shows that the owner is not the third author. One name alone is never cut. */
export function withShortAuthors(line: Rich, publication: ShownEntry, look: AuthorsLook): Rich {
  if (!hasTooManyAuthors(publication, look)) return line;
  const { creators } = publication;
  return withAuthors(line, (nodes) => {
    const names = nodes.filter((node) => isPart(node, 'name'));
    const people = names.map(({ index }) => personAt(publication, index));
    const wanted = people.map((name, at) => at < look.maxAuthors || (name !== undefined && look.isMe(name)));
    const isKept = (at: number): boolean | undefined => wanted[at] || (wanted[at - 1] && (wanted[at + 1] ?? true));
    if (names.every((_, at) => isKept(at))) return nodes;
    const kept = names.flatMap((name, at): Rich[] => (isKept(at) ? [[name]] : isKept(at + 1) ? [['…']] : []));
    // The style has its own "et al." after "and others", and where it has cut the list itself.
    const hasEtAl = creators.hasOthers || (names.at(-1)?.index ?? 0) < creators.names.length - 1;
    const needsEtAl = !isKept(names.length - 1) && !hasEtAl;
    const etAl = needsEtAl ? `${kept.length > 1 ? ',' : ''} ${look.language.words.etAl}` : '';
    const before = nodes.slice(0, nodes.indexOf(names[0] ?? ''));
    return [...before, ...joinRich(kept, ', '), etAl, ...nodes.slice(nodes.indexOf(names.at(-1) ?? '') + 1)];
  });
}
