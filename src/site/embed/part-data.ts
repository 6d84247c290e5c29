/**
 * What `embed.js` receives for one part of a list. A browser may keep `embed.js` of an earlier release in its cache, so a
 * released field must keep its meaning.
 */
export interface PartData {
  /** The entries under their headings. Links to the site still have to be completed with `withRoot`. */
  list: string;
  /** The HTML of embed.njk: the filter, the button and the place for the entries. Only the first part has it. */
  controls?: string;
  partCount: number;
  /** The relative address of the site's root, from the file of this part. */
  root: string;
  /** The link to the same list on the site. */
  link: { path: string; label: string };
}

/** The file of a part, in the folder of its embed. The first part has the number 1. */
export const partFile = (number: number): string => `part-${number}.js`;
