import type { ShownEntry } from '../model/publication.js';
import type { Rich } from '../text/rich.js';
import { plainText } from '../text/rich.js';
import { doiUrl } from '../vocabulary/identifiers.js';
import { isShortened } from './export/long-author-lists.js';
import type { Style } from './styles/style.js';
import { linesOf } from './styles/style.js';

const NAMES_OF_A_LONG_LIST = 3;

function withFirstNames(line: Rich, etAl: string): Rich {
  return line.map((node) => {
    if (typeof node === 'string' || node.kind !== 'part' || node.name !== 'authors') return node;
    const cut = node.children.findIndex(
      (child) => typeof child !== 'string' && child.kind === 'part' && child.index === NAMES_OF_A_LONG_LIST,
    );
    return cut < 0 ? node : { ...node, children: [...node.children.slice(0, cut), etAl.replace(/\.$/, '')] };
  });
}

/** A reference as plain text to paste, which ends in the DOI's address unless the style has given the DOI. */
export function referenceText(publication: ShownEntry, style: Style, etAl: string): string {
  const { doi } = publication;
  const lines = linesOf(publication, style);
  const text = lines.map((line) => plainText(isShortened(publication) ? withFirstNames(line, etAl) : line)).join(' ');
  return doi && !text.includes(doi) ? `${text} ${doiUrl(doi)}` : text;
}
