import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseOptions } from '../../../src/core/options/parse.js';
import { eleventyMarkdown } from '../../../src/eleventy/render-markdown.js';
import { openWorkspace } from '../../../src/node/workspace.js';
import { makeSite } from '../../../src/site/make-site.js';
import { SiteLookup } from '../../../src/site/pages/site-lookup.js';
import { Templates } from '../../../src/site/render/templates.js';
import { BILINGUAL_OPTIONS, bilingualFiles } from '../../support/bilingual.js';
import { filesIn, read } from '../../support/files.js';
import { site, WORKS } from '../../support/library.js';

async function lookupOf(home, options) {
  const workspace = openWorkspace({ options, home });
  const loaded = await makeSite(workspace, { renderMarkdown: eleventyMarkdown(workspace.report) });
  const lookup = new SiteLookup(loaded.site);
  onTestFinished(() => lookup.close());
  return lookup;
}

const FILES = { 'bib/a.bib': WORKS, 'files/a.pdf': '%PDF', 'pages/p.md': '{% cite "a" %}', 'static/x/y.txt': 'y' };

test.each(['pub/:slug/', 'pub/:key.html'])('a preview has every file of a build, under %s', async (entryPath) => {
  const options = { entryPath, url: 'https://example.org/', search: false };
  const { home, folder } = await site(FILES, options);
  const lookup = await lookupOf(home, options);
  for (const path of filesIn(folder).filter((name) => !name.startsWith('.')))
    expect(String(Buffer.from(await lookup.find(path))), path).toBe(read(join(folder, path)));
  expect(await Promise.all(['pub/a/gone', '../bib/a.bib', ''].map((path) => lookup.find(path)))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("a preview of a site in two languages has every file of a build, with each language's search", async () => {
  const options = { ...BILINGUAL_OPTIONS, search: true };
  const { home, folder } = await site(await bilingualFiles(), options);
  const lookup = await lookupOf(home, parseOptions(options));
  const files = filesIn(folder).filter((name) => !name.startsWith('.'));
  expect(files).toContain('en/pagefind/choices.json');
  for (const path of files) expect(String(Buffer.from(await lookup.find(path))), path).toBe(read(join(folder, path)));
});

test('it renders only the page that is asked for', async () => {
  const lookup = await lookupOf((await site(FILES)).home, {});
  const render = vi.spyOn(Templates.prototype, 'render');
  onTestFinished(() => render.mockRestore());
  await lookup.find('pub/c/index.html');
  expect(render.mock.calls.flatMap(([name, data]) => (name === 'layout' ? data.page.title : []))).toEqual(['Moss']);
});

test('it builds the search index when that is asked for', { tags: 'process' }, async () => {
  const lookup = await lookupOf((await site(FILES)).home, {});
  expect(JSON.parse(await lookup.find('pagefind/shards.json'))).toHaveLength(1);
  expect(await lookup.find('pagefind/entries/0.json')).toContain('Zebra robots');
});
