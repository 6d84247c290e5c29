/** A file of a site. Its path starts at the site's root. */
export interface SiteFile {
  path: string;
  content: string | Uint8Array;
  /** It is left out where the site, or the user in the output folder, has another file in its place. */
  yields?: boolean;
}

/** Files that are made together, such as an entry's page and its citations. */
export interface SitePart {
  /** All their paths start with this. */
  prefix: string;

  files(): SiteFile[] | Promise<SiteFile[]>;
}

/** A part of one file. */
export const filePart = (path: string, content: () => SiteFile['content']): SitePart => ({
  prefix: path,
  files: () => [{ path, content: content() }],
});
