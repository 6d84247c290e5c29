/** A file's bytes, or only its size for an attachment that was not loaded. */
export type Content = Uint8Array | { length: number };

/** The files that a site is made from, by their path from the site's folder, with forward slashes. */
export type SiteFiles = ReadonlyMap<string, Content>;
