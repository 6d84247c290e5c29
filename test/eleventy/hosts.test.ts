import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nunjucksTag } from '../../src/eleventy/shortcodes/nunjucks-tag.js';
import * as wholeModule from '../../src/index.js';
import { hosted } from '../support/eleventy.js';
import { hashesOf, write } from '../support/files.js';
import { entry, WORKS } from '../support/library.js';

const BIB = { 'bib/a.bib': WORKS };
const POST = { 'post.md': '---\ntags: ponds\n---\nText' };

test("entry pages are written whatever the host's templateFormats, and its own scripts stay unrun", async () => {
  const files = { ...BIB, 'draft.11ty.js': 'throw new Error("run")' };
  const { page } = await hosted(files, {}, { configure: (config) => config.setTemplateFormats(['njk']) });
  expect(page('pub/a/')).toContain('Zebra robots');
});

test('so are the Markdown pages of a whole site', async () => {
  const files = { ...BIB, 'pages/about.md': '*See* {% cite c %}', 'README.md': 'Not a page' };
  const configure = (config) => config.setTemplateFormats(['njk']);
  const { home, page } = await hosted(files, { standalone: true }, { configure });
  expect(page('about/')).toContain('<em>See</em> <span class="bib-citation"');
  expect(existsSync(join(home, '_site/README'))).toBe(false);
});

test('the whole module is a plugin too, as require() gives it', async () => {
  const configure = (config) => {
    config.plugins.pop();
    config.addPlugin(wholeModule, { search: false, entryPath: 'whole/:slug/' });
  };
  expect((await hosted(BIB, {}, { configure })).page('whole/a/')).toContain('Zebra robots');
});

test('a build that skips our pages removes neither them nor their attachments, and a later one does', async () => {
  const { home } = await hosted({ 'bib/a.bib': WORKS + entry('p', { title: 'P', pdf: 'p.pdf' }), 'bib/p.pdf': '%PDF' });
  const before = hashesOf(join(home, '_site'));
  expect(Object.keys(before)).toContain('pub/p/p.pdf');
  await hosted(home, {}, { ignoreInitial: true });
  expect(hashesOf(join(home, '_site'))).toEqual(before);
  await hosted(write(home, BIB));
  expect(existsSync(join(home, '_site/pub/p'))).toBe(false);
});

test('a host that makes a page for every collection does not take ours for a tag', async () => {
  const { home, page } = await hosted({
    ...BIB,
    ...POST,
    'tag.njk':
      '---\npagination: {data: collections, size: 1, alias: tag, filter: all}\npermalink: /tags/{{ tag }}/\n---\n{% for post in collections[tag] %}{{ post.date.getFullYear() > 0 }}{% endfor %}',
    'tags.njk': '{% for tag, _ in collections %}[{{ tag }}]{% endfor %} {{ collections.publications.length }}',
    'count.liquid': '{{ collections.publications.size }}',
    'each.njk':
      '---\npagination: {data: collections.publications, size: 1, alias: item}\npermalink: /each/{{ item.key }}/\n---\n{{ item.title }}',
  });
  expect(existsSync(join(home, '_site/tags/publications'))).toBe(false);
  expect(page('tags/')).not.toContain('publications');
  expect([page('tags/ponds/'), page('tags/').at(-1), page('count/'), page('each/c/')]).toEqual([
    'true',
    '4',
    '4',
    'Moss',
  ]);
});

test('a host with its own "publications" is told the option, which settles it', async () => {
  const tagged = {
    ...BIB,
    'post.md': '---\ntags: publications\n---\nText',
    'counts.njk': '{{ collections.publications.length }} {{ collections.papers.length }}',
  };
  expect((await hosted(tagged)).stderr).toContain('with the option collection: "papers"');
  const configure = (config) => config.addCollection('publications', () => []);
  await expect(hosted(BIB, {}, { configure })).rejects.toThrow('with the option collection: "papers"');
  const { page, stderr } = await hosted(tagged, { collection: 'papers' });
  expect([page('counts/'), stderr]).toEqual(['1 4', '']);
});

test("a source that is cut off leaves the host's site alone", async () => {
  const { home } = await hosted(BIB);
  const before = hashesOf(join(home, '_site'));
  write(home, { 'bib/a.bib': WORKS.slice(0, WORKS.indexOf('Moss')) });
  await expect(hosted(home)).rejects.toThrow('this source ends inside an entry');
  expect(hashesOf(join(home, '_site'))).toEqual(before);
});

test('shortcodes stay HTML in a host that has its own copy of Nunjucks', () => {
  const require = createRequire(import.meta.url);
  const loaded = Object.entries(require.cache).filter(([path]) => /[\\/]nunjucks[\\/]/.test(path));
  for (const [path] of loaded) delete require.cache[path];
  const theirs = require('nunjucks');
  Object.assign(require.cache, Object.fromEntries(loaded));
  expect(theirs.runtime.SafeString).not.toBe(require('nunjucks').runtime.SafeString);
  const environment = new theirs.Environment([], { autoescape: true });
  const tag = nunjucksTag({ name: 'cite', takesKeys: true, render: ({ args }) => `<b>${args}</b>` });
  environment.addExtension('cite', tag(theirs));
  expect(environment.renderString('{% cite a b %}')).toBe('<b>a,b</b>');
});
