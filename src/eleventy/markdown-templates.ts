import type { MarkdownFile } from '../site/load/markdown-pages.js';
import { fileOf } from '../site/pages/page.js';
import { withMath } from '../site/render/markdown.js';
import type { EleventyConfig, EleventyPage } from './eleventy.js';

/** Our templates have a format of their own, because a host's `templateFormats` may leave out `md`. */
const FORMAT = 'bibsite.md';

/** Finds the user's file from a path or an error message that names our virtual template for it. */
export type FindMarkdownFile<F = MarkdownFile> = (text: string) => F | undefined;

/** Adds the user's Markdown files to Eleventy as virtual templates. `typeset` turns a TeX formula into HTML. */
export function addMarkdown<F extends MarkdownFile & { path?: string; title?: string }>(
  config: EleventyConfig,
  files: readonly F[],
  typeset: (tex: string) => string,
): FindMarkdownFile<F> {
  const findMarkdownFile: FindMarkdownFile<F> = (text) => files[Number(/bibsite-page-(\d+)\.bibsite/.exec(text)?.[1])];
  if (files.length) {
    // The host's own pages use the same parser, and a `$` in them must not start a formula.
    const isOurs = (data: unknown): boolean =>
      Boolean((data as { page?: EleventyPage }).page?.inputPath?.endsWith(FORMAT));
    config.amendLibrary('md', (parser) => parser.inline && withMath(parser, typeset, isOurs));
    config.addExtension(FORMAT, { key: 'md' });
    config.addTemplateFormats(FORMAT);
  }
  files.forEach(({ content, data: { layout: _layout, pagination: _pagination, ...data }, path, title }, index) => {
    // A news item has no page of its own, so its permalink is a dummy. Its date is removed, because Eleventy rejects
    // some dates that Jekyll accepts.
    const overrides =
      path === undefined
        ? { permalink: `/bibsite-news-${index}.html`, date: undefined, eleventyExcludeFromCollections: true }
        : { permalink: `/${fileOf(path)}` };
    config.addTemplate(`bibsite-page-${index}.${FORMAT}`, content, { ...data, title, ...overrides });
  });
  return findMarkdownFile;
}
