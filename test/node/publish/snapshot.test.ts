import { cpSync, existsSync, rmSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hosted } from '../../support/eleventy.js';
import { filesIn, folderWith, hashesOf, ROOT, read, write } from '../../support/files.js';
import { entry, site } from '../../support/library.js';
import { ADA, article, standIns } from '../../support/services.js';
import { skipWaits } from '../../support/waits.js';

const SNAPSHOT = '.bibsite-snapshot.json';
const work = (key, fields) =>
  entry(key, { author: 'Jane Doe', title: `Silt settles in pond ${key}`, journal: 'Mud', year: 2020, ...fields });
const STEADY = work('steady', { author: 'Al Poe', journal: 'Reeds', keywords: 'reeds' });

/** Builds each bibliography in turn, as a runner does: with the snapshot, and with neither output folder nor cache. */
async function nightly(texts, options = {}, files = {}) {
  const home = folderWith(files);
  let built;
  for (const [index, text] of texts.entries()) {
    const own = Array.isArray(options) ? options[index] : options;
    write(home, { 'bib/a.bib': text });
    built = await site(home, { snapshot: 'memory/site.json', out: folderWith(), cacheDir: folderWith(), ...own });
  }
  return { ...built, snapshot: read(home, 'memory/site.json') };
}

/** Where the page at this path leads, from the site's root. */
function targetOf({ page }, path) {
  const [, href] = /http-equiv="refresh" content="0; ?url=([^"]*)"/.exec(page(path)) ?? [];
  return href && posix.join('/', path.replace(/[^/]*$/, ''), href).slice(1);
}

describe('a former address leads on', () => {
  const a = (fields) => work('a', fields);
  const renamed = (fields) => work('b', { title: 'Silt settles in pond a', ...fields });

  test.each([
    ['a new key', a(), renamed(), 'pub/a/', 'pub/b/'],
    [
      'a new key and title, with the same DOI',
      a({ doi: '10.5555/a' }),
      work('b', { doi: '10.5555/A' }),
      'pub/a/',
      'pub/b/',
    ],
    ['a venue that is spelt out', a({ journal: 'Syst.' }), a({ journal: 'Systems' }), 'venue/syst/', 'venue/systems/'],
    ['another year', a({ year: 2019 }), a({ year: 2018 }), 'year/2019/', 'year/2018/'],
    [
      'a mended name',
      a({ author: 'Jane Deo and Bo Roe' }),
      a({ author: 'Jane Doe and Bo Roe' }),
      'author/jane-deo/',
      'author/jane-doe/',
    ],
    [
      'an author who is taken out',
      a({ author: 'Bo Loam and Bo Roe' }),
      a({ author: 'Bo Roe' }),
      'author/bo-loam/',
      'author/',
    ],
    ['a keyword that is taken out', a({ keywords: 'clay, mud' }), a({ keywords: 'mud' }), 'keyword/clay/', 'keyword/'],
  ])('after %s, and still does a night later', async (_, before, after, from, to) => {
    const built = await nightly([STEADY + before, STEADY + after, STEADY + after]);
    expect(targetOf(built, from)).toBe(to);
  });

  test('from a page of a list that has become shorter', async () => {
    const built = await nightly([a() + work('b') + work('c'), a() + work('b')], { pageSize: 1 });
    expect(['page/3/', 'venue/mud/page/3/', 'page/2/'].map((path) => targetOf(built, path))).toEqual([
      '',
      'venue/mud/',
      undefined,
    ]);
  });

  test('in one step after two moves, with the citations and the PDF, and yields to a new entry', async () => {
    const at = (key) => work(key, { title: 'Silt settles in small ponds', pdf: 'paper.pdf' });
    const built = await nightly([at('a'), at('b'), at('c')], {}, { 'files/paper.pdf': '%PDF' });
    expect([targetOf(built, 'pub/a/'), targetOf(built, 'pub/b/')]).toEqual(['pub/c/', 'pub/c/']);
    expect([built.page('pub/a/citation.bib'), built.page('pub/a/paper.pdf')]).toEqual([
      built.page('pub/c/citation.bib'),
      '%PDF',
    ]);
    const again = await site(write(built.home, { 'bib/a.bib': at('c') + work('a') }), { snapshot: 'memory/site.json' });
    expect([targetOf(again, 'pub/a/'), existsSync(join(again.folder, 'pub/a/paper.pdf'))]).toEqual([undefined, false]);
  });

  test('after entryPath has changed', async () => {
    const built = await nightly([a(), a()], [{ entryPath: 'p/:key.html' }, {}]);
    expect([targetOf(built, 'p/a.html'), built.page('p/a-citation.bib')]).toEqual([
      'pub/a/',
      built.page('pub/a/citation.bib'),
    ]);
  });

  test("in a host's site, unless the host has a page there", async () => {
    const { home } = await hosted({ 'bib/a.bib': a() + work('c') });
    const files = { 'bib/a.bib': renamed() + work('d', { title: 'Silt settles in pond c' }), 'pub/c.md': 'Mine' };
    const built = await hosted(write(home, files));
    expect([targetOf(built, 'pub/a/'), built.page('pub/c/')]).toEqual(['pub/b/', '<p>Mine</p>\n']);
  });

  test('from a site of a release that kept no snapshot', async () => {
    const { home, folder } = await site({
      'bib/a.bib': STEADY + a({ journal: 'Syst.' }) + work('c', { journal: 'Secret' }),
    });
    rmSync(join(folder, SNAPSHOT));
    const built = await site(write(home, { 'bib/a.bib': STEADY + renamed({ journal: 'Systems' }) }));
    expect([targetOf(built, 'pub/a/'), targetOf(built, 'venue/syst/')]).toEqual(['pub/b/', 'venue/systems/']);
    expect(filesIn(folder).filter((path) => /secret|pub\/c/.test(path))).toEqual([]);
  });

  test('from a snapshot in the first format', async () => {
    const home = folderWith({ 'bib/a.bib': renamed({ journal: 'Systems' }) });
    cpSync(join(ROOT, 'test/fixtures/snapshot-v1.json'), join(home, '_site', SNAPSHOT));
    const built = await site(home);
    expect(['pub/a/', 'pub/older/', 'venue/syst/'].map((path) => targetOf(built, path))).toEqual([
      'pub/b/',
      'pub/b/',
      'venue/systems/',
    ]);
    expect(built.codes).toEqual([]);
  });
});

describe('the site and its snapshot forget', () => {
  const secret = (key, fields) =>
    work(key, {
      title: 'Covert ponds of the north',
      author: 'Cy Covert',
      journal: 'Covert',
      keywords: 'covert',
      ...fields,
    });
  const traces = ({ folder, snapshot }) =>
    [...filesIn(folder), ...snapshot.split('\n')].filter((text) => /covert/.test(text));

  test.each([
    ['a work that is removed', ''],
    ['a work that is hidden', secret('covert2', { hidden: 'true' })],
    [
      'a hidden work that has a public twin',
      secret('covert2', { hidden: 'true' }) + work('twin', { title: 'Covert ponds of the north' }),
    ],
  ])('%s, with its former addresses', async (_, after) => {
    const moved = [STEADY + secret('covert1', { journal: 'Covert Let.' }), STEADY + secret('covert2')];
    expect(traces(await nightly(moved))).toContain('pub/covert1/index.html');
    expect(traces(await nightly([...moved, STEADY + after]))).toEqual([]);
  });

  test('a field that becomes private', async () => {
    const text = work('a', { keywords: 'covert' });
    expect(traces(await nightly([text, text], [{}, { privateFields: 'keywords' }]))).toEqual([]);
  });

  test('an editorial, which is not the next year’s', async () => {
    const built = await nightly([
      work('covert', { title: 'Editorial' }),
      work('b', { title: 'Editorial', year: 2021 }),
    ]);
    expect(traces(built)).toEqual([]);
  });
});

test('with the snapshot alone, a cut-off source stops the build', async () => {
  await expect(nightly([work('a') + work('b'), `${work('a')}@article{`])).rejects.toThrow('cut-off-source');
});

test('the snapshot keeps its bytes and its time when nothing changed, and a named one is not in the site', async () => {
  const { home, folder, snapshot } = await nightly([work('a'), work('b', { title: 'Silt settles in pond a' })]);
  const time = statSync(join(home, 'memory/site.json')).mtimeMs;
  const again = await site(home, { snapshot: 'memory/site.json' });
  expect([read(home, 'memory/site.json'), statSync(join(home, 'memory/site.json')).mtimeMs]).toEqual([snapshot, time]);
  expect(hashesOf(again.folder)).toEqual(hashesOf(folder));
  expect(filesIn(folder)).not.toContain(SNAPSHOT);
});

test('a snapshot that is deleted is written again, and its redirects go', async () => {
  const { home, folder } = await site({ 'bib/a.bib': work('a') });
  await site(write(home, { 'bib/a.bib': work('b', { title: 'Silt settles in pond a' }) }));
  rmSync(join(folder, SNAPSHOT));
  await site(home);
  expect([existsSync(join(folder, SNAPSHOT)), existsSync(join(folder, 'pub/a'))]).toEqual([true, false]);
});

test.each([
  '',
  '{"version": 1, "works": [{"id"',
  '{"version": 1, "works": 3, "lists": []}',
  '{"version": 1, "works": [], "lists": [{"path": "../outside/", "works": []}]}',
])('the damaged snapshot %j gives an urgent warning, once', async (text) => {
  const home = folderWith({ 'bib/a.bib': work('a'), 'site.json': text });
  expect((await site(home, { snapshot: 'site.json' })).diagnostics).toMatchObject([
    { code: 'damaged-snapshot', isUrgent: true },
  ]);
  expect((await site(home, { snapshot: 'site.json' })).codes).toEqual([]);
});

test.each([
  ['site.json', 'newer-snapshot'],
  ['bib/a.bib', 'cannot hold the snapshot'],
  ['bib', 'is a folder'],
])('%s is not overwritten with a snapshot', async (snapshot, message) => {
  const home = folderWith({ 'bib/a.bib': work('a'), 'site.json': '{"version": 2}' });
  const before = hashesOf(home);
  await expect(site(home, { snapshot })).rejects.toThrow(message);
  expect(hashesOf(home)).toEqual(before);
});

describe('with the services', () => {
  skipWaits();
  const start = standIns();
  const onARunner = (home) =>
    site(home, {
      sources: `orcid:${ADA}`,
      enrich: true,
      snapshot: 'site.json',
      out: folderWith(),
      cacheDir: folderWith(),
    });

  test('an outage changes neither a page nor the snapshot', async () => {
    const world = { works: [article(1), article(2)] };
    const { home } = await start(world);
    const before = [hashesOf((await onARunner(home)).folder), read(home, 'site.json')];
    world.fault = () => [503];
    const { folder, diagnostics } = await onARunner(home);
    expect([hashesOf(folder), read(home, 'site.json')]).toEqual(before);
    expect(diagnostics.some(({ isUrgent }) => isUrgent)).toBe(true);
  });

  test('a work whose DOI and title are replaced at ORCID keeps its address', async () => {
    const world = { works: [article(1)] };
    const { home } = await start(world);
    const pageOf = ({ page }) => JSON.parse(page('publications.json'))[0].custom.path;
    const from = pageOf(await onARunner(home));
    world.works = [article(1, { doi: '10.5555/other', title: 'Mosses' })];
    const built = await onARunner(home);
    expect(targetOf(built, from)).toBe(pageOf(built));
  });
});

describe('the ids in the feed', () => {
  const url = 'https://example.org/';
  const as = (key) => work(key, { title: 'Silt settles in ponds' });
  const idsOf = ({ page }) => page('feed.xml').match(/(?<=<entry>\s*<id>https:\/\/example.org\/)[^<]*/g);

  test.each([
    [{}, 'pub/a/', 'pub/c/'],
    [{ entryPages: false }, '#a', '#c'],
  ])('stay when a key changes, under %j', async (options, id, link) => {
    const built = await nightly([as('a'), as('b'), as('c'), as('c')], { url, ...options });
    expect(idsOf(built)).toEqual([id]);
    expect(built.page('feed.xml')).toContain(`<link href="${url}${link}"/>`);
  });

  test('stay distinct when another work takes the former key', async () =>
    expect(idsOf(await nightly([as('a'), as('b'), as('b') + work('a')], { url }))).toEqual(['pub/b/', 'pub/a/']));

  test('stay as an earlier release wrote them, after a change of key that it saw', async () => {
    const snapshot = { version: 1, works: [{ id: 'b', signs: [], pages: ['pub/b/', 'pub/a/'] }], lists: [] };
    expect(idsOf(await nightly([as('b')], { url }, { 'memory/site.json': JSON.stringify(snapshot) }))).toEqual([
      'pub/b/',
    ]);
  });
});
