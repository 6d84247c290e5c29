import type { Report } from '../base/diagnostic.js';
import type { SiteFile } from '../base/site-file.js';
import type { Catalog } from '../load/catalog.js';
import type { Cache } from '../load/files/cache.js';
import type { Disk } from '../load/files/disk.js';
import type { Options } from '../options/schema.js';
import { EntryPageRenderer } from '../render/entry-page.js';
import { EntryParts } from '../render/entry-parts.js';
import { NewsRenderer } from '../render/home/news.js';
import { ListRenderer } from '../render/list-renderer.js';
import { PageRenderer } from '../render/page-renderer.js';
import { Templates } from '../render/templates.js';
import { SearchIndex } from '../search/search-index.js';
import { monogram } from '../text/monogram.js';
import { OWN_ICON } from './files/assets.js';
import { bibliographyFiles } from './files/bibliography-files.js';
import { feedFile, sitemapFiles } from './files/feeds.js';
import type { SitePlan } from './plan.js';
import { planSite } from './plan.js';

/** A planned site, and the means to render it. */
export interface Site extends SitePlan {
  renderer: PageRenderer;
  listRenderer: ListRenderer;
  newsRenderer: NewsRenderer;
  /** Builds the search index in another process. Call it early, so that it runs beside the rendering. */
  startSearch(): SearchIndex | undefined;
  /** All but the pages and what lies beside them. Call it last, since the user's pages can ask for attachments. */
  otherFiles(search: SearchIndex | undefined): AsyncIterable<SiteFile>;
}

interface Needs {
  options: Options;
  disk: Disk;
  cache: Cache;
  report: Report;
}

export async function openSite(catalog: Catalog, needs: Needs, isStandalone: boolean): Promise<Site> {
  const { publications, listed, tidied, language, styles } = catalog;
  const { disk } = needs;
  const options = tidied.owner ? { ...needs.options, me: tidied.owner } : needs.options;
  const templates = new Templates(disk, options.templates, isStandalone, { words: language.words });
  const plan = await planSite(catalog, { ...needs, options }, isStandalone);
  const { addresses, frame, facets, main } = plan;
  main.style.prepare?.(listed);
  const parts = new EntryParts({ ...catalog, addresses, options });
  const listRenderer = new ListRenderer(templates, parts);
  const copied = styles.get({ ...options, style: options.style?.replace(/^default$/, 'run-in') ?? 'run-in' });
  const entries = new EntryPageRenderer(templates, parts, copied, options);
  const newsRenderer = new NewsRenderer(templates, language);
  return {
    ...plan,
    listRenderer,
    newsRenderer,
    renderer: new PageRenderer({ templates, lists: listRenderer, entries, news: newsRenderer, language, frame }),
    startSearch: () => (options.search === false ? undefined : new SearchIndex(listed, facets, language)),
    async *otherFiles(search) {
      yield* bibliographyFiles(publications, addresses, language);
      if (frame.hasFeed) {
        yield feedFile(listed, frame, { addresses, templates, language, tidied });
        yield* sitemapFiles([...plan.pages, ...plan.markdownPages], addresses, templates);
      }
      if (search) yield* search.files(`${frame.base}pagefind/`, (found) => listRenderer.results(main, found));
      for (const [path, file] of addresses.copies) yield { path, content: disk.readLarge(file) };
      yield* plan.assets.files();
      yield { path: frame.base + OWN_ICON, content: templates.render('icon', { letters: monogram(frame.title) }) };
      styles.saveCaches();
    },
  };
}
