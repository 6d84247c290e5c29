import type { List, Row } from '../../list/arrange.js';
import type { ListContext } from '../../list/group.js';
import type { Library } from '../../model/library.js';
import { asList } from '../../options/parse.js';
import { textToTex } from '../../text/to-tex.js';
import type { Tidied } from '../../tidy/tidy.js';
import { linesOf, type Style } from '../styles/style.js';
import { toAmsrefs } from './amsrefs.js';
import { toBibitem } from './bibitem.js';
import { fallbackDefinitions, type LatexFormat, latexEnvironment } from './latex-lists.js';
import { toLitbib } from './litbib.js';

interface LatexListInputs extends Pick<ListContext, 'language' | 'people'> {
  tidied: Pick<Tidied, 'inList'>;
  library: Pick<Library, 'files'>;
}

/** A list as a LaTeX bibliography. `isOneOfMany` says that the same file will contain other lists too. */
export function latexList(
  format: LatexFormat,
  list: List & { style: Style },
  { language, library, people, tidied }: LatexListInputs,
  isOneOfMany: boolean,
): string {
  const { options, style } = list;
  const { maxAuthors } = options;
  style.prepare?.(list.publications.map(tidied.inList));
  const unprinted = new Set(list.publications);
  // LaTeX allows each key only once, so an entry that is in several groups is printed only in the first.
  const rows = list.rows.filter(({ publication }) => unprinted.delete(publication));
  const isNumberedByLatex =
    options.labels === 'number' && !options.labelPrefix && !isOneOfMany && !rows[0]?.groups.length;
  const isMe = people.matcher(asList(options.me));
  const inList = new Set(list.publications);

  const item = ({ publication, label: rowLabel, yearSuffix }: Row): string => {
    const label = isNumberedByLatex ? undefined : rowLabel;
    if (format === 'amsrefs') return toAmsrefs(publication, language, label);
    if (format === 'litbib') return toLitbib(publication, label);
    const shown = tidied.inList(publication);
    const isParentListed = publication.parent && inList.has(publication.parent);
    const lines = linesOf(shown, style, { isMe, maxAuthors, yearSuffix, isParentListed });
    return toBibitem(shown, lines, { language, isMe, maxAuthors: maxAuthors ?? 0 }, label);
  };

  // If the only source is a LaTeX file, keep the text that surrounds its items.
  const frame = library.files.length === 1 && library.files[0]?.frame;
  if (format === 'bibitem' && frame && !isOneOfMany)
    return `${frame.before}${rows.map(item).join('\n')}\n${frame.after}`;

  const blocks: { heading: string; rows: Row[] }[] = [];
  for (const row of rows) {
    const heading = [options.heading, ...row.groups.map((group) => group.heading)].filter(Boolean).join(': ');
    if (blocks.at(-1)?.heading !== heading) blocks.push({ heading, rows: [] });
    blocks.at(-1)?.rows.push(row);
  }
  const labels = ['9'.repeat(String(rows.length).length), ...rows.map(({ label = '' }) => label)];
  const widest = textToTex(labels.reduce((most, label) => (label.length > most.length ? label : most)));
  return blocks
    .map((block) => {
      const items = block.rows.map(item).join('\n');
      return fallbackDefinitions(items) + latexEnvironment(format, textToTex(block.heading), widest, items);
    })
    .join('\n');
}
