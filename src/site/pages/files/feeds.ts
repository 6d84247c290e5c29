import { chunk } from '../../../core/base/collections.js';
import { MOST_AUTHORS } from '../../../core/base/limits.js';
import type { SiteFile } from '../../../core/base/site-file.js';
import { listedCreators } from '../../../core/format/styles/people-line.js';
import { sourceLine } from '../../../core/format/styles/source-line.js';
import { sortPublications } from '../../../core/list/sort.js';
import { type CalendarDate, isoText } from '../../../core/model/dates.js';
import { fullName } from '../../../core/model/names/name.js';
import type { Publication } from '../../../core/model/publication.js';
import { plainText } from '../../../core/text/rich.js';
import { slugOf } from '../../../core/text/slug.js';
import { encodePath } from '../../../core/text/url.js';
import type { Catalog } from '../../load/catalog.js';
import type { Templates } from '../../render/templates.js';
import { isRegularPage } from '../page.js';
import type { SitePlan } from '../plan.js';
import type { SiteAddresses } from '../site-addresses.js';

const FEED_LENGTH = 50;
const SITEMAP_LIMIT = 50_000;

const timestamp = ({ year, month = 1, day = 1 }: CalendarDate): string =>
  `${isoText({ year: Math.max(1, year), month, day })}T00:00:00Z`;

/** The address that the feed links to: a work's page, or else the work's place on the front page. */
export const feedAddress = (id: string, page: string | undefined): string => page ?? `#${slugOf(id)}`;

/**
 * The text of feed.xml. Dates come from the entries, so the same input gives the same feed. Feed readers hide or pin an
 * entry with a future date, so a work that is due after this month gets the date of the newest other work.
 *
 * A feed reader shows an entry again if its id changes, so a work that has moved keeps its id from `formerIds`.
 */
export function renderFeed(
  catalog: Catalog,
  { addresses, frame: { title, description, url } }: SitePlan,
  templates: Templates,
  formerIds: ReadonlyMap<Publication, string>,
): string {
  const { listed, language, tidied } = catalog;
  const thisMonth = catalog.thisMonth();
  const latest = sortPublications(listed, ['-date'], language, tidied.isPending).slice(0, FEED_LENGTH);
  const timeOf = ({ date }: Publication): string | undefined =>
    date && isoText(date).slice(0, 7) <= thisMonth ? timestamp(date) : undefined;
  const updated =
    latest
      .flatMap((publication) => timeOf(publication) ?? [])
      .sort()
      .at(-1) ?? timestamp({ year: 1970 });
  const entries = latest.map((publication) => {
    const shown = tidied.inList(publication);
    const address = feedAddress(publication.id, addresses.pathOf(publication));
    return {
      id: addresses.absolute(formerIds.get(publication) ?? address),
      title: plainText(shown.heading),
      url: addresses.absolute(address),
      updated: timeOf(publication) ?? updated,
      authors: shown.creators.names.slice(0, MOST_AUTHORS.ofATeam).map((name) => fullName(name)),
      summary:
        shown.text('abstract') || plainText(sourceLine(shown, language)) || plainText(listedCreators(shown, language)),
    };
  });
  return templates.render('feed', { feed: { title, description, url, updated, entries } });
}

/** One sitemap for all languages. If there are too many pages for one file, sitemap.xml is an index of several files. */
export function sitemapFiles(plans: readonly SitePlan[], addresses: SiteAddresses, templates: Templates): SiteFile[] {
  const all = plans.flatMap((plan) => {
    // Only the paths of the user's own pages can contain characters such as a space.
    const written = plan.markdownPages.map(({ path }) => encodePath(path));
    const paths = [...plan.pages.filter(isRegularPage).map(({ path }) => path), ...written];
    return paths.map((path) => plan.addresses.absolute(path));
  });
  if (all.length <= SITEMAP_LIMIT)
    return [{ path: 'sitemap.xml', content: templates.render('sitemap', { urls: all }) }];
  const files = chunk(all, SITEMAP_LIMIT).map((urls, index) => ({
    path: `sitemap-${index + 1}.xml`,
    content: templates.render('sitemap', { urls }),
  }));
  const urls = files.map(({ path }) => addresses.absolute(path));
  return [...files, { path: 'sitemap.xml', content: templates.render('sitemap', { isIndex: true, urls }) }];
}
