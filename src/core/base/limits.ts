/** Limits on input, far above what real files need. docs/reading.md lists them for users. */
export const LIMITS = {
  sourceBytes: 200 * 1024 * 1024,
  /** As much as GitHub Pages allows for a whole site. */
  attachmentBytes: 1024 ** 3,
  braceDepth: 500,
  macroExpansions: 1000,
  macroGrowth: 100_000,
  stringLength: 1_000_000,
  formulaLength: 5000,
} as const;

export const SOURCE_LIMIT_TEXT = `the limit of ${LIMITS.sourceBytes / 1024 / 1024} MB per source`;
export const ATTACHMENT_LIMIT_TEXT = `the limit of ${LIMITS.attachmentBytes / 1024 ** 3} GB per attachment`;

/** The numbers of authors above which an author list is treated differently. */
export const MOST_AUTHORS = {
  /**
   * An author list with more names than this counts as long, and its collaboration's name is shown in its place.
   * Exports that shorten a list keep this many names.
   */
  ofATeam: 50,
  /** For a longer list, a site's citation files and meta tags name only the first authors. */
  inFiles: 100,
  /** For a longer list, an entry's page does not link each author, and lists do not include the hidden names. */
  inMarkup: 200,
} as const;

/** Whether so many works are `gone`, of those that the site `had`, that an accident is more likely than an edit. */
export const isLargeLoss = (had: number, gone: number): boolean => gone >= 5 && gone > had / 2;
