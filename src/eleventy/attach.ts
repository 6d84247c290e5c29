import { rootFrom, siteLink, withRoot } from '../core/base/site-links.js';
import { fileOf } from '../site/pages/page.js';
import type { Site } from '../site/pages/site.js';
import { linkMender } from '../site/pages/written-links.js';
import { attachShortcodes, type PluginNeeds } from './attach-shortcodes.js';
import type { EleventyConfig, EleventyPage } from './eleventy.js';
import { addToHead } from './host.js';
import { addMarkdown } from './markdown-templates.js';
import { PageTemplates } from './page-templates.js';

/** Gives a host's Eleventy the site's collection, shortcodes and pages. `onWritten` hears of each finished page of ours. */
export function attach(
  config: EleventyConfig,
  site: Site,
  needs: PluginNeeds,
  onWritten: (path: string) => void,
): void {
  const { renderer, addresses } = site;
  const { fillSlots, pagesWithReferences } = attachShortcodes(config, site, needs);
  const templates = new PageTemplates(config, site, needs.catalog);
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
    const page = templates.find(this.page);
    if (page) return take(page.path, templates.complete(page, filled));
    const usesShortcodes = (filled !== content || pagesWithReferences.has(url)) && isHtml(this.page);
    return usesShortcodes ? withRoot(addToHead(filled, renderer.assetTags(), ''), rootFrom(url.slice(1))) : filled;
  });
}

const isHtml = ({ outputPath }: EleventyPage): boolean => /\.html?$/.test(outputPath || '');
