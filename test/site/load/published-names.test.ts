import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseOptions } from '../../../src/core/options/parse.js';
import { withPublishedWorks } from '../../../src/node/publish/snapshot.js';
import { openWorkspace } from '../../../src/node/workspace.js';
import { loadCatalog } from '../../../src/site/load/catalog.js';
import { folderWith, hashesOf, read, write } from '../../support/files.js';
import { allOf, entry, site } from '../../support/library.js';

const SNAPSHOT = '_site/.bibsite-snapshot.json';
const work = (key, fields) =>
  entry(key, {
    author: 'Al Poe',
    title: `Silt in pond ${key}`,
    journal: 'Mud',
    year: 2020,
    issn: '1234-5679',
    ...fields,
  });

/** Publishes one work, and then adds works with another spelling. They are older, and come first in the file. */
async function publishedThenAdded(field, first, ...added) {
  const home = folderWith({ 'bib/a.bib': work('a', { [field]: first }) });
  await site(home);
  const older = added.map((text, at) => work(`b${at}`, { [field]: text, year: 2019 }));
  write(home, { 'bib/a.bib': [...older, work('a', { [field]: first })].join('') });
  return home;
}

/** The heading of each person's or venue's page, by its address. */
function pagesOf({ page }, field) {
  const facet = field === 'author' ? 'author/' : 'venue/';
  const { lists } = JSON.parse(page('.bibsite-snapshot.json'));
  const paths = lists.flatMap(({ path, isFormer }) =>
    path.startsWith(facet) && path !== facet && !isFormer ? path : [],
  );
  return Object.fromEntries(paths.map((path) => [path, allOf(page(path), /<h1[^>]*>(.*?)<\/h1>/gs)[0]]));
}

const OTHER_ADDRESS = [
  ['author', 'Mara Quillon', 'Mara F. Quillon', 'author/mara-quillon/'],
  ['author', 'Mara Quilon', 'Mara Quillon', 'author/mara-quilon/'],
  ['journal', 'The Journal of Pond Ecology', 'Journal of Pond Ecology', 'venue/the-journal-of-pond-ecology/'],
];
const SAME_ADDRESS = [
  ['author', 'Ivo de Fenmoor', 'Ivo De Fenmoor', 'author/ivo-de-fenmoor/'],
  ['journal', 'Pond Ecology: Letters', 'Pond Ecology - Letters', 'venue/pond-ecology-letters/'],
];

describe.each([...OTHER_ADDRESS, ...SAME_ADDRESS])('the published %s %j beside %j', (field, first, other, path) => {
  test('wins a tie, and the next build changes nothing', async () => {
    const home = await publishedThenAdded(field, first, other);
    const built = await site(home);
    expect(pagesOf(built, field)).toEqual({ [path]: first });
    const before = hashesOf(built.folder);
    expect(hashesOf((await site(home, { cacheDir: folderWith() })).folder)).toEqual(before);
  });

  test('would lose without the snapshot', async () => {
    const home = await publishedThenAdded(field, first, other);
    rmSync(join(home, '_site'), { recursive: true });
    expect(Object.values(pagesOf(await site(home), field))).toEqual([other]);
  });

  test('loses to a spelling that more works have', async () => {
    const home = await publishedThenAdded(field, first, other, other);
    expect(Object.values(pagesOf(await site(home), field))).toEqual([other]);
  });

  test('also wins in a run that publishes nothing', async () => {
    const home = await publishedThenAdded(field, first, other);
    const workspace = withPublishedWorks(openWorkspace({ options: parseOptions({}), home }));
    const { people, tidied } = await loadCatalog(workspace, { tidy: true });
    const names = people.all().map(({ name }) => [name.given, name.particle, name.family].filter(Boolean).join(' '));
    expect([...names, tidied.venueHeading(tidied.venueNamed(other))]).toContain(first);
  });
});

test.each(OTHER_ADDRESS)('a snapshot without headings keeps the %s %j', async (field, first, other, path) => {
  const home = await publishedThenAdded(field, first, other);
  write(home, { [SNAPSHOT]: read(home, SNAPSHOT).replace(/,"heading":"[^"]+"/g, '') });
  expect(read(home, SNAPSHOT)).not.toContain('heading');
  expect(pagesOf(await site(home), field)).toEqual({ [path]: first });
});

test.each([
  ['author', 'M. Quillon', 'Mara Quillon'],
  ['author', 'Ivo Dorrel Muller', 'Ivo Dorrel Müller'],
  ['journal', 'J. Pond Ecol.', 'Journal of Pond Ecology'],
])('the published %s %j gives way to the better spelling %j', async (field, first, other) => {
  const home = await publishedThenAdded(field, first, other);
  expect(Object.values(pagesOf(await site(home), field))).toEqual([other]);
});
