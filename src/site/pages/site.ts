import { warning } from '../../core/base/diagnostic.js';
import { once } from '../../core/base/lazy.js';
import { filePart, type SitePart } from '../../core/base/site-file.js';
import type { Publication } from '../../core/model/publication.js';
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
import { copyPart, OWN_ICON } from './files/assets.js';
import { bibliographyParts } from './files/bibliography-files.js';
import { editorParts, publishedEditorSettings } from './files/editor.js';
import { renderFeed, sitemapFiles } from './files/feeds.js';
import { formerParts } from './history/former-parts.js';
import { continueHistory } from './history/history.js';
import { languageLinksOf } from './language-links.js';
import { fileOf, type Page } from './page.js';
import { planSite, type SitePlan } from './plan.js';
import type { LanguageSite, Site } from './site-interface.js';
import { withTranslations } from './translated-sites.js';

export type { Site };

/**
 * Turns Markdown files into HTML, by file. Shortcodes and links are resolved with `site`, which is complete except for
 * that HTML. Node runs Eleventy for this step, and the editor runs only a Markdown parser.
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
  const { disk, images, report } = host;
  const catalogs = [catalog, ...((isStandalone && catalog.options.translations?.map(catalog.translated)) || [])];
  const planned = new Map<SitePlan, Catalog>();
  for (const own of catalogs) {
    const options = { ...own.options, ...(!host.startIndexing && { search: false }) };
    const inputs = { disk, images, report, options, locate: locatorOf(host) };
    planned.set(await planSite({ ...own, options }, inputs, isStandalone, [...planned.keys()][0]), own);
  }
  const plans = [...planned.keys()];
  const linksOf = plans.length > 1 ? languageLinksOf(plans) : undefined;
  const sites: LanguageSite[] = [];
  for (const [plan, own] of planned) {
    const globals = { words: own.language.words, untranslated: plan.untranslated };
    const templates = new Templates(disk, own.options.templates, isStandalone, globals);
    plan.main.style.prepare?.(own.listed.map(own.tidied.inList));
    const linked = { ...plan, frame: { ...plan.frame, languages: linksOf?.(plan) } };
    const siteWith = (markdown: Site['markdown']) => siteOf(own, linked, { templates, markdown, plans }, host);
    sites.push(siteWith(await renderMarkdown(siteWith(new Map()), own)));
  }
  const [first, ...others] = sites as [LanguageSite, ...LanguageSite[]];
  if (others.length && lacksLanguageSwitch(first)) {
    const message = 'your layout.njk has no language switch, so visitors cannot find the other languages';
    const fix = 'copy the two blocks with "page.languages" from the layout.njk of bibsite';
    report(warning('no-language-switch', locatorOf(host)(['languages']), message, fix));
  }
  return withTranslations(first, others, host.lastSite?.translations);
}

/** A page is rendered to find out, because the user's layout may get its switch from another template. */
function lacksLanguageSwitch({ renderer, pages: [page], addresses }: Site): boolean {
  if (!page || !renderer.rendering.templates.hasOverrides) return false;
  return !renderer.document(page, page.data()).includes(`/${addresses.languageFolders[0]}`);
}

interface SiteContent {
  templates: Templates;
  markdown: Site['markdown'];
  /** The plans of all languages, which share one sitemap. */
  plans: readonly SitePlan[];
}

function siteOf(
  catalog: Catalog,
  plan: SitePlan,
  { templates, markdown, plans }: SiteContent,
  host: SiteHost,
): LanguageSite {
  const { publications, listed, tidied, language } = catalog;
  const { disk, startIndexing, lastSite } = host;
  const { pages, markdownPages, addresses, frame, facets, main } = plan;
  const last = (addresses.folder ? lastSite?.translations?.[addresses.folder] : lastSite) ?? { works: [], lists: [] };
  const renderer = new PageRenderer(renderingOf(catalog, templates, addresses), frame, markdown);
  const pagePart = (page: Page, isWrittenByHost: boolean): SitePart => ({
    prefix: page.path.replace(/\.html$/, '') || 'index.html',
    files() {
      const data = page.data();
      const beside = addresses.folder ? [] : filesBeside(data, language);
      if (isWrittenByHost) return beside;
      return [{ path: fileOf(page.path), content: renderer.document(page, data), yields: page.isOptional }, ...beside];
    },
  });
  const continued = once(() => continueHistory(last, catalog, plan));
  const former = () =>
    last.works.length ? formerParts(continued(), { plan, renderer, links: catalog.links, disk }) : [];

  function* ownParts(isWrittenByHost = (_path: string) => false): Generator<SitePart> {
    for (const page of markdownPages.filter(({ path }) => !isWrittenByHost(fileOf(path))))
      yield filePart(fileOf(page.path), () => renderer.written(page, markdown.get(page.file) ?? ''));
    for (const page of pages) yield pagePart(page, isWrittenByHost(fileOf(page.path)));
    yield* plan.embedding?.parts(renderer.rendering) ?? [];
    if (frame.hasFeed) yield filePart('feed.xml', () => renderFeed(catalog, plan, templates, continued().feedIds));
  }

  return {
    ...plan,
    title: frame.title,
    history: () => continued().history,
    renderer,
    markdown,
    translations: [],
    markdownFiles: [...(plan.allWritten?.pages ?? []), ...(plan.allWritten?.news ?? [])],
    ownParts,
    formerParts: former,
    continueFrom: (history) => continueHistory(history, catalog, plan),
    *parts(isWrittenByHost) {
      yield* ownParts(isWrittenByHost);
      yield* bibliographyParts(publications, addresses, language);
      if (frame.hasFeed) yield { prefix: 'sitemap', files: () => sitemapFiles(plans, addresses, templates) };
      for (const [path, file] of addresses.copies) yield copyPart(path, file, disk);
      yield* plan.assets.parts();
      if (catalog.options.editor)
        yield* editorParts(disk, publishedEditorSettings(host.http, isOnlySample(catalog.library, disk)));
      const icon = { letters: monogram(frame.title), color: plan.assets.theme.accent?.light };
      yield filePart(frame.base + OWN_ICON, () => templates.render('icon', icon));
      yield* former();
    },
    startSearch() {
      if (frame.search === undefined || !startIndexing) return { parts: [], close: async () => {} };
      const prefix = addresses.searchFolder;
      const indexing = startIndexing(shardsOf(listed, facets, language, tidied));
      const suffixes = new Map(main.rows.map(({ publication, yearSuffix }) => [publication, yearSuffix]));
      const rowOf = (publication: Publication) => ({ publication, groups: [], yearSuffix: suffixes.get(publication) });
      const buckets = resultBuckets(
        listed,
        prefix,
        (found) => renderer.lists.results({ options: main.options, rows: found.map(rowOf) }),
        (work) => renderer.rendering.lookups.translated(work).text('abstract'),
      );
      const index = { prefix, files: async () => indexFiles(await indexing.files, facets, prefix) };
      return { parts: [...buckets, index], close: indexing.close };
    },
  };
}
