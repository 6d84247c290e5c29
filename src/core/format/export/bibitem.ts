import type { ShownEntry } from '../../model/publication.js';
import { isPart, joinRich, type Rich, type RichNode, withPeriod } from '../../text/rich.js';
import { textToTex, toTex } from '../../text/to-tex.js';
import { type AuthorSettings, withShortAuthors } from '../authors.js';
import { personAt } from '../styles/style.js';
import { texKey } from './tex-values.js';

/**
 * Writes a style's lines as a `\bibitem`. An entry that was read from a `\bibitem` and has no corrections is copied
 * unchanged.
 */
export function toBibitem(
  publication: ShownEntry,
  lines: readonly Rich[],
  settings: AuthorSettings,
  label?: string,
): string {
  const { source, start, end } = publication.entry;
  const isUncorrected = publication.entry.fields.every((field) => field.source === source);
  if (publication.type === 'bibitem' && isUncorrected && source.text.startsWith('\\bibitem', start))
    return `${source.text.slice(start, end).trimEnd()}\n`;
  const line = withShortAuthors(joinRich(lines.map(withPeriod), ' '), publication, settings);
  const withBoldOwner = (node: RichNode): RichNode => {
    if (typeof node === 'string' || !('children' in node)) return node;
    const person = isPart(node, 'name') && personAt(publication, node.index);
    return person && settings.isMe(person)
      ? { kind: 'bold', children: node.children }
      : { ...node, children: node.children.map(withBoldOwner) };
  };
  return `\\bibitem${label ? `[{${textToTex(label)}}]` : ''}{${texKey(publication.typed)}}\n${toTex(line.map(withBoldOwner))}\n`;
}
