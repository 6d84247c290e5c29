import type { MarkdownFile } from '../site/load/markdown-pages.js';
import { fileOf } from '../site/pages/page.js';
import { withMath } from '../site/render/markdown.js';
import type { EleventyConfig, EleventyPage } from './eleventy.js';

/** A format that only our templates have, for a host whose `templateFormats` leaves out `md`. */
const FORMAT = 'bibsite.md';

/** Whether the page is one of the site's own Markdown files, and not a host's. */
export const isOurMarkdown = (page: EleventyPage | undefined): boolean => page?.inputPath?.endsWith(FORMAT) ?? false;

/** The user's file behind the template that a path or a message names. */
export type FileIn<F = MarkdownFile> = (text: string) => F | undefined;

/** Hands the user's Markdown files to Eleventy. */
export function addMarkdown<F extends MarkdownFile & { path?: string; title?: string }>(
  config: EleventyConfig,
  files: readonly F[],
  typeset: (tex: string) => string,
): FileIn<F> {
  const fileIn: FileIn<F> = (text) => files[Number(/bibsite-page-(\d+)\.bibsite/.exec(text)?.[1])];
  if (files.length) {
    // A host's own pages share the parser, and stay as they are.
    const isOurs = (data: unknown): boolean => isOurMarkdown((data as { page?: EleventyPage }).page);
    config.amendLibrary('md', (parser) => parser.inline && withMath(parser, typeset, isOurs));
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
  return fileIn;
}
