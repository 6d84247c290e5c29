import type { Report } from '../../core/base/diagnostic.js';
import { once } from '../../core/base/lazy.js';
import { filePart, type SitePart } from '../../core/base/site-file.js';
import { monogram } from '../../core/text/monogram.js';
import type { Cache } from '../../node/cache.js';
import type { Disk } from '../../node/disk.js';
import type { Catalog } from '../load/catalog.js';
import { filesBeside } from '../render/entry/citation-files.js';
import { fingerprintOf } from '../render/lookup-log.js';
import { PageRenderer } from '../render/page-renderer.js';
import { renderingOf } from '../render/rendering.js';
import { Templates } from '../render/templates.js';
import { resultBuckets } from '../search/result-buckets.js';
import { SearchIndex } from '../search/search-index.js';
import { copyPart, OWN_ICON } from './files/assets.js';
import { bibliographyParts } from './files/bibliography-files.js';
import { feedFile, sitemapFiles } from './files/feeds.js';
import { formerParts } from './history/former-parts.js';
import { continueHistory, type History } from './history/history.js';
import { fileOf, type Page } from './page.js';
import { planSite, type SitePlan } from './plan.js';

/** A planned site, and the means to render it. */
export interface Site extends Pick<SitePlan, 'pages' | 'markdownPages' | 'news' | 'addresses' | 'widgets'> {
  renderer: PageRenderer;
  /** The HTML of the user's Markdown, by file. It must be filled before the parts are made. */
  markdown: Map<string, string>;
  /** What the next build needs in order to keep this site's addresses. */
  history(): History;
  /** All but the search index. Of a page that a host writes, they hold only the files beside it. */
  parts(isWrittenByHost?: (path: string) => boolean): Iterable<SitePart>;
  /** The index is built in another process. Start it early, so that it runs beside the rendering. */
  startSearch(): { parts: SitePart[]; close(): Promise<void> };
}

interface Needs {
  disk: Disk;
  cache: Cache;
  report: Report;
}

export async function openSite(
  catalog: Catalog,
  needs: Needs,
  isStandalone: boolean,
  last: History = { works: [], lists: [] },
): Promise<Site> {
  const { options, publications, listed, tidied, language, library } = catalog;
  const { disk, cache, report } = needs;
  const templates = new Templates(disk, options.templates, isStandalone, { words: language.words });
  const plan = await planSite(catalog, { disk, cache, report, options }, isStandalone);
  const { pages, markdownPages, news, addresses, widgets, frame, facets, main } = plan;
  main.style.prepare?.(listed.map(tidied.inList));
  const markdown = new Map<string, string>();
  const renderer = new PageRenderer(renderingOf(catalog, templates, addresses, markdown), frame);
  // What the renderers hold as settings, though it comes from the sources: the layout's data, the owner, and TeX macros.
  const preambles = library.files.flatMap((file) => file.preambles.map(({ value }) => value));
  const shared = fingerprintOf([frame, options.me, preambles]);

  const pagePart = (page: Page, isWrittenByHost: boolean): SitePart => {
    const data = once(page.data);
    const own = () => ({ path: fileOf(page.path), content: renderer.document(page, data()), yields: page.isAside });
    return {
      prefix: page.path.replace(/\.html$/, '') || 'index.html',
      data: () => [shared, page, data()],
      files: () => [...(isWrittenByHost ? [] : [own()]), ...filesBeside(data(), language)],
    };
  };

  const continued = once(() => continueHistory(last, catalog, plan));

  return {
    history: () => continued().history,
    pages,
    markdownPages,
    news,
    addresses,
    widgets,
    renderer,
    markdown,
    *parts(isWrittenByHost = () => false) {
      for (const page of markdownPages.filter(({ path }) => !isWrittenByHost(fileOf(path))))
        yield filePart(fileOf(page.path), () => renderer.written(page, markdown.get(page.file) ?? ''));
      for (const page of pages) yield pagePart(page, isWrittenByHost(fileOf(page.path)));
      yield* bibliographyParts(publications, addresses, language);
      if (frame.hasFeed) {
        const feed = () => [feedFile(listed, frame, { addresses, templates, language, tidied })];
        yield { prefix: 'feed.xml', files: feed };
        yield { prefix: 'sitemap', files: () => [...sitemapFiles([...pages, ...markdownPages], addresses, templates)] };
      }
      for (const [path, file] of addresses.copies) yield copyPart(path, file, disk);
      yield* plan.assets.parts();
      const icon = { letters: monogram(frame.title), color: plan.assets.theme.accent?.light };
      yield filePart(frame.base + OWN_ICON, () => templates.render('icon', icon));
      if (last.works.length) yield* formerParts(continued(), { plan, renderer, links: catalog.links, disk });
    },
    startSearch() {
      if (options.search === false) return { parts: [], close: async () => {} };
      const prefix = addresses.searchFolder;
      const site = `${disk.path(options.out ?? '')} ${String(options.sources)}`;
      const index = new SearchIndex(listed, facets, language, { cache, site, tidied });
      const suffixes = new Map(main.rows.map(({ publication, yearSuffix }) => [publication, yearSuffix]));
      const resultsOf = (found: typeof listed) => ({
        options: main.options,
        rows: found.map((publication) => ({ publication, groups: [], yearSuffix: suffixes.get(publication) })),
      });
      const buckets = resultBuckets(listed, prefix, (found) => renderer.lists.results(resultsOf(found))).map((bucket) =>
        filePart(bucket.path, bucket.content, () => [shared, resultsOf(bucket.publications)]),
      );
      return { parts: [...buckets, { prefix, files: () => index.files(prefix) }], close: () => index.close() };
    },
  };
}
