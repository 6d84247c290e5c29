import { rootFrom, siteLink, withRoot } from '../core/base/site-links.js';
import { escapeHtml } from '../core/text/escape.js';
import { fileOf, goesThroughHost, type Page } from '../site/pages/page.js';
import type { Site } from '../site/pages/site.js';
import { linkMender } from '../site/pages/written-links.js';
import type { PageData } from '../site/render/page-data.js';
import { attachShortcodes, type PluginNeeds } from './attach-shortcodes.js';
import type { EleventyConfig, EleventyPage } from './eleventy.js';
import { addToHead, findLayout, harmlessTitle } from './host.js';
import { addMarkdown } from './markdown-templates.js';

/** A host's `templateFormats` may leave out `11ty.js` on purpose, so we add a format that only our templates have. */
const FORMAT = 'bibsite.11ty.js';
const PAGES_TEMPLATE = `pages.${FORMAT}`;

/** Our content enters the host's layout after its template engine has run, and so is never run as a template. */
const BODY = '<div data-bibsite-page></div>';
const BODY_MARK = /<div data-bibsite-page(?:="")?><\/div>/g;

/** Gives a host's Eleventy the site's collection, shortcodes and pages. `onWritten` hears of each finished page of ours. */
export function attach(
  config: EleventyConfig,
  site: Site,
  needs: PluginNeeds,
  onWritten: (path: string) => void,
): void {
  const { renderer, addresses } = site;
  const { options } = needs.catalog;
  const fillSlots = attachShortcodes(config, site, needs);
  const layout = options.standalone ? undefined : (options.layout ?? findLayout(config));
  const isHosted = (page: Page): boolean => layout !== undefined && !page.isRedirect;
  const handedOver = site.pages.filter(goesThroughHost);
  const unhosted = handedOver.filter((page) => !isHosted(page));
  config.addExtension(FORMAT, { key: '11ty.js' });
  config.addTemplateFormats(FORMAT);
  addPages(config, `hosted-${PAGES_TEMPLATE}`, handedOver.filter(isHosted), layout);
  addPages(config, PAGES_TEMPLATE, unhosted);
  const pages = new Map(site.pages.map((page) => [fileOf(page.path), page]));
  const writtenIn = addMarkdown(config, site.markdownPages, renderer.rendering.lookups.math);
  const mendLinks = linkMender(site, needs.report);

  const take = (path: string, content: string): string => {
    onWritten(fileOf(path));
    return content;
  };

  config.addTransform('bibsite', async function (content) {
    const { url, inputPath } = this.page;
    if (typeof content !== 'string' || !url) return content;
    // A feed is read far from the site, and in JSON our marker for the root would be escaped.
    const root = isHtml(this.page) ? siteLink('') : (addresses.absolute('') ?? config.pathPrefix ?? '/');
    const written = writtenIn(inputPath);
    const linked = written ? mendLinks(content, written) : content;
    const [filled = ''] = await fillSlots([linked], root, writtenIn);
    if (written) return take(written.path, renderer.written(written, filled));
    const page = inputPath.endsWith(PAGES_TEMPLATE) && pages.get(fileOf(url.slice(1)));
    if (page) {
      const data = page.data();
      const document = isHosted(page) ? hostedDocument(site, page.path, data, filled) : renderer.document(page, data);
      return take(page.path, document);
    }
    const usesShortcodes = filled !== content && isHtml(this.page);
    return usesShortcodes ? withRoot(addToHead(filled, renderer.assetTags(), ''), rootFrom(url.slice(1))) : filled;
  });
}

const isHtml = ({ outputPath }: EleventyPage): boolean => /\.html?$/.test(outputPath || '');

function hostedDocument({ addresses, renderer }: Site, path: string, data: PageData, hostLayout: string): string {
  const url = addresses.absolute(path);
  const canonical = url ? `<link rel="canonical" href="${escapeHtml(url)}">\n` : '';
  const framed = addToHead(hostLayout, renderer.assetTags(), canonical + renderer.head(data));
  // One element around it all, which can keep off the window's edge in a bare layout. An entry's page has its own.
  const body = data.kind === 'entry' ? renderer.body(data) : `<div class="bib-hosted">\n${renderer.body(data)}</div>`;
  return withRoot(
    framed.replace(BODY_MARK, () => body),
    rootFrom(path),
  );
}

/** One paginated template for many pages. They are rendered in the transform, so they are never all in memory. */
function addPages(config: EleventyConfig, name: string, pages: readonly Page[], layout?: string): void {
  if (!pages.length) return;
  type Scope = { bibsitePage: number };
  const pageOf = ({ bibsitePage }: Scope): Page | undefined => pages[bibsitePage];
  const data = {
    bibsitePages: [...pages.keys()],
    pagination: { data: 'bibsitePages', size: 1, alias: 'bibsitePage' },
    permalink: (scope: Scope) => `/${fileOf(pageOf(scope)?.path ?? '')}`,
    // The host's feed, sitemap and menus are made from its collections.
    eleventyExcludeFromCollections: true,
    layout: layout ?? false,
    ...(layout && { eleventyComputed: { title: (scope: Scope) => harmlessTitle(pageOf(scope)?.title ?? '') } }),
  };
  config.addTemplate(name, { data: () => data, render: () => BODY });
}
