import { chunk } from '../base/collections.js';
import type { Report } from '../base/diagnostic.js';
import type { SiteFile } from '../base/site-file.js';
import { rootFrom, siteLink, withRoot } from '../base/site-links.js';
import type { Catalog } from '../load/catalog.js';
import type { Options } from '../options/schema.js';
import { fileOf, filesBeside, type Page } from '../pages/page.js';
import type { Site } from '../pages/site.js';
import type { PageData } from '../render/page-data.js';
import { escapeHtml } from '../text/escape.js';
import { addCollection } from './collection.js';
import type { EleventyConfig, EleventyPage } from './eleventy.js';
import { addToHead, findLayout, harmlessTitle } from './host.js';
import { addShortcodes } from './shortcodes/shortcodes.js';
import { SlotFiller } from './shortcodes/slot-filler.js';
import { Slots } from './shortcodes/slots.js';

/** Our own name for `11ty.js`, which a host's `templateFormats` may leave out on purpose. */
const FORMAT = 'bibsite';
const PAGES_TEMPLATE = `bibsite-pages.${FORMAT}`;
export const MARKDOWN_TEMPLATE = /bibsite-page-(\d+)\.md/;

/** Our content enters the host's layout after its template engine has run, and so is never run as a template. */
const BODY = '<div data-bibsite-page></div>';
const BODY_MARK = /<div data-bibsite-page(?:="")?><\/div>/g;

export interface PageSink {
  /** Takes each finished page of ours with the files beside it, and returns what Eleventy should keep of it. */
  take(page: SiteFile, beside: () => SiteFile[]): string;
  /** A sink that writes the files itself can take many pages in one turn of Eleventy's pagination. */
  batchSize: number;
}

export interface PluginNeeds {
  catalog: Catalog;
  options: Options;
  report: Report;
}

/** Gives Eleventy the site's collection, shortcodes and pages. */
export function attach(
  config: EleventyConfig,
  site: Site,
  { catalog, options, report }: PluginNeeds,
  sink: PageSink,
): void {
  const { renderer, addresses } = site;
  const slots = new Slots();
  const publicationOf = addCollection(config, { ...catalog, addresses, options, report });
  const filler = new SlotFiller({ ...catalog, ...site, options, report, publicationOf });
  addShortcodes(config, slots);

  const layout = site.isStandalone ? undefined : (options.layout ?? findLayout(config));
  const isHosted = (page: Page): boolean => layout !== undefined && !page.isRedirect;
  const hosted = chunk(site.pages.filter(isHosted), 1);
  const bare = chunk(
    site.pages.filter((page) => !isHosted(page)),
    sink.batchSize,
  );
  config.addExtension(FORMAT, { key: '11ty.js' });
  config.addTemplateFormats(FORMAT);
  addBatches(config, `hosted-${PAGES_TEMPLATE}`, hosted, layout);
  addBatches(config, PAGES_TEMPLATE, bare, undefined);
  const batches = new Map([...hosted, ...bare].map((batch) => [fileOf(batch[0]?.path ?? ''), batch]));
  site.markdownPages.forEach(({ content, data, path, title }, index) => {
    config.addTemplate(`bibsite-page-${index}.md`, content, { ...data, title, permalink: `/${fileOf(path)}` });
  });

  const fillSlots = async (content: string, page: EleventyPage, inputPath?: string): Promise<string> => {
    const found = slots
      .find(content)
      .map((slot) => (inputPath ? { ...slot, page: { ...slot.page, inputPath } } : slot));
    if (!found.length) return content;
    // A feed is read far from the site, and in JSON our marker for the root would be escaped.
    const root = isHtml(page) ? siteLink('') : (addresses.absolute('') ?? config.pathPrefix ?? '/');
    const fillings = (await filler.render(found)).map((markup) => withRoot(markup, root));
    return slots.fill(content, fillings);
  };
  const deliver = (page: Page, hostLayout: string): string => {
    const data = page.data();
    const content = isHosted(page) ? hostedDocument(site, page.path, data, hostLayout) : renderer.document(page, data);
    return sink.take({ path: fileOf(page.path), content }, () => filesBeside(data));
  };

  config.addTransform('bibsite', async function (content) {
    const { url, inputPath } = this.page;
    if (typeof content !== 'string' || !url) return content;
    const written = site.markdownPages[Number(MARKDOWN_TEMPLATE.exec(inputPath)?.[1])];
    const filled = await fillSlots(content, this.page, written?.file);
    if (written) return sink.take({ path: fileOf(written.path), content: renderer.written(written, filled) }, () => []);
    const batch = inputPath.endsWith(PAGES_TEMPLATE) && batches.get(fileOf(url.slice(1)));
    if (batch) return batch.map((page) => deliver(page, filled)).join('');
    const usesOurPieces = filled !== content && isHtml(this.page);
    return usesOurPieces ? withRoot(addToHead(filled, renderer.assetTags(), ''), rootFrom(url.slice(1))) : filled;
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
function addBatches(
  config: EleventyConfig,
  name: string,
  batches: readonly Page[][],
  layout: string | undefined,
): void {
  if (!batches.length) return;
  type Scope = { bibsiteBatch: number };
  const firstPage = ({ bibsiteBatch }: Scope): Page | undefined => batches[bibsiteBatch]?.[0];
  const data = {
    bibsiteBatches: [...batches.keys()],
    pagination: { data: 'bibsiteBatches', size: 1, alias: 'bibsiteBatch' },
    permalink: (scope: Scope) => `/${fileOf(firstPage(scope)?.path ?? '')}`,
    // The host's feed, sitemap and menus are made from its collections.
    eleventyExcludeFromCollections: true,
    layout: layout ?? false,
    ...(layout && { eleventyComputed: { title: (scope: Scope) => harmlessTitle(firstPage(scope)?.title ?? '') } }),
  };
  config.addTemplate(name, { data: () => data, render: () => BODY });
}
