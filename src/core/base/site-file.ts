/** A file of a site. Its path starts at the site's root. */
export interface SiteFile {
  path: string;
  content: string | Uint8Array;
  /** If true, the file is skipped when the site, or the user's output folder, has another file at the same path. */
  yields?: boolean;
}

/** Files that are made together, such as an entry's page and its citations. */
export interface SitePart {
  /** The path of every file of this part starts with the prefix. */
  prefix: string;

  files(): SiteFile[] | Promise<SiteFile[]>;
}

/** A part that consists of a single file. */
export const filePart = (path: string, content: () => SiteFile['content']): SitePart => ({
  prefix: path,
  files: () => [{ path, content: content() }],
});
