// The Eleventy config of the sample host site. It adds the plugin from the folder BIBSITE_ROOT, and writes the names that
// the plugin registers to the file PLUGIN_NAMES_FILE.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const { BIBSITE_ROOT, PLUGIN_NAMES_FILE } = process.env;
const { default: bibsite } = await import(pathToFileURL(join(BIBSITE_ROOT, 'dist/index.js')));

/** A template uses a tag and a shortcode in the same way, so a name may move from one table to the other. */
const SHORTCODE_TABLES = ['tags', 'shortcodes', 'pairedShortcodes', 'asyncShortcodes', 'asyncPairedShortcodes'];

const shortcodesOf = (config, engine) =>
  SHORTCODE_TABLES.flatMap((table) => Object.keys(config[engine][table] ?? {})).map((name) => `${engine}: ${name}`);

const registeredIn = (config) => ({
  shortcodes: [
    ...shortcodesOf(config, 'liquid'),
    ...shortcodesOf(config, 'nunjucks'),
    ...Object.keys(config.javascript.functions).map((name) => `javascript: ${name}`),
  ],
  filters: Object.keys(config.getFilters()),
  collections: Object.keys(config.getCollections()),
});

/** Such as `publications: title` and `publications: authors.family`. */
const itemNamesOf = (collection, items) =>
  items.flatMap((item) => [
    ...Object.keys(item).map((name) => `${collection}: ${name}`),
    ...item.authors.flatMap(Object.keys).map((name) => `${collection}: authors.${name}`),
  ]);

export default function (config) {
  config.addPlugin(async (host) => {
    const before = registeredIn(host);
    await bibsite(host, { sources: ['works.bib', 'more.bib'], url: 'https://example.org/', cacheDir: 'cache' });
    const names = {};
    for (const [kind, all] of Object.entries(registeredIn(host)))
      names[kind] = all.filter((name) => !before[kind].includes(name));
    const noPages = { getFilteredByTag: () => [] };
    for (const name of [...names.collections])
      names.collections.push(...itemNamesOf(name, await host.getCollections()[name](noPages)));
    writeFileSync(PLUGIN_NAMES_FILE, JSON.stringify(names));
  });
  return { dir: { input: 'host' } };
}
