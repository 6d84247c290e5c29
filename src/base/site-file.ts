/** A file of a site. Its path starts at the site's root. */
export interface SiteFile {
  path: string;
  content: string | Uint8Array;
}
