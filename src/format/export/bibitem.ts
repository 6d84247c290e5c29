import type { Name } from '../../model/names/name.js';
import type { ShownEntry } from '../../model/publication.js';
import { joinRich, type Rich, withPeriod } from '../../text/rich.js';
import { textToTex, toTex } from '../../text/to-tex.js';
import { personAt } from '../styles/style.js';
import { texKey } from './tex-values.js';

interface BibitemLook {
  label?: string;
  isMe(name: Name): boolean;
  maxAuthors: number;
  etAl: string;
}

/** A `\bibitem` from a style's lines. One that was read as a `\bibitem` keeps its text to the letter. */
export function toBibitem(publication: ShownEntry, lines: readonly Rich[], look: BibitemLook): string {
  const { source, start, end } = publication.entry;
  if (publication.type === 'bibitem' && source.text.startsWith('\\bibitem', start))
    return `${source.text.slice(start, end).trimEnd()}\n`;
  const text = toTex(forPrint(joinRich(lines.map(withPeriod), ' '), publication, look));
  return `\\bibitem${look.label ? `[{${textToTex(look.label)}}]` : ''}{${texKey(publication.typed)}}\n${text}\n`;
}

/** For print, the owner is bold and a long list ends in "et al.". */
function forPrint(rich: Rich, publication: ShownEntry, look: BibitemLook): Rich {
  const isMe = (index: number | undefined): boolean => {
    const name = personAt(publication, index);
    return name !== undefined && look.isMe(name);
  };
  return rich.map((node) => {
    if (typeof node === 'string' || !('children' in node)) return node;
    if (node.kind === 'part' && node.name === 'name' && isMe(node.index))
      return { kind: 'bold', children: node.children };
    let { children } = node;
    if (node.kind === 'part' && node.name === 'authors' && look.maxAuthors) {
      const names = children
        .filter((child) => typeof child !== 'string' && child.kind === 'part')
        .filter(({ name }) => name === 'name');
      const kept = names.filter(({ index }, at) => at < look.maxAuthors || isMe(index));
      if (kept.length < names.length - 1)
        children = [
          ...joinRich(
            kept.map((name) => [name]),
            ', ',
          ),
          ` ${look.etAl.replace(/\.$/, '')}`,
        ];
    }
    return { ...node, children: forPrint(children, publication, look) };
  });
}
