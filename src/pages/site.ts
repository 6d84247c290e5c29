import type { Report } from '../base/diagnostic.js';
import { once } from '../base/lazy.js';
import type { SitePart } from '../base/site-file.js';
import { filePart } from '../base/site-file.js';
import type { Cache } from '../io/cache.js';
import type { Disk } from '../io/disk.js';
import type { Catalog } from '../load/catalog.js';
import type { Options } from '../options/schema.js';
import { EntryPageRenderer } from '../render/entry/entry-page.js';
import { EntryParts } from '../render/entry/entry-parts.js';
import { NewsRenderer } from '../render/home/news.js';
import { ListRenderer } from '../render/list-renderer.js';
import { PageInputs } from '../render/page-inputs.js';
import { PageRenderer } from '../render/page-renderer.js';
import { Templates } from '../render/templates.js';
import { resultBuckets } from '../search/result-buckets.js';
import { SearchIndex } from '../search/search-index.js';
import { monogram } from '../text/monogram.js';
import { copyPart, OWN_ICON } from './files/assets.js';
import { bibliographyParts } from './files/bibliography-files.js';
import { feedFile, sitemapFiles } from './files/feeds.js';
import type { Page } from './page.js';
import { fileOf, filesBeside } from './page.js';
import type { SitePlan } from './plan.js';
import { planSite } from './plan.js';

/** A planned site, and the means to render it. */
export interface Site extends SitePlan {
  renderer: PageRenderer;
  listRenderer: ListRenderer;
  newsRenderer: NewsRenderer;
  /** What any page may take from the bibliography as a whole. */
  sharedInputs: unknown;
  /** Each page of ours, with the files beside it. */
  pageParts(): Iterable<SitePart>;
  /** All but the pages and the search index. Ask after the user's pages are rendered, which can name attachments. */
  fileParts(): Iterable<SitePart>;
  /** The index is built in another process. Start it early, so that it runs beside the rendering. */
  startSearch(): { parts: SitePart[]; close(): Promise<void> };
}

interface Needs {
  options: Options;
  disk: Disk;
  cache: Cache;
  report: Report;
}

export async function openSite(catalog: Catalog, needs: Needs, isStandalone: boolean): Promise<Site> {
  const { publications, listed, tidied, language, library, styles } = catalog;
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
  const renderer = new PageRenderer({ templates, lists: listRenderer, entries, news: newsRenderer, language, frame });
  const preambles = library.files.flatMap((file) => file.preambles.map(({ value }) => value));
  const looks = [options, ...(options.lists ?? []).filter(({ me }) => me)];
  const macrosCite = [...preambles, options.macros].some((tex) => tex?.includes('cite'));
  const inputs = new PageInputs(parts, library.publications, looks, macrosCite);
  return {
    ...plan,
    renderer,
    listRenderer,
    newsRenderer,
    sharedInputs: [frame, options.me, preambles, [...library.homepages], facets.year.map(({ id }) => id)],
    *pageParts() {
      for (const page of plan.pages) yield pagePart(page, renderer, inputs);
    },
    *fileParts() {
      yield* bibliographyParts(publications, addresses, language);
      if (frame.hasFeed) {
        yield {
          prefix: 'feed.xml',
          files: () => [feedFile(listed, frame, { addresses, templates, language, tidied })],
        };
        yield {
          prefix: 'sitemap',
          files: () => sitemapFiles([...plan.pages, ...plan.markdownPages], addresses, templates),
        };
      }
      for (const [path, file] of addresses.copies) yield copyPart(path, file, disk);
      yield* plan.assets.parts();
      yield filePart(frame.base + OWN_ICON, () => templates.render('icon', { letters: monogram(frame.title) }));
    },
    startSearch() {
      if (options.search === false) return { parts: [], close: async () => {} };
      const prefix = `${frame.base}pagefind/`;
      const site = `${disk.path(options.out ?? '')} ${String(options.sources)}`;
      const index = new SearchIndex(listed, facets, language, { cache: needs.cache, site, shown: tidied.shown });
      const buckets = resultBuckets(listed, prefix, (found) => listRenderer.results(main, found)).map((bucket) =>
        filePart(bucket.path, bucket.content, () => bucket.publications.map(inputs.entry)),
      );
      return { parts: [...buckets, { prefix, files: () => index.files(prefix) }], close: () => index.close() };
    },
  };
}

function pagePart(page: Page, renderer: PageRenderer, inputs: PageInputs): SitePart {
  const data = once(page.data);
  const { path, title, section } = page;
  return {
    prefix: path.replace(/\.html$/, '') || 'index.html',
    inputs() {
      const own = inputs.page(data());
      return own && [title, section, own];
    },
    files: () => [
      { path: fileOf(path), content: renderer.document(page, data()), yields: page.isAside },
      ...filesBeside(data()),
    ],
  };
}
