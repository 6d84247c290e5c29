/**
 * What the last published site called its people and venues. When two spellings are equally good, tidying keeps the
 * published one, so that adding a work does not rename a page.
 */
export interface PublishedNames {
  /** Whether a person or venue with this id had a page. The page's address comes from the id. */
  hasPage(id: string): boolean;
  /** Whether a page had exactly this heading. Spellings with one id can differ in letter case, accents and punctuation. */
  hasHeading(text: string): boolean;
}

export const NOTHING_PUBLISHED: PublishedNames = { hasPage: () => false, hasHeading: () => false };
