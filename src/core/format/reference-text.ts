import type { ShownEntry } from '../model/publication.js';
import { plainText } from '../text/rich.js';
import { doiUrl } from '../vocabulary/identifiers.js';
import type { Language } from '../words/language.js';
import { withShortAuthors } from './authors.js';
import { isShortened } from './export/long-author-lists.js';
import { linesOf, type Style } from './styles/style.js';

const NAMES_KEPT_OF_LONG_LIST = 3;

/** A reference as plain text, for copying. The DOI's URL is appended unless the style already prints the DOI. */
export function referenceText(publication: ShownEntry, style: Style, language: Language): string {
  const { doi } = publication;
  const settings = { language, maxAuthors: isShortened(publication) ? NAMES_KEPT_OF_LONG_LIST : 0, isMe: () => false };
  const lines = linesOf(publication, style).map((line) => plainText(withShortAuthors(line, publication, settings)));
  const text = lines.join(' ');
  return doi && !text.includes(doi) ? `${text} ${doiUrl(doi)}` : text;
}
