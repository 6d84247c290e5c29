import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folderWith, hashesOf, read, timesOf, write } from '../../support/files.js';
import { entry, site } from '../../support/library.js';

const works = (count, prefix = 'k', topic = 'Silt') =>
  Array.from({ length: count }, (_, n) => entry(prefix + n, { title: `\\emph{${topic}} ${n}`, year: 2000 })).join('');
const UNFINISHED = '@article{last,\n  title = {Sil';
const NO_CACHE = { cacheDir: 'another-cache' };
const servedIn = (folder) => ({ ...hashesOf(folder), '.bibsite-snapshot.json': undefined });
const lossesIn = ({ diagnostics }) => diagnostics.filter(({ code }) => code === 'large-loss');

describe.each([
  ['with the cache', {}],
  ['from the folder alone', NO_CACHE],
])('%s', (_, options) => {
  test('a source that is cut off leaves the site alone, until the loss is accepted', async () => {
    const { home, folder } = await site({ 'bib/a.bib': works(25) });
    const before = [timesOf(folder), readdirSync(folder)];
    write(home, { 'bib/a.bib': `${works(3)}@article{k3,\n  title = {Sil` });
    for (const _attempt of [1, 2])
      await expect(site(home, options)).rejects.toThrow(
        /a\.bib:14:15: error: .* 2[12] of the site's 25 .*--accept-loss/,
      );
    expect([timesOf(folder), readdirSync(folder)]).toEqual(before);
    expect((await site(home, { ...options, acceptLoss: true })).removed).toBeGreaterThan(20);
    expect((await site(home, options)).removed).toBe(0);
  });

  test('a large loss is urgent, once', async () => {
    const { home } = await site({ 'bib/a.bib': works(9) });
    expect(lossesIn(await site(write(home, { 'bib/a.bib': works(4) }), options))).toMatchObject([
      { isUrgent: true, message: "this build removes 5 of the site's 9 works" },
    ]);
    expect((await site(home, options)).codes).toEqual([]);
  });

  test('other sources can take over the folder, even unfinished ones', async () => {
    const { home } = await site({ 'bib/a.bib': works(9), 'b.bib': works(2, 'b', 'Reed') + UNFINISHED });
    const other = await site(home, { ...options, sources: 'b.bib' });
    expect([lossesIn(other), other.page().includes('Silt')]).toEqual([[], false]);
  });
});

test.each([
  ['half of the works', works(10), works(5)],
  ['four works', works(5), works(1)],
  ['new keys for the same works', works(9), works(9, 'new')],
  ['an unfinished new entry', works(9), works(9) + UNFINISHED],
  [
    'a deletion in a file that was unfinished before',
    works(9) + UNFINISHED,
    works(9).replace(works(1), '') + UNFINISHED,
  ],
  ['a hidden entry and an unfinished one', works(9), works(9).replace('year', 'hidden = {true}, year') + UNFINISHED],
])('%s: no alarm', async (_, before, after) => {
  const { home } = await site({ 'bib/a.bib': before });
  expect(lossesIn(await site(write(home, { 'bib/a.bib': after })))).toEqual([]);
});

test('a part of the works under another name is another source, and the same file by another name is not', async () => {
  const { home } = await site({ 'bib/a.bib': works(9), 'few.bib': works(2) + UNFINISHED });
  write(home, { 'bib/a.bib': works(2) + UNFINISHED });
  await expect(site(home, { sources: 'bib/a.bib' })).rejects.toThrow('cut-off-source');
  expect(lossesIn(await site(home, { sources: 'few.bib' }))).toEqual([]);
});

test('the site does not tell which files it was made from', async () => {
  const other = await site(folderWith({ 'private-name.bib': works(2) }), { sources: 'private-name.bib' });
  expect(servedIn(other.folder)).toEqual(servedIn((await site({ 'bib/a.bib': works(2) })).folder));
  expect(read(other.folder, '.bibsite-snapshot.json')).not.toContain('private');
});
