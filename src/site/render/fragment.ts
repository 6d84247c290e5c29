import { shortHash } from '../../core/base/hash.js';
import { encodePath } from '../../core/text/url.js';
import type { Disk } from '../host.js';
import type { Catalog } from '../load/catalog.js';
import type { Addresses } from './addresses.js';
import { ListRenderer } from './list-renderer.js';
import { renderingOf } from './rendering.js';
import { Templates } from './templates.js';

/**
 * Escapes `{{`, `{%` and `{#`. Jekyll and Hugo run an included file as a template, and BibTeX is full of double braces.
 */
const withoutTemplateTags = (markup: string): string => markup.replace(/\{(?=[{%#])/g, '&#123;');

/** A replacer for `JSON.stringify` that leaves out file paths, which differ between machines. */
const withoutPaths = (name: string, value: unknown): unknown =>
  /^(?:sources|citedIn)$/.test(name) ? undefined : value;

/** Renders the lists as HTML that any other site can include. */
export async function renderFragment(catalog: Catalog, disk: Disk): Promise<string> {
  const { options, lists, language } = catalog;
  const addresses: Addresses = {
    page: () => undefined,
    publish: (_, { route }) => (options.filesUrl?.replace(/\/?$/, '/') ?? '') + encodePath(route),
  };
  const templates = new Templates(disk, options.templates, true, { ...options, words: language.words });

  const renderer = new ListRenderer(renderingOf(catalog, templates, addresses));
  const shown = [...(options.selected ? [lists.selected()] : []), ...(await lists.namedOrMain())];
  const markup = shown
    .filter(({ rows }, index) => rows.length || index === shown.length - 1)
    .map((list, index) => {
      // Fragments that differ in entries or options get different ids, so they can share a page.
      const identity = JSON.stringify([index, list.options, list.publications.map(({ id }) => id)], withoutPaths);
      return renderer.render(list, { idPrefix: `bib-${shortHash(identity)}` });
    })
    .join('');
  const css = options.embedCss
    ? `<style>\n${disk.readText(disk.packagePath('static', 'bibsite-list.css'))}</style>\n`
    : '';
  return withoutTemplateTags(css + markup);
}
