import { fingerprintOf } from '../../core/model/fingerprints.js';
import { groupSlug } from '../../core/text/slug.js';
import { NOTHING_PUBLISHED, type PublishedNames } from '../../core/tidy/published-names.js';
import type { SiteHistory } from '../snapshot.js';

const NAMED_PAGE = /(?:^|\/)(?:author|venue)\/([^/]+)\/$/;

/**
 * Tells tidying which names of people and venues the last site used. A snapshot from 0.3.0 has no headings, so the
 * addresses of the pages are used too.
 */
export function publishedNamesIn(lastSite: SiteHistory | undefined): PublishedNames {
  if (!lastSite) return NOTHING_PUBLISHED;
  const pages = lastSite.lists.filter(({ isFormer }) => !isFormer);
  const slugs = new Set(pages.map(({ path }) => NAMED_PAGE.exec(path)?.[1]));
  const headings = new Set(pages.map(({ heading }) => heading));
  return { hasPage: (id) => slugs.has(groupSlug(id)), hasHeading: (text) => headings.has(fingerprintOf(text)) };
}
