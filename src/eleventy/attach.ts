import { rootFrom, siteLink, withRoot } from '../core/base/site-links.js';
import { fileOf } from '../site/pages/page.js';
import type { Site } from '../site/pages/site.js';
import { linkFixer } from '../site/pages/written-links.js';
import { attachShortcodes, type PluginInputs } from './attach-shortcodes.js';
import type { EleventyConfig, EleventyPage } from './eleventy.js';
import { addToHead } from './host.js';
import { addMarkdown } from './markdown-templates.js';
import { PageTemplates } from './page-templates.js';
import { RUN_ID } from './shortcodes/template-output.js';

/** Gives a host's Eleventy the site's collection, shortcodes and pages. Calls `onWritten` for each finished page of ours. */
export async function attach(
  config: EleventyConfig,
  site: Site,
  inputs: PluginInputs,
  onWritten: (path: string) => void,
): Promise<void> {
  const { renderer, addresses } = site;
  const templates = new PageTemplates(config, site, inputs.catalog);
  const findMarkdownFile = addMarkdown(config, site.markdownPages, renderer.rendering.lookups.math);
  const { finish, pagesWithReferences } = await attachShortcodes(config, site, inputs, findMarkdownFile);
  const fixLinks = linkFixer(site, inputs.report);

  config.addTransform('bibsite', async function (content) {
    const { url, inputPath } = this.page;
    if (typeof content !== 'string' || !url) return content;
    const markdownPage = findMarkdownFile(inputPath);
    const page = templates.find(this.page);
    const ours = markdownPage ?? page;
    if (!ours && !pagesWithReferences.has(url) && !content.includes(RUN_ID)) return content;
    // A feed needs absolute links, because it is read elsewhere. JSON would also escape the control character of `siteLink`.
    const root = isHtml(this.page) ? siteLink('') : (addresses.absolute('') ?? config.pathPrefix ?? '/');
    const [finished = ''] = await finish([markdownPage ? fixLinks(content, markdownPage) : content], root);
    if (ours) onWritten(fileOf(ours.path));
    if (markdownPage) return renderer.written(markdownPage, finished);
    if (page) return templates.complete(page, finished);
    if (!isHtml(this.page)) return finished;
    return withRoot(addToHead(finished, renderer.assetTags(), ''), rootFrom(url.slice(1)));
  });
}

const isHtml = ({ outputPath }: EleventyPage): boolean => /\.html?$/.test(outputPath || '');
