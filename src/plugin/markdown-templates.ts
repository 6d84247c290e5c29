import type { MarkdownFile } from '../load/markdown-pages.js';
import { fileOf } from '../pages/page.js';
import type { EleventyConfig } from './eleventy.js';

/** A format that only our templates have, for a host whose `templateFormats` leaves out `md`. */
const FORMAT = 'bibsite.md';

/** Hands the user's Markdown files to Eleventy. Returns a way from a text that names one of the templates to its file. */
export function addMarkdown<F extends MarkdownFile & { path?: string; title?: string }>(
  config: EleventyConfig,
  files: readonly F[],
): (text: string) => F | undefined {
  if (files.length) {
    config.addExtension(FORMAT, { key: 'md' });
    config.addTemplateFormats(FORMAT);
  }
  files.forEach(({ content, data: { layout: _layout, pagination: _pagination, ...data }, path, title }, index) => {
    // A news item has no page of its own, and Eleventy refuses dates that Jekyll takes.
    const own =
      path === undefined
        ? { permalink: `/bibsite-news-${index}.html`, date: undefined, eleventyExcludeFromCollections: true }
        : { permalink: `/${fileOf(path)}` };
    config.addTemplate(`bibsite-page-${index}.${FORMAT}`, content, { ...data, title, ...own });
  });
  return (text) => files[Number(/bibsite-page-(\d+)\.bibsite/.exec(text)?.[1])];
}
