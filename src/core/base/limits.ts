/** Bounds on input, far above real use. docs/reading.md lists them for users. */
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

export const SOURCE_LIMIT_TEXT = `the limit of ${LIMITS.sourceBytes / 1024 / 1024} MB a source`;
export const ATTACHMENT_LIMIT_TEXT = `the limit of ${LIMITS.attachmentBytes / 1024 ** 3} GB an attachment`;

/** How many authors of one paper are too many, and for what. */
export const MOST_AUTHORS = {
  /** More are a long author list, which goes by its collaboration. Where a list of authors is cut, this many stay. */
  ofATeam: 50,
  /** With more, a site's citation files and tags name only the first. */
  inFiles: 100,
  /** More are not linked one by one on an entry's page, nor folded into a list. */
  inMarkup: 200,
} as const;

/** Whether so many works are gone that it is more likely an accident than an edit. */
export const isLargeLoss = (had: number, gone: number): boolean => gone >= 5 && gone > had / 2;
