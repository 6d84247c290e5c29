import { once } from '../../core/base/lazy.js';
import { filePart, type SitePart } from '../../core/base/site-file.js';
import { monogram } from '../../core/text/monogram.js';
import type { Catalog } from '../load/catalog.js';
import { locatorOf } from '../load/config-places.js';
import { isOnlySample } from '../load/folders/samples.js';
import type { Workspace } from '../load/workspace.js';
import { filesBeside } from '../render/entry/citation-files.js';
import { PageRenderer } from '../render/page-renderer.js';
import { renderingOf } from '../render/rendering.js';
import { Templates } from '../render/templates.js';
import { resultBuckets } from '../search/result-buckets.js';
import { indexFiles, shardsOf } from '../search/search-index.js';
import type { SiteHistory } from '../snapshot.js';
import { copyPart, OWN_ICON } from './files/assets.js';
import { bibliographyParts } from './files/bibliography-files.js';
import { editorParts, publishedEditorSettings } from './files/editor.js';
import { feedFile, sitemapFiles } from './files/feeds.js';
import { formerParts } from './history/former-parts.js';
import { continueHistory } from './history/history.js';
import { fileOf, type Page } from './page.js';
import { planSite, type SitePlan } from './plan.js';

/** A planned site, and the means to render it. */
export interface Site
  extends Pick<SitePlan, 'pages' | 'markdownPages' | 'news' | 'addresses' | 'widgets' | 'embedding'> {
  title: string;
  renderer: PageRenderer;
  /** The HTML of the user's Markdown, by file. */
  markdown: ReadonlyMap<string, string>;
  /** What the next build needs in order to keep this site's addresses. */
  history(): SiteHistory;
  /** All but the search index. Of a page that a host writes, they hold only the files beside it. */
  parts(isWrittenByHost?: (path: string) => boolean): Iterable<SitePart>;
  /** The index is built in another process. Start it early, so that it runs beside the rendering. */
  startSearch(): { parts: SitePart[]; close(): Promise<void> };
}

/**
 * Turns Markdown files into HTML, by file. Their shortcodes and links draw on `site`, which has everything but that HTML.
 * Node runs Eleventy for this, and the editor a Markdown parser alone.
 */
export type RenderMarkdown = (site: Site, catalog: Catalog) => Promise<ReadonlyMap<string, string>>;

type SiteHost = Pick<
  Workspace,
  'disk' | 'http' | 'images' | 'startIndexing' | 'report' | 'lastSite' | 'configFile' | 'configText'
>;

export async function openSite(
  catalog: Catalog,
  host: SiteHost,
  isStandalone: boolean,
  renderMarkdown: RenderMarkdown,
): Promise<Site> {
  const { language, listed, tidied } = catalog;
  const { disk, images, report } = host;
  const options = host.startIndexing ? catalog.options : { ...catalog.options, search: false };
  const templates = new Templates(disk, options.templates, isStandalone, { words: language.words });
  const plan = await planSite(
    { ...catalog, options },
    { disk, images, report, options, locate: locatorOf(host) },
    isStandalone,
  );
  plan.main.style.prepare?.(listed.map(tidied.inList));
  const siteWith = (markdown: Site['markdown']): Site => siteOf(catalog, plan, templates, markdown, host);
  return siteWith(await renderMarkdown(siteWith(new Map()), catalog));
}

function siteOf(
  catalog: Catalog,
  plan: SitePlan,
  templates: Templates,
  markdown: Site['markdown'],
  host: SiteHost,
): Site {
  const { publications, listed, tidied, language } = catalog;
  const { disk, startIndexing, lastSite: last = { works: [], lists: [] } } = host;
  const { pages, markdownPages, news, addresses, widgets, frame, facets, main } = plan;
  const renderer = new PageRenderer(renderingOf(catalog, templates, addresses), frame, markdown);
  const pagePart = (page: Page, isWrittenByHost: boolean): SitePart => ({
    prefix: page.path.replace(/\.html$/, '') || 'index.html',
    files() {
      const data = page.data();
      const beside = filesBeside(data, language);
      if (isWrittenByHost) return beside;
      return [{ path: fileOf(page.path), content: renderer.document(page, data), yields: page.isAside }, ...beside];
    },
  });
  const continued = once(() => continueHistory(last, catalog, plan));

  return {
    title: frame.title,
    history: () => continued().history,
    pages,
    markdownPages,
    news,
    addresses,
    widgets,
    embedding: plan.embedding,
    renderer,
    markdown,
    *parts(isWrittenByHost = () => false) {
      for (const page of markdownPages.filter(({ path }) => !isWrittenByHost(fileOf(path))))
        yield filePart(fileOf(page.path), () => renderer.written(page, markdown.get(page.file) ?? ''));
      for (const page of pages) yield pagePart(page, isWrittenByHost(fileOf(page.path)));
      yield* bibliographyParts(publications, addresses, language);
      if (frame.hasFeed) {
        const feed = () => [
          feedFile(listed, frame, {
            addresses,
            templates,
            language,
            tidied,
            thisMonth: catalog.thisMonth(),
            formerIds: continued().feedIds,
          }),
        ];
        yield { prefix: 'feed.xml', files: feed };
        yield { prefix: 'sitemap', files: () => [...sitemapFiles([...pages, ...markdownPages], addresses, templates)] };
      }
      for (const [path, file] of addresses.copies) yield copyPart(path, file, disk);
      yield* plan.assets.parts();
      yield* plan.embedding?.parts(renderer.rendering) ?? [];
      if (catalog.options.editor)
        yield* editorParts(disk, publishedEditorSettings(host.http, isOnlySample(catalog.library, disk)));
      const icon = { letters: monogram(frame.title), color: plan.assets.theme.accent?.light };
      yield filePart(frame.base + OWN_ICON, () => templates.render('icon', icon));
      if (last.works.length) yield* formerParts(continued(), { plan, renderer, links: catalog.links, disk });
    },
    startSearch() {
      if (frame.search === undefined || !startIndexing) return { parts: [], close: async () => {} };
      const prefix = addresses.searchFolder;
      const indexing = startIndexing(shardsOf(listed, facets, language, tidied));
      const suffixes = new Map(main.rows.map(({ publication, yearSuffix }) => [publication, yearSuffix]));
      const resultsOf = (found: typeof listed) => ({
        options: main.options,
        rows: found.map((publication) => ({ publication, groups: [], yearSuffix: suffixes.get(publication) })),
      });
      const buckets = resultBuckets(listed, prefix, (found) => renderer.lists.results(resultsOf(found)));
      const index = { prefix, files: async () => indexFiles(await indexing.files, facets, prefix) };
      return { parts: [...buckets, index], close: indexing.close };
    },
  };
}
