/** The CSL styles that we bring, with the other ids that the CSL repository has given them. */
const STYLES: readonly (readonly [name: string, ...ids: string[]])[] = [
  ['apa'],
  ['vancouver', 'nlm-citation-sequence', 'vancouver-nlm'],
  ['harvard', 'harvard-cite-them-right', 'harvard1'],
  ['chicago', 'chicago-author-date'],
  ['ieee'],
  ['mla', 'modern-language-association'],
];

export const CSL_NAMES = STYLES.map(([name]) => name);

/** Our name for the first style that has an id which passes the test. */
export const cslNameWhere = (test: (id: string) => boolean): string | undefined =>
  STYLES.find((ids) => ids.some(test))?.[0];
