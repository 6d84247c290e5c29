import type { LocalFile } from '../load/links/site-folders.js';
import type { Publication } from '../model/publication.js';

export interface Picture {
  src: string;
  width?: number;
  height?: number;
}

/** Where things are found. A site has pages and copies of files; a fragment has neither. */
export interface Addresses {
  page(publication: Publication): string | undefined;
  file(publication: Publication, file: LocalFile): string;
  /** A small copy of an image, if one was made. */
  picture?(file: LocalFile): Picture | undefined;
  group?(by: string, id: string): string | undefined;
}
