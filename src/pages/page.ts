import type { SiteFile } from '../base/site-file.js';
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

/** The files that lie beside a page and follow from its data alone. */
export const filesBeside = (data: PageData): SiteFile[] =>
  data.kind === 'entry'
    ? [...data.citations().map(({ path, text }) => ({ path, content: text })), ...data.otherFiles()]
    : [];
