import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../../../src/cli/commands/check.js';
import { openWorkspace } from '../../../src/node/workspace.js';
import { hosted } from '../../support/eleventy.js';
import { folderWith, hashesOf, write } from '../../support/files.js';
import { site, WORKS } from '../../support/library.js';

const failure = (thrown) => [thrown.diagnostic];
const problemsIn = (diagnostics) => diagnostics.filter(({ severity }) => severity !== 'note');

test.each([
  ['an unknown style', { style: 'appa' }, {}, 'bad-style'],
  ['a missing photo', { profile: { photo: 'me.jpg' } }, {}, 'unreadable'],
  ['a missing style sheet', { css: 'mine.css' }, {}, 'unreadable'],
  ['a missing folder of templates', { templates: 'mine' }, {}, 'bad-option'],
  ['a broken template', {}, { 'templates/entry-page.njk': '{% if %}' }, 'bad-template'],
  ['a malformed query in a list', { lists: [{ name: 'a', query: 'year >' }] }, {}, 'bad-query'],
  ['undated news', { news: 'news' }, { 'news/a.md': 'Hello' }, 'undated-news'],
  ['an unknown key in a page', {}, { 'pages/a.md': '{% cite "nobody" %}' }, 'unknown-key'],
  ['two files at one address', {}, { 'static/index.html': 'mine' }, 'path-clash'],
  ['a page at the address of the members', { members: [{ name: 'A B' }] }, { 'pages/people.md': 'Us' }, 'path-clash'],
  ['an output folder among the sources', { out: 'bib/site' }, {}, 'bad-option'],
])('check says what a build says of %s, and writes nothing', async (_, options, files, code) => {
  const home = folderWith({ 'bib/a.bib': WORKS, ...files });
  const checked = await check(openWorkspace({ options, home })).then(({ diagnostics }) => diagnostics, failure);
  expect(existsSync(join(home, options.out ?? '_site'))).toBe(false);
  const built = await site(home, options).then(({ diagnostics }) => diagnostics, failure);
  expect(problemsIn(checked).map((found) => found.code)).toEqual([code]);
  expect(problemsIn(checked)).toEqual(problemsIn(built));
});

test('the plugin, standing alone, gives the files of a build', async () => {
  const files = {
    'bib/a.bib': WORKS,
    'files/a.pdf': '%PDF',
    'pages/p.md': '{% cite "a" %}',
    '.eleventyignore': 'pages',
  };
  const options = { url: 'https://example.org/lab/', redirects: { '/old/': '/' } };
  const { home } = await hosted(files, { ...options, standalone: true });
  const built = hashesOf((await site(files, options)).folder);
  expect(built).toHaveProperty(['404.html']);
  expect(hashesOf(join(home, '_site'))).toEqual(built);
});

test("a host's own 404 page takes the place of ours", async () => {
  const { home, page } = await hosted({ 'bib/a.bib': WORKS }, { standalone: true });
  expect(page('404.html')).toContain('bib-site');
  const { stderr } = await hosted(write(home, { '404.md': '---\npermalink: 404.html\n---\nLost' }), {
    standalone: true,
  });
  expect([page('404.html'), stderr]).toEqual(['<p>Lost</p>\n', '']);
});
