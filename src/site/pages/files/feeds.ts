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
import type { Tidied } from '../../../core/tidy/tidy.js';
import type { Language } from '../../../core/words/language.js';
import type { Frame } from '../../render/page-data.js';
import type { Templates } from '../../render/templates.js';
import type { Page } from '../page.js';
import type { SiteAddresses } from '../site-addresses.js';

const FEED_LENGTH = 50;
const SITEMAP_LIMIT = 50_000;

const timestamp = ({ year, month = 1, day = 1 }: CalendarDate): string =>
  `${isoText({ year: Math.max(1, year), month, day })}T00:00:00Z`;

/** Where the feed links to: a work's page, or else its place on the front page. */
export const feedAddress = (id: string, page: string | undefined): string => page ?? `#${slugOf(id)}`;

interface Needs {
  addresses: SiteAddresses;
  templates: Templates;
  language: Language;
  tidied: Pick<Tidied, 'inList' | 'isPending'>;
  /** As YYYY-MM. */
  thisMonth: string;
  /** A feed reader shows an entry again if its id changes, so a work that has moved keeps its former address as id. */
  formerIds: ReadonlyMap<Publication, string>;
}

/**
 * Dates come from the entries, so the same input gives the same feed. Feed readers hide or pin an entry with a future
 * date, so a work that is due after this month takes the date of the newest other work.
 */
export function feedFile(
  publications: readonly Publication[],
  { title, description, url }: Frame,
  { addresses, templates, language, tidied, thisMonth, formerIds }: Needs,
): SiteFile {
  const latest = sortPublications(publications, ['-date'], language, tidied.isPending).slice(0, FEED_LENGTH);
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
  return {
    path: 'feed.xml',
    content: templates.render('feed', { feed: { title, description, url, updated, entries } }),
  };
}

export function* sitemapFiles(
  pages: readonly Pick<Page, 'path' | 'isRedirect' | 'isAside'>[],
  addresses: SiteAddresses,
  templates: Templates,
): Generator<SiteFile> {
  const parts = chunk(
    pages.filter(({ isRedirect, isAside }) => !isRedirect && !isAside).map(({ path }) => addresses.absolute(path)),
    SITEMAP_LIMIT,
  );
  const names = parts.map((_, index) => (parts.length > 1 ? `sitemap-${index + 1}.xml` : 'sitemap.xml'));
  for (const [index, path] of names.entries())
    yield { path, content: templates.render('sitemap', { urls: parts[index] }) };
  if (parts.length < 2) return;
  const urls = names.map((name) => addresses.absolute(name));
  yield { path: 'sitemap.xml', content: templates.render('sitemap', { isIndex: true, urls }) };
}
