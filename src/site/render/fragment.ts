import { shortHash } from '../../core/base/hash.js';
import { encodePath } from '../../core/text/url.js';
import type { Disk } from '../../node/disk.js';
import { packagePath } from '../../node/package.js';
import type { Catalog } from '../load/catalog.js';
import type { Addresses } from './addresses.js';
import { DeferredHtml } from './deferred-html.js';
import { ListRenderer } from './list-renderer.js';
import { renderingOf } from './rendering.js';
import { Templates } from './templates.js';

/** Jekyll and Hugo run what they include as a template, and BibTeX is full of double braces. */
const withoutTemplateTags = (markup: string): string =>
  ['{{', '{%', '{#'].some((tag) => markup.includes(tag)) ? markup.replace(/\{(?=[{%#])/g, '&#123;') : markup;

const withoutPaths = (name: string, value: unknown): unknown =>
  /^(?:sources|citedIn)$/.test(name) ? undefined : value;

/** The lists as HTML for any other site. */
export async function renderFragment(catalog: Catalog, disk: Disk): Promise<Iterable<Buffer>> {
  const { options, lists, language, styles } = catalog;
  const addresses: Addresses = {
    page: () => undefined,
    file: (_, { route }) => (options.filesUrl?.replace(/\/?$/, '/') ?? '') + encodePath(route),
  };
  const templates = new Templates(disk, options.templates, true, { words: language.words });
  const deferred = new DeferredHtml();
  const renderer = new ListRenderer(renderingOf(catalog, templates, addresses));
  const shown = [...(options.selected ? [lists.selected()] : []), ...(await lists.namedOrMain())];
  const markup = shown
    .filter(({ rows }, index) => rows.length || index === shown.length - 1)
    .map((list, index) => {
      // Fragments that differ in entries or options get different ids, so they can share a page.
      const identity = JSON.stringify([index, list.options, list.publications.map(({ id }) => id)], withoutPaths);
      return renderer.render(list, { idPrefix: `bib-${shortHash(identity)}`, deferred });
    })
    .join('');
  styles.saveCaches();
  const css = options.embedCss ? `<style>\n${disk.readText(packagePath('static', 'bibsite-list.css'))}</style>\n` : '';
  return deferred.chunksOf(css + markup, withoutTemplateTags);
}
