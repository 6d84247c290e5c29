/** A file of a site. Its path starts at the site's root. */
export interface SiteFile {
  path: string;
  content: string | Uint8Array;
  /** It is left out where the output folder has a file of the user's in its place. */
  yields?: boolean;
}
