import { cpSync, existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith, hashesOf, ROOT, read, timesOf, write } from '../../support/files.js';
import { png } from '../../support/images.js';
import { entry, site, siteFromSnapshot, WORKS } from '../../support/library.js';
import { LACKS } from '../../support/systems.js';

const MANIFEST = '.bibsite-manifest.json';
const ONE = entry('a', { title: 'Only', year: 2021 });

test("stale pages and search files go, and the user's own files stay", { tags: 'process' }, async () => {
  const { home, folder } = await site({ 'bib/a.bib': WORKS, '_site/cv.pdf': 'mine' }, { search: true });
  write(home, { 'bib/a.bib': ONE, '_site/pub/b/notes.txt': 'mine' });
  await site(home, { search: true });
  const fresh = await siteFromSnapshot({ home, folder }, { search: true });
  expect(filesIn(folder)).toEqual([...filesIn(fresh.folder), 'cv.pdf', 'pub/b/notes.txt'].sort());
  expect(existsSync(join(folder, 'pub/c'))).toBe(false);
  expect(read(folder, MANIFEST)).not.toContain(home);
});

test.each(['index.html', 'pub'])("a clash with the user's %s changes nothing, and names the way out", async (name) => {
  const home = folderWith({ 'bib/a.bib': WORKS, [`_site/${name}`]: 'mine' });
  await expect(site(home)).rejects.toThrow(new RegExp(`_site/${name}: error: .* move it away`));
  expect(readdirSync(join(home, '_site'))).toEqual([name]);
});

test.skipIf(LACKS.symbolicLinks)('nothing is written through a symbolic link', async () => {
  const [home, elsewhere] = [folderWith({ 'bib/a.bib': WORKS, '_site/x': '' }), folderWith()];
  symlinkSync(elsewhere, join(home, '_site/pub'));
  await expect(site(home)).rejects.toThrow('output-clash');
  expect(readdirSync(elsewhere)).toEqual([]);
});

test.skipIf(LACKS.symbolicLinks)(
  'a damaged manifest deletes nothing outside the folder, nor a file that we did not write',
  async () => {
    const { home, folder, page } = await site({ 'bib/a.bib': WORKS });
    const { files } = JSON.parse(page(MANIFEST));
    write(home, { victim: page(), '_site/mine': 'mine' });
    symlinkSync(home, join(folder, 'link'));
    for (const path of ['../victim', join(home, 'victim'), 'pub/../../victim', 'link/victim', 'mine'])
      files[path] = files['index.html'];
    write(folder, { [MANIFEST]: JSON.stringify({ version: 1, files }) });
    expect((await site(home)).codes).toEqual(['damaged-manifest', 'edited-output']);
    expect([existsSync(join(home, 'victim')), page('mine')]).toEqual([true, 'mine']);

    write(folder, { [MANIFEST]: '{"vers' });
    expect(await site(home)).toMatchObject({ codes: ['damaged-manifest'], added: 0, removed: 0 });
  },
);

test('a manifest of version 1 opens, and a newer one is refused', async () => {
  const home = folderWith({ 'bib/a.bib': ONE });
  cpSync(join(ROOT, 'test/fixtures/manifest-v1'), join(home, '_site'), { recursive: true });
  expect(await site(home)).toMatchObject({ codes: [], updated: 1, removed: 1 });
  write(home, { [`_site/${MANIFEST}`]: '{"version": 2}' });
  await expect(site(home)).rejects.toThrow('upgrade bibsite');
});

test.each([
  ['an empty source', { 'bib/a.bib': '' }, {}, 'empty file'],
  ['a source with comments alone', { 'bib/a.bib': '% soon' }, {}, 'no entries'],
  ['an unreadable source', {}, { sources: 'gone.bib' }, 'no such file'],
  ['a template error', { 'templates/entry-page.njk': '\n{{ nothing() }}' }, {}, /entry-page.njk:\d+:\d+: error/],
  ['a broken Markdown page', { 'pages/a.md': '\n{% if %}' }, {}, 'pages/a.md:2:'],
  ['a warning under strict', { 'bib/a.bib': ONE, 'pages/a.md': '{% cite "b" %}' }, { strict: true }, 'strict'],
])('%s leaves the last good site as it was', async (_, files, options, message) => {
  const { home, folder } = await site({ 'bib/a.bib': WORKS });
  const before = [timesOf(folder), readdirSync(folder)];
  await expect(site(write(home, files), options)).rejects.toThrow(message);
  expect([timesOf(folder), readdirSync(folder)]).toEqual(before);
});

test('unchanged files keep their modification time', async () => {
  const { home, folder } = await site({ 'bib/a.bib': WORKS });
  const before = timesOf(folder);
  expect(await site(home)).toMatchObject({ added: 0, updated: 0, removed: 0 });
  expect(timesOf(folder)).toEqual(before);
  await site(write(home, { 'bib/a.bib': WORKS.replace('Moss', 'Lichen') }));
  const touched = Object.entries(timesOf(folder)).filter(
    ([name, time]) => name.startsWith('pub/') && time !== before[name],
  );
  expect(new Set(touched.map(([name]) => name.split('/')[1]))).toEqual(new Set(['c']));
});

describe('a cached build gives the same bytes as a cold one after a change to', async () => {
  const files = {
    'bib/a.bib': WORKS + entry('e', { title: 'E', pdf: 'late.pdf', preview: 'p.png' }),
    'files/a.pdf': 'one',
    'files/p.png': await png(10, 10),
    'own.csl': read(ROOT, 'styles/chicago.csl'),
  };
  test.each([
    ['an entry', { 'bib/a.bib': WORKS.replace('Moss', 'Mass') }],
    ['the set of sources', { 'bib/b.bib': ONE.replace('{a,', '{z,') }],
    ['an option', {}, { language: 'de' }],
    ['the style', { 'own.csl': files['own.csl'].replaceAll('quotes="true"', '') }],
    ['a template', { 'templates/entry.njk': 'x' }],
    ['an attachment, at the same size', { 'files/a.pdf': 'two' }],
    ['the set of attachments', { 'files/b.pdf': 'new' }],
    ['a missing attachment', { 'bib/late.pdf': 'here' }],
    ['an image', { 'files/p.png': await png(10, 10, '#f00') }],
    ['a data file', { '_data/coauthors.yml': 'roe: [{firstname: [Rick], url: "https://example.org/r"}]' }],
    ['a static file', { 'static/robots.txt': '' }],
    ['a page', { 'pages/a.md': 'Hi' }],
    ['the output', { '_site/index.html': 'spoilt' }],
  ])('%s', async (_, changes, options = {}) => {
    const { home, folder } = await site(files, { style: 'own.csl' });
    const { added, updated } = await site(write(home, changes), { style: 'own.csl', ...options });
    const cached = hashesOf(folder);
    rmSync(folder, { recursive: true });
    await site(home, { style: 'own.csl', cacheDir: 'empty', ...options });
    expect(added + updated).toBeGreaterThan(0);
    expect(cached).toEqual(hashesOf(folder));
  });
});

test('a build with nothing to do repeats its warnings', async () => {
  const { home, codes } = await site({ 'bib/a.bib': '@misc{k, title = what}' });
  expect([codes, (await site(home)).codes]).toEqual([['undefined-string'], ['undefined-string']]);
});

test.each([
  ['changed', (folder) => write(folder, { 'pub/b/citation.bib': 'mine' })],
  ['deleted', (folder) => rmSync(join(folder, 'pub/b/citation.bib'))],
])('an output file that was %s is restored by a build with other changes', async (_, damage) => {
  const { home, folder, page } = await site({ 'bib/a.bib': WORKS });
  const original = page('pub/b/citation.bib');
  damage(folder);
  write(home, { 'bib/a.bib': WORKS + entry('new', { title: 'More' }) });
  await site(home);
  expect(page('pub/b/citation.bib')).toBe(original);
});
