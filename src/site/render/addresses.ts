import type { Publication } from '../../core/model/publication.js';
import type { LocalFile } from '../load/links/site-folders.js';

export interface Picture {
  src: string;
  width?: number;
  height?: number;
  /** The full address of a copy for shared links. */
  card?: string;
}

/** Where things are found. A site has pages and copies of files; a fragment has neither. */
export interface Addresses {
  page(publication: Publication): string | undefined;
  /** Publishes an attachment, where files are copied, and returns the link to it. */
  publish(publication: Publication, file: LocalFile): string;
  /** A small copy of an image, if one was made. */
  picture?(file: LocalFile): Picture | undefined;
  group?(by: string, id: string): string | undefined;
  pathOf?(publication: Publication): string | undefined;
  absolute?(path: string): string | undefined;
}

/** The full address of an entry's page, if it has one and the site's own is known. */
export function pageUrl(addresses: Addresses, publication: Publication): string | undefined {
  const path = addresses.pathOf?.(publication);
  return path && addresses.absolute?.(path);
}
