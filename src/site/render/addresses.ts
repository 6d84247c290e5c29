import type { Publication } from '../../core/model/publication.js';
import type { LocalFile } from '../load/links/site-folders.js';

export interface Picture {
  src: string;
  width?: number;
  height?: number;
  /** The full address of a copy for link previews on social media. */
  card?: string;
}

/** The addresses of pages and files. A site has pages and copies of files, but a fragment has neither. */
export interface Addresses {
  page(publication: Publication): string | undefined;
  /** Returns the link to an attachment. In a site, the attachment is also added to the files to copy. */
  publish(publication: Publication, file: LocalFile): string;
  /** A small copy of an image, if one was made. */
  picture?(file: LocalFile): Picture | undefined;
  group?(by: string, id: string): string | undefined;
  /** The full address of an entry's page. Undefined if the entry has no page or the option `url` is not set. */
  pageUrl?(publication: Publication): string | undefined;
}
