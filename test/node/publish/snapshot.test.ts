import { cpSync, existsSync, rmSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hosted } from '../../support/eleventy.js';
import { filesIn, folderWith, hashesOf, ROOT, read, write } from '../../support/files.js';
import { entry, site } from '../../support/library.js';
import { ADA, article, mockServices } from '../../support/services.js';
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

describe("a venue's former address", () => {
  const at = (journal) => STEADY + work('a', { journal });

  test.each([
    ['Covert Letters', 'Clay'],
    ['Covert', 'Covert Communications'],
    ['Covert Review A', 'Covert Review B'],
    ['Covert Review A', 'Covert Review Applied'],
    ['Covert Geology', 'Covert Ecology'],
  ])('is forgotten when its paper moves from %s to %s', async (before, after) => {
    const path = `venue/${before.toLowerCase().replaceAll(' ', '-')}/`;
    expect((await nightly([at(before)])).snapshot).toContain(path);
    const { snapshot, folder } = await nightly([at(before), at(after)]);
    expect([snapshot.includes(path), existsSync(join(folder, path))]).toEqual([false, false]);
  });

  test('is forgotten when a correction moves its paper', async () => {
    const moved = { corrections: { works: { a: { journal: 'Clay' } } } };
    expect((await nightly([at('Covert'), at('Covert')], [{}, moved])).snapshot).not.toContain('covert');
  });

  test('is forgotten if an earlier release tied it to a paper that moved', async () => {
    const old = {
      version: 1,
      works: [{ id: 'a', signs: [], pages: [] }],
      lists: [{ path: 'venue/covert/', works: ['a'] }],
    };
    const { snapshot } = await nightly([at('Clay')], {}, { 'memory/site.json': JSON.stringify(old) });
    expect(snapshot).not.toContain('covert');
  });

  test.each([
    ['Mud', 'Mud', { corrections: { venues: { Mud: 'Journal of Clay Research' } } }],
    ['Mud', 'Mud', { venueAliases: { 'Journal of Clay Research': 'Mud' } }],
    ['JCR', 'Journal of Clay Research', {}],
    ['J Clay Res', 'Journal of Clay Research', {}],
    ['Journal of Clay Reserch', 'Journal of Clay Research', {}],
  ])('leads on from %s to %s with %j', async (before, after, options) => {
    const built = await nightly([at(before), at(after), at(after)], [{}, options, options]);
    expect(targetOf(built, `venue/${before.toLowerCase().replaceAll(' ', '-')}/`)).toBe(
      'venue/journal-of-clay-research/',
    );
  });
});

describe('the address of a deleted record', () => {
  const twin = (key, fields) => work(key, { title: 'Silt settles in small ponds', ...fields });

  test.each([
    ['a repeat', twin('b'), twin('a'), {}],
    ['a repeat without the DOI', twin('b', { doi: '10.5555/a' }), twin('a'), { tidy: false }],
    ['a version with another title', work('b'), work('a'), { sameWork: [['a', 'b']] }],
  ])('leads to the one that stays, for %s', async (_, stays, deleted, options) => {
    const built = await nightly([stays + deleted, stays, stays], [options, {}, {}]);
    expect(targetOf(built, 'pub/a/')).toBe('pub/b/');
  });

  test.each([
    ['another DOI', twin('b', { doi: '10.5555/b' }), twin('a', { doi: '10.5555/a' })],
    ['another title', work('b', { doi: '10.5555/a' }), twin('a', { doi: '10.5555/a' })],
  ])('does not lead to a work with %s', async (_, stays, deleted) => {
    expect((await nightly([stays + deleted, stays], { tidy: false })).snapshot).not.toContain('pub/a/');
  });
});

describe('a PDF that is named after a former key', () => {
  const keyed = (key) => work(key, { title: 'Silt settles in small ponds' });
  const pdfsIn = ({ folder }) => filesIn(folder).filter((path) => path.endsWith('.pdf'));

  test('stays published, with a warning, also after the next change of key', async () => {
    const built = await nightly(['a', 'b', 'c', 'c'].map(keyed), {}, { 'files/a.pdf': '%PDF' });
    expect(pdfsIn(built)).toEqual(['pub/a/a.pdf', 'pub/b/a.pdf', 'pub/c/a.pdf']);
    expect(built.diagnostics).toMatchObject([{ code: 'former-key', fix: 'rename it to c.pdf' }]);
  });

  test.each([
    ['a hidden entry has that key', keyed('b') + work('a', { hidden: 'true' }), {}],
    ['the new key has its own', keyed('b'), { 'files/b.pdf': '%PDF' }],
  ])('is left out if %s', async (_, after, files) => {
    const built = await nightly([keyed('a'), after], {}, { 'files/a.pdf': '%PDF', ...files });
    expect([pdfsIn(built).filter((path) => path.endsWith('a.pdf')), built.codes]).toEqual([[], []]);
  });
});

describe('after a build from a file that lost most of its works', () => {
  const ten = (prefix, fields) =>
    Array.from({ length: 10 }, (_, n) => work(prefix + n, { title: `Silt settles in pond ${n}`, ...fields })).join('');
  const whole = STEADY + ten('new', { journal: 'Systems' });
  const damaged = [STEADY + ten('old', { journal: 'Syst.' }), whole, STEADY];

  test('restoring the file brings the redirects back', async () => {
    expect(filesIn((await nightly(damaged)).folder).filter((path) => /old|new|syst/.test(path))).toEqual([]);
    const built = await nightly([...damaged, STEADY, whole]);
    expect([targetOf(built, 'pub/old3/'), targetOf(built, 'venue/syst/')]).toEqual(['pub/new3/', 'venue/systems/']);
    expect(built.snapshot).not.toContain('"lost"');
  });

  test('the snapshot forgets one of them that a correction hides', async () => {
    const hidden = { corrections: { works: { new7: { hidden: true } } } };
    const { snapshot } = await nightly([...damaged, STEADY], [{}, {}, {}, hidden]);
    expect([snapshot.includes('old6'), /old7|new7/.test(snapshot)]).toEqual([true, false]);
  });

  test.each([
    ['they come back hidden', STEADY + ten('new', { hidden: 'true' }), {}],
    ['the loss is accepted', STEADY, { acceptLoss: true }],
    ['another work is added', STEADY + work('x'), {}],
  ])('the snapshot forgets them when %s', async (_, text, options) => {
    expect((await nightly([...damaged, text], [{}, {}, {}, options])).snapshot).not.toMatch(/old\d|new\d|syst/);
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
  const start = mockServices();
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
