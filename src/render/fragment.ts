import { shortHash } from '../base/hash.js';
import type { Disk } from '../io/disk.js';
import { packagePath } from '../io/package.js';
import type { Catalog } from '../load/catalog.js';
import type { Options } from '../options/schema.js';
import { encodePath } from '../text/url.js';
import type { Addresses } from './addresses.js';
import { EntryParts } from './entry/entry-parts.js';
import { LateParts } from './late-parts.js';
import { ListRenderer } from './list-renderer.js';
import { Templates } from './templates.js';

/** Jekyll and Hugo run what they include as a template, and BibTeX is full of double braces. */
const withoutTemplateTags = (markup: string): string => markup.replace(/\{(?=[{%#])/g, '&#123;');

const withoutPaths = (name: string, value: unknown): unknown =>
  /^(?:sources|citedIn)$/.test(name) ? undefined : value;

/** The lists as HTML for any other site. */
export async function renderFragment(catalog: Catalog, options: Options, disk: Disk): Promise<Iterable<Buffer>> {
  const { lists, language, styles } = catalog;
  const addresses: Addresses = {
    page: () => undefined,
    file: (_, { route }) => (options.filesUrl?.replace(/\/?$/, '/') ?? '') + encodePath(route),
  };
  const templates = new Templates(disk, options.templates, true, { words: language.words });
  const late = new LateParts();
  const renderer = new ListRenderer(templates, new EntryParts({ ...catalog, addresses, options }));
  const shown = [...(options.selected ? [lists.selected()] : []), ...(await lists.namedOrMain())];
  const markup = shown
    .filter(({ rows }, index) => rows.length || index === shown.length - 1)
    .map((list, index) => {
      // Fragments that differ in entries or options get different ids, so they can share a page.
      const identity = JSON.stringify([index, list.options, list.publications.map(({ id }) => id)], withoutPaths);
      return renderer.render(list, { idPrefix: `bib-${shortHash(identity)}`, late });
    })
    .join('');
  styles.saveCaches();
  const css = options.embedCss ? `<style>\n${disk.readText(packagePath('static', 'bibsite-list.css'))}</style>\n` : '';
  return late.chunksOf(css + markup, withoutTemplateTags);
}
