import { doiUrl } from '../model/links/identifiers.js';
import type { Publication } from '../model/publication.js';
import { plainText } from '../text/rich.js';
import type { Style } from './styles/style.js';
import { asWritten } from './styles/style.js';
/** A reference as plain text to paste, which ends in the DOI's address unless the style has given the DOI. */
export function referenceText(publication: Publication, style: Style): string {
  const { type, doi } = publication;
  const lines = type === 'bibitem' ? asWritten(publication) : style.format(publication, {});
  const text = lines.map(plainText).join(' ');
  return doi && !text.includes(doi) ? `${text} ${doiUrl(doi)}` : text;
}
