import { groupBy } from '../core/base/collections.js';
import { rootFrom, withRoot } from '../core/base/site-links.js';
import { escapeHtml } from '../core/text/escape.js';
import type { Catalog } from '../site/load/catalog.js';
import { fileOf, goesThroughHost, type Page } from '../site/pages/page.js';
import type { Site } from '../site/pages/site.js';
import { descriptionOf } from '../site/render/entry/entry-head.js';
import { itemOf } from './collection.js';
import type { EleventyConfig, EleventyPage } from './eleventy.js';
import { addToHead, findLayout } from './host.js';
import { harmless, withRealText } from './layout-text.js';
import { withIgnoredImages, withoutIgnoreAttributes } from './shortcodes/template-output.js';

/** A host's `templateFormats` may leave out `11ty.js` on purpose, so we add a format that only our templates have. */
const FORMAT = 'bibsite.11ty.js';

interface PageTemplateData {
  bibsitePage: number;
  publication?: unknown;
  description?: unknown;
}

/** Hands our pages to a host's Eleventy, as JavaScript templates. Their result is never run as a template. */
export class PageTemplates {
  private readonly layout: string | undefined;
  private readonly pages;
  private readonly entries;

  constructor(
    config: EleventyConfig,
    private readonly site: Site,
    { options, publications }: Catalog,
  ) {
    this.layout = options.standalone ? undefined : (options.layout ?? findLayout(config));
    this.pages = new Map(site.pages.filter(goesThroughHost).map((page) => [fileOf(page.path), page]));
    this.entries = new Map(publications.map((work) => [site.addresses.pathOf(work), work]));
    config.addExtension(FORMAT, { key: '11ty.js' });
    config.addTemplateFormats(FORMAT);
    const kindOf = ({ isRedirect, isOptional }: Page): string =>
      isRedirect ? 'redirects' : isOptional ? 'aside' : 'pages';
    for (const [kind, pages] of groupBy([...this.pages.values()], (page) => [kindOf(page)])) {
      const isCollected = kind === 'pages' && Boolean(options.addToCollections);
      config.addTemplate(`${kind}.${FORMAT}`, this.paginated(pages, isCollected));
    }
  }

  /** Our page that Eleventy is rendering, or undefined for a host's page. */
  find({ inputPath, url }: EleventyPage): Page | undefined {
    return url && inputPath.endsWith(FORMAT) ? this.pages.get(fileOf(url.slice(1))) : undefined;
  }

  /** Adds to the head what a host's layout does not have, such as our style sheet and the tags for Google Scholar. */
  complete(page: Page, rendered: string): string {
    const { addresses, renderer } = this.site;
    let document = rendered;
    if (this.layoutOf(page)) {
      const url = addresses.absolute(page.path);
      const canonical = url ? `<link rel="canonical" href="${escapeHtml(url)}">\n` : '';
      const tags = canonical + renderer.head(page.data());
      document = addToHead(this.withRealTexts(page, rendered), renderer.assetTags(), tags);
    }
    return withRoot(document, rootFrom(page.path));
  }

  /** One Eleventy template for many pages of the same kind. It paginates over their indexes. */
  private paginated(pages: readonly Page[], isCollected: boolean): object {
    // To learn what a computed value depends on, Eleventy first calls its function with made-up data.
    const ofPage =
      <Value>(compute: (page: Page, scope: PageTemplateData) => Value) =>
      (scope: PageTemplateData): Value | undefined => {
        const page = pages[scope.bibsitePage];
        return page && compute(page, scope);
      };
    const data = {
      bibsitePages: [...pages.keys()],
      pagination: { data: 'bibsitePages', size: 1, alias: 'bibsitePage', addAllPagesToCollections: true },
      permalink: ofPage(({ path }) => `/${fileOf(path)}`),
      eleventyExcludeFromCollections: !isCollected,
      layout: (pages[0] && this.layoutOf(pages[0])) ?? false,
      eleventyComputed: {
        title: ofPage(({ title }) => harmless(title)),
        // A page that has no value of its own keeps the value from the host's global data.
        description: ofPage((page, scope) => harmless(this.descriptionOf(page)) || scope.description),
        publication: ofPage(({ path }, scope) => {
          const work = this.entries.get(path);
          return work ? itemOf(work, this.site.addresses) : scope.publication;
        }),
      },
    };
    return { data: () => data, render: ofPage((page) => this.content(page)) };
  }

  private layoutOf({ isRedirect }: Page): string | undefined {
    return isRedirect ? undefined : this.layout;
  }

  private descriptionOf({ path }: Page): string {
    const work = this.entries.get(path);
    return work ? descriptionOf(work) : '';
  }

  /** The body for a host's layout, or else the whole document. */
  private content(page: Page): string {
    const { renderer } = this.site;
    const data = page.data();
    let html = this.layoutOf(page) ? renderer.body(data) : renderer.document(page, data);
    // The wrapper gives the content a margin in a layout that has none. An entry's page already has a wrapper.
    if (this.layoutOf(page) && data.kind !== 'entry') html = `<div class="bib-hosted">\n${html}</div>`;
    return withIgnoredImages(withRoot(html, rootFrom(page.path)));
  }

  private withRealTexts(page: Page, document: string): string {
    const changed = [this.descriptionOf(page), page.title].filter((text) => harmless(text) !== text);
    if (!changed.length) return document;
    // Only the layout's part is changed. In the body, a citation style may have given the title curly quotes on purpose.
    const body = withoutIgnoreAttributes(this.content(page));
    const around = document.split(body).map((part) => changed.reduce(withRealText, part));
    return around.join(body);
  }
}
