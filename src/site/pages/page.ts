import type { PageData, PagePlace } from '../render/page-data.js';

/** One HTML page of the site. Neither a `Page` nor its data needs any rendering. */
export interface Page extends PagePlace {
  /** The data is made on request, so that thousands of lists are not in memory at the same time. */
  data(): PageData;
  /** A redirect has no layout and is not in the sitemap. */
  isRedirect?: boolean;
  /** An optional page, such as the 404 page, is not in the sitemap, and a user's file at the same path replaces it. */
  isOptional?: boolean;
}

/** Whether a page belongs in the sitemap and has counterparts in the other languages. */
export const isRegularPage = (page: Omit<Page, 'data'>): boolean => !page.isRedirect && !page.isOptional;

/** The file that holds a page: `news/` gives `news/index.html`. */
export const fileOf = (path: string): string => (path === '' || path.endsWith('/') ? `${path}index.html` : path);

/**
 * Whether the plugin lets the host's Eleventy write a page. Eleventy refuses two pages at one address, and the host may
 * have its own 404 page, so our 404 page is added after Eleventy has finished.
 */
export const goesThroughHost = ({ path }: Page): boolean => path !== '404.html';
