import { siteLink } from '../../core/base/site-links.js';
import type { PagePlace } from '../render/page-data.js';
import type { Page } from './page.js';
import type { SiteAddresses } from './site-addresses.js';

/** A page that redirects from a former address to the page that replaces it. */
export const redirectPage = (from: string, { path, title }: PagePlace, addresses: SiteAddresses): Page => ({
  path: from,
  title,
  isRedirect: true,
  data: () => ({ kind: 'redirect', title, href: siteLink(path), canonical: addresses.absolute(path) }),
});
