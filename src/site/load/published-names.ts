import { fingerprintOf } from '../../core/model/fingerprints.js';
import { groupSlug } from '../../core/text/slug.js';
import { NOTHING_PUBLISHED, type PublishedNames } from '../../core/tidy/published-names.js';
import type { SiteHistory } from '../snapshot.js';

const NAMED_PAGE = /(?:^|\/)(?:author|venue)\/([^/]+)\/$/;

/** A snapshot from 0.3.0 has no headings, so only its addresses tell which names were published. */
export function publishedNamesIn(lastSite: SiteHistory | undefined): PublishedNames {
  if (!lastSite) return NOTHING_PUBLISHED;
  const pages = lastSite.lists.filter(({ isFormer }) => !isFormer);
  const slugs = new Set(pages.map(({ path }) => NAMED_PAGE.exec(path)?.[1]));
  const headings = new Set(pages.map(({ heading }) => heading));
  return { hasPage: (id) => slugs.has(groupSlug(id)), hasHeading: (text) => headings.has(fingerprintOf(text)) };
}
