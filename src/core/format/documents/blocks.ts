import { type List, repeatsAuthors } from '../../list/arrange.js';
import { proseOf } from '../../model/derive/prose.js';
import type { Name } from '../../model/names/name.js';
import type { ShownEntry } from '../../model/publication.js';
import { asList } from '../../options/parse.js';
import type { ListOptions } from '../../options/schema.js';
import { defaultOf } from '../../options/schema.js';
import { type Rich, textRich } from '../../text/rich.js';
import type { Lab } from '../../tidy/lab.js';
import type { People } from '../../tidy/people/people.js';
import type { Tidied } from '../../tidy/tidy.js';
import type { Language } from '../../words/language.js';
import { type Legend, legendOf } from '../authors.js';
import { authorAndYear } from '../citation-text.js';
import { linesOf, type Style } from '../styles/style.js';
import { printedReference } from './printed-reference.js';
import { type Span, spansOf } from './spans.js';

/** One paragraph of a document. */
export interface Block {
  spans: Span[];
  /** The level of a heading, from 1 to 6. Other paragraphs have no level. */
  level?: number;
  /** The entry's label, including its brackets: "[J1]". */
  label?: string;
}

export interface DocumentInputs {
  language: Language;
  people: People;
  lab: Lab;
  tidied: Tidied;
  legend: Legend;
}

type StyledList = List & { style: Style };

const textBlock = (text: string, level?: number): Block => ({
  spans: spansOf([text]),
  level: level && Math.min(6, level),
});

/**
 * Turns lists into headings and paragraphs, followed by the legend of author marks. `heading` is the document's title.
 */
export function blocksOf(lists: readonly StyledList[], inputs: DocumentInputs, heading?: string): Block[] {
  const works = lists.flatMap(({ publications }) => publications);
  const legend = legendOf(works, inputs.legend).map(({ mark, text }) => textBlock(`${mark} ${text}`));
  const rowsByKey = new Map(lists.flatMap(({ rows }) => rows.map((row) => [row.publication.key, row])));
  const labelOf = (key: string): string => {
    const row = rowsByKey.get(key);
    return row ? (row.label ?? authorAndYear(row.publication, inputs.language)) : key;
  };
  const top = heading
    ? [textBlock(heading, Math.max(1, (lists[0]?.options.headingLevel ?? defaultOf('headingLevel')) - 1))]
    : [];
  return [...top, ...lists.flatMap((list) => listBlocks(list, inputs, labelOf)), ...legend];
}

function listBlocks(list: StyledList, inputs: DocumentInputs, labelOf: (key: string) => string): Block[] {
  const { options, style, rows, publications } = list;
  const { language, people, lab, legend, tidied } = inputs;
  const {
    heading,
    headingLevel = defaultOf('headingLevel'),
    maxAuthors = 0,
    boldTitle = false,
    dashRepeated = false,
  } = options;
  const labelled = new Set(rows.flatMap(({ publication, label }) => (label ? publication : [])));
  style.prepare?.(publications.map(tidied.inList));

  const blocks = heading && rows.length ? [textBlock(heading, headingLevel)] : [];
  for (const [index, row] of rows.entries()) {
    const { publication, groups, label, yearSuffix } = row;
    const above = rows[index - 1];
    for (const [depth, group] of groups.entries())
      if (group !== above?.groups[depth])
        blocks.push(textBlock(group.heading, headingLevel + depth + (heading ? 1 : 0)));
    const isOwner = people.matcher(asList(options.me), publication);
    const isMe = (name: Name): boolean => isOwner(name) || lab.isMember(name, publication);
    const isParentListed = publication.parent && labelled.has(publication.parent);
    const shown = tidied.inList(publication);
    const lines = linesOf(shown, style, { isMe, maxAuthors: options.maxAuthors, yearSuffix, isParentListed });
    const hasSameAuthors = dashRepeated && repeatsAuthors(rows, index);
    const settings = { language, legend, maxAuthors, boldTitle, hasSameAuthors, isMe, labelOf };
    blocks.push({ spans: spansOf(printedReference(shown, lines, settings)), label: label && `[${label}]` });
    for (const extra of extrasOf(tidied.shown(publication), options, language)) blocks.push({ spans: spansOf(extra) });
  }
  return blocks;
}

/** The abstract, keywords and comment, each only if its list option is `shown`. Collapsed text is not printed. */
function extrasOf(publication: ShownEntry, options: ListOptions, { words }: Language): Rich[] {
  const contents = {
    abstract: () => proseOf(publication, 'abstract'),
    keywords: () => textRich(publication.keywords.join(', ')),
    comment: () => publication.rich('comment'),
  };
  return (['abstract', 'keywords', 'comment'] as const).flatMap((name) => {
    const content = options[name] === 'shown' ? contents[name]() : [];
    return content.length ? [[`${words[name]}: `, ...content]] : [];
  });
}
