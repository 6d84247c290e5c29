import type { MarkdownFile } from '../load/markdown-pages.js';
import { fileOf } from '../pages/page.js';
import type { EleventyConfig } from './eleventy.js';

/** Hands the user's Markdown files to Eleventy. Returns a way from a text that names one of the templates to its file. */
export function addMarkdown<F extends MarkdownFile & { path?: string; title?: string }>(
  config: EleventyConfig,
  files: readonly F[],
): (text: string) => F | undefined {
  files.forEach(({ content, data: { layout: _layout, pagination: _pagination, ...data }, path, title }, index) => {
    // A news item has no page of its own, and Eleventy refuses dates that Jekyll takes.
    const own =
      path === undefined
        ? { permalink: `/bibsite-news-${index}.html`, date: undefined, eleventyExcludeFromCollections: true }
        : { permalink: `/${fileOf(path)}` };
    config.addTemplate(`bibsite-page-${index}.md`, content, { ...data, title, ...own });
  });
  return (text) => files[Number(/bibsite-page-(\d+)\.md/.exec(text)?.[1])];
}
