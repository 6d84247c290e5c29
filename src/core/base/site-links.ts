/**
 * A placeholder for the relative path from a page to the site's root. Fields cannot contain this control character. The
 * placeholder lets pages at any depth share one rendering of an entry or of a search result.
 */
const ROOT = '\u0001';

/** A link to a path of the site, for markup that may be put on any page. `withRoot` completes the link. */
export const siteLink = (path: string): string => ROOT + path;

/** Completes the links in markup. `root` is the path from the page to the site's root, such as `../../`. */
export const withRoot = (markup: string, root: string): string => markup.replaceAll(ROOT, root);

/** The relative path from a page to the site's root. `a/b/index.html` gives `../../`. */
export const rootFrom = (path: string): string => '../'.repeat(path.split('/').length - 1) || './';
