/** The CSL styles that come with bibsite, each with its other ids in the CSL repository. */
const STYLES: readonly (readonly [name: string, ...ids: string[]])[] = [
  ['apa'],
  ['vancouver', 'nlm-citation-sequence', 'vancouver-nlm'],
  ['harvard', 'harvard-cite-them-right', 'harvard1'],
  ['chicago', 'chicago-author-date'],
  ['ieee'],
  ['mla', 'modern-language-association'],
];

export const CSL_NAMES = STYLES.map(([name]) => name);

/** Returns bibsite's name for the first style that has an id which passes the test. */
export const cslNameWhere = (test: (id: string) => boolean): string | undefined =>
  STYLES.find((ids) => ids.some(test))?.[0];
