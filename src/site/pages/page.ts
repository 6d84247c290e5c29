import type { PageData, PagePlace } from '../render/page-data.js';

/** One HTML page of the site. Nothing is rendered to know it, or its data. */
export interface Page extends PagePlace {
  /** Made on request, so that thousands of lists are not held at once. */
  data(): PageData;
  /** It needs no layout and stays out of the sitemap. */
  isRedirect?: boolean;
  /** The site is whole without it, so it stays out of the sitemap, and yields to a file of the user's. */
  isAside?: boolean;
}

export const fileOf = (path: string): string => (path === '' || path.endsWith('/') ? `${path}index.html` : path);

/** Eleventy refuses two pages at one address, and the host may have a 404 page. So ours is added afterwards. */
export const goesThroughHost = ({ path }: Page): boolean => path !== '404.html';
