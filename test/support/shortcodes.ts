import { hosted } from './eleventy.js';
import { allOf } from './library.js';

export const citationsOf = (html) => allOf(html, /class="bib-citation"[^>]*>(.*?<\/span>)/g);

/** Builds one site with a page for each template, and gives the HTML of a page by its template. */
export async function pagesOf(templates, { engines = ['liquid'], files, options, frontMatter = '', ...rest }) {
  const pages = engines.flatMap((engine) =>
    templates.map((template, at) => [`${engine}-${at}.${engine}`, `---\n${frontMatter}\n---\n${template}`]),
  );
  const { page, stderr } = await hosted({ ...files, ...Object.fromEntries(pages) }, options, rest);
  const html = (template, engine = engines[0]) => page(`${engine}-${templates.indexOf(template)}/`);
  return { html, stderr };
}
