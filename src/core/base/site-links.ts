/**
 * Stands for the way from a page to the site's root. No field can hold this control character. A search result needs
 * it, since any page may show one. It also lets lists at every depth share one rendering of an entry.
 */
const ROOT = '\u0001';

/** A link to a path of the site, for markup that does not yet know its page. */
export const siteLink = (path: string): string => ROOT + path;

/** Completes the links in markup. `root` leads from its page to the site's root. */
export const withRoot = (markup: string, root: string): string => markup.replaceAll(ROOT, root);

/** Changes the path of each link that `siteLink` has made. A path ends at `?` or `#`, but not in an entity such as `&#39;`. */
export const mapSiteLinks = (markup: string, change: (path: string) => string): string =>
  markup.replace(new RegExp(String.raw`${ROOT}((?:&#\d+;|[^"'#?<>${ROOT}])*)`, 'g'), (_, path) => ROOT + change(path));

/** The way to the site's root from the page at this path. */
export const rootFrom = (path: string): string => '../'.repeat(path.split('/').length - 1) || './';
