import type { List, Row } from '../../list/arrange.js';
import type { ListContext } from '../../list/group.js';
import type { Library } from '../../model/library.js';
import { asList } from '../../options/parse.js';
import { textToTex } from '../../text/to-tex.js';
import type { Tidied } from '../../tidy/tidy.js';
import { linesOf, type Style } from '../styles/style.js';
import { toAmsrefs } from './amsrefs.js';
import { toBibitem } from './bibitem.js';
import { type LatexFormat, latexEnvironment } from './latex-lists.js';
import { toLitbib } from './litbib.js';

interface Needs extends Pick<ListContext, 'language' | 'people'> {
  tidied: Pick<Tidied, 'inList'>;
  library: Pick<Library, 'files'>;
}

/** A list as a LaTeX bibliography. */
export function latexList(
  format: LatexFormat,
  list: List & { style: Style },
  { language, library, people, tidied }: Needs,
  isOneOfMany: boolean,
): string {
  const { options, style } = list;
  const { maxAuthors } = options;
  style.prepare?.(list.publications.map(tidied.inList));
  const unprinted = new Set(list.publications);
  // LaTeX takes a key only once, so an entry in several groups stays in its first.
  const rows = list.rows.filter(({ publication }) => unprinted.delete(publication));
  const isPlainCount = options.labels === 'number' && !options.labelPrefix && !isOneOfMany && !rows[0]?.groups.length;
  const isMe = people.matcher(asList(options.me));
  const inList = new Set(list.publications);

  const item = ({ publication, label: typed, yearSuffix }: Row): string => {
    const label = isPlainCount ? undefined : typed;
    if (format === 'amsrefs') return toAmsrefs(publication, language, label);
    if (format === 'litbib') return toLitbib(publication, label);
    const shown = tidied.inList(publication);
    const isParentListed = publication.parent && inList.has(publication.parent);
    const lines = linesOf(shown, style, { isMe, maxAuthors, yearSuffix, isParentListed });
    return toBibitem(shown, lines, { language, isMe, maxAuthors: maxAuthors ?? 0 }, label);
  };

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
    .map((block) => latexEnvironment(format, textToTex(block.heading), widest, block.rows.map(item).join('\n')))
    .join('\n');
}
