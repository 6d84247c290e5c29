import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { catalogFrom } from '../../../src/site/load/catalog.js';
import { runCommand } from '../../support/command.js';
import { filesIn, folderWith, read, write } from '../../support/files.js';
import { entry, keysOf, site, workspaceWith } from '../../support/library.js';
import { ADA, articles, mockServices } from '../../support/services.js';

const SILT = 'Silt settles slowly in small ponds';
const REEDS = 'Reeds bend in a strong wind';
const paper = (key, title, more) =>
  entry(key, { author: 'Poe, Ann', title, journal: 'Mud Letters', year: 2020, ...more });
const textIn = (folder) =>
  filesIn(folder)
    .map((name) => read(folder, name))
    .join('\n');

test.each([true, false])('no file of a site has an old value, with tidy: %s', async (tidy) => {
  const bib = paper('a', 'Slit', {
    author: 'Quilfeather, Nora',
    journal: 'Mud Leters',
    keywords: 'myown, MLX',
    note: 'Junk',
  });
  const corrections = {
    works: { a: { title: 'Silt <b> & "mud"', note: null }, b: { hidden: true, was: REEDS } },
    names: { 'Nora Quilfeather': 'Nora Quillfeather' },
    venues: { 'Mud Leters': 'Mud Letters' },
    keywords: { myown: null, MLX: 'machine learning' },
  };
  const { folder, codes } = await site(
    { 'bib/a.bib': bib + paper('b', REEDS) },
    { corrections, tidy, url: 'https://example.org' },
  );
  expect(textIn(folder)).not.toMatch(/Slit\b|Quilfeather|Leters|myown|MLX|Junk|Reeds/i);
  for (const text of ['Quillfeather', 'Mud Letters', 'machine learning'])
    expect(read(folder, 'pub/a/index.html')).toContain(text);
  expect(codes).toEqual([]);
});

test('no guess changes a corrected venue', async () => {
  const bib =
    paper('a', SILT, { journal: 'J. Pond Reserch' }) +
    ['b', 'c'].map((key) => paper(key, key, { journal: 'The Journal of Pond Research' })).join('');
  const corrections = { venues: { 'J. Pond Reserch': 'Journal of pond research' } };
  const { tidied, publications } = catalogFrom(
    [{ name: 'a.bib', content: bib }],
    workspaceWith({ corrections, tidy: true }),
  );
  expect(tidied.inList(publications[0]).text('journal')).toBe('Journal of pond research');
  expect(tidied.venueNamed('The Journal of Pond Research')).toBe('Journal of pond research');
});

test('no guess hides a corrected note', () => {
  const content = paper('a', SILT, { note: 'Cited by 4' }) + paper('b', REEDS, { note: 'Cited by 4' });
  const workspace = workspaceWith({ corrections: { works: { a: { note: 'Cited by 5' } } }, tidy: true });
  const { tidied, publications } = catalogFrom([{ name: 'a.bib', content }], workspace);
  expect(publications.map((work) => tidied.shown(work).text('note'))).toEqual(['Cited by 5', '']);
});

test('the sources of a single list are corrected too', async () => {
  const other = join(folderWith({ 'other.bib': paper('b', REEDS) + paper('c', 'C') }), 'other.bib');
  const corrections = { works: { c: { hidden: true } }, venues: { 'Mud Letters': 'Mud' } };
  const { listSources } = catalogFrom([{ name: 'a.bib', content: paper('a', SILT) }], workspaceWith({ corrections }));
  const { publications } = await listSources.of(other);
  expect(publications.map((work) => [work.key, work.text('journal')])).toEqual([['b', 'Mud']]);
});

describe('after an export that changes the keys', () => {
  const config = 'search: false\ncorrections:\n  works:\n    poe2020a: {title: Corrected}\n';
  async function exportedAgain(second, text = config, first = paper('poe2020a', SILT) + paper('poe2020b', REEDS)) {
    const home = folderWith({ 'bibsite.config.yaml': text, 'bib/a.bib': first });
    await runCommand(home, ['build']);
    write(home, { 'bib/a.bib': second });
    return home;
  }
  const titleOf = (home, key) => JSON.parse(read(home, '_site/publications.json')).find(({ id }) => id === key).title;

  test('a correction follows its work in every later build and command', async () => {
    const home = await exportedAgain(paper('second', SILT));
    for (const key of ['second', 'second', 'third']) {
      write(home, { 'bib/a.bib': paper(key, SILT) + paper('poe2020b', REEDS) });
      for (const command of [['render'], ['export', '--to', 'bibtex']])
        expect(await runCommand(home, command)).toMatchObject({
          stdout: expect.stringContaining('Corrected'),
          stderr: '',
        });
      await runCommand(home, ['export', '--to', 'text', '--out', 'list.txt']);
      expect(read(home, 'list.txt')).toContain('Corrected');
      expect((await runCommand(home, ['check'])).stdout).toContain('0 warnings');
      await runCommand(home, ['build']);
      expect(titleOf(home, key)).toBe('Corrected');
    }
  });

  test('a renumbered key does not take the correction of another work', async () => {
    const home = await exportedAgain(paper('poe2020a', REEDS) + paper('poe2020b', SILT));
    for (const title of ['One', 'Two']) {
      expect((await runCommand(home, ['build', '--title', title])).stderr).toContain('[changed-key]');
      expect([titleOf(home, 'poe2020a'), titleOf(home, 'poe2020b')]).toEqual([REEDS, 'Corrected']);
    }
  });

  test('the preprint of a deleted work does not get its correction', async () => {
    const preprint = entry('pre', { title: SILT, year: 2019 }, 'misc');
    const home = await exportedAgain(preprint, config, paper('poe2020a', SILT) + preprint);
    expect((await runCommand(home, ['build'])).stderr).toMatch(/bibsite.config.yaml:4:5: .*\[unmatched-correction\]/);
    expect(titleOf(home, 'pre')).toBe(SILT);
  });

  test('a work that is hidden by its key alone gets a warning even under --quiet', async () => {
    const home = await exportedAgain(
      paper('new', SILT) + paper('poe2020b', REEDS),
      config.replace('title: Corrected', 'hidden: true'),
    );
    expect((await runCommand(home, ['build', '--quiet'])).stderr).toContain('so it hides nothing');
  });

  test('sameWork and keys follow too', async () => {
    const text =
      'search: false\nsameWork: [[poe2020a, poe2020b]]\nlists: [{name: all}, {name: best, keys: [poe2020a]}]';
    const home = await exportedAgain(paper('x', SILT) + paper('y', REEDS), text);
    for (const title of ['One', 'Two']) {
      expect((await runCommand(home, ['build', '--strict', '--title', title])).status).toBe(0);
      expect(keysOf(read(home, '_site/index.html'))).toEqual(['x', 'x']);
    }
  });
});

describe('remote entries', () => {
  const serve = mockServices();

  test('are corrected, and a hidden one stays out of the snapshot', async () => {
    const { load } = await serve({ works: articles(2) });
    const works = { 'doi:10.5555/a.1': { title: 'Corrected' }, 'doi:10.5555/a.2': { hidden: true } };
    const { publications, warnings, factsInUse } = await load({ sources: `orcid:${ADA}`, corrections: { works } });
    expect([publications.map((work) => work.text('title')), warnings]).toEqual([['Corrected'], []]);
    expect(JSON.stringify(await factsInUse())).not.toMatch(/a\.2|plot 2/);
    // Only the snapshot is left, so there is no work to hide, and that is no mistake.
    const outage = { remembered: await factsInUse(), offline: true, cacheDir: 'empty' };
    const again = await load({ sources: `orcid:${ADA}`, corrections: { works }, ...outage });
    expect(again.publications.map((work) => work.text('title'))).toEqual(['Corrected']);
    expect(again.warnings.map(({ code }) => code)).not.toContain('unmatched-correction');
  });
});

describe('an alias that matches nothing', () => {
  const bib =
    paper('a', SILT, { journal: 'Mud, Silt and Clay' }) +
    entry(
      'b',
      { title: REEDS, author: 'Roe, Bo', booktitle: 'Proc. of the 3rd Conference on Ponds (CPO 2020)' },
      'inproceedings',
    );
  const warningsOf = async (config) =>
    (await runCommand(folderWith({ 'bibsite.config.yaml': config, 'bib/a.bib': bib }), ['render'])).stderr;

  test.each([
    [
      'aliases:\n  Ann Roe:\n    - Ann Poe\n    - Ann Pow',
      /:4:7: .*"Ann Pow" matches no entry; the closest match is "Ann Poe"/,
    ],
    ['venueAliases:\n  MSC: [Mud, Silt and Clay]', /:2:9: .*"Mud" matches no entry; put quotes around/],
    ['venueAliases: {Mud, Silt and Clay: []}', /"Silt and Clay" matches no entry; put quotes around/],
    ['corrections:\n  venues: {Mud, Silt and Clay: MSC}', /:2:12: .*"Mud" has no new spelling/],
  ])('is reported in %j', async (config, message) => {
    expect(await warningsOf(config)).toMatch(message);
  });

  test('is not a shorter form, an acronym or a new name', async () => {
    expect(
      await warningsOf('aliases: {New Name: [A. Poe]}\nvenueAliases: {Ponds: [CPO], MSC: "mud, silt and clay"}'),
    ).toBe('');
  });
});

describe('keys', () => {
  const bib =
    paper('a', 'A') +
    paper('b', 'B', { year: 2022, doi: '10.5555/b' }) +
    paper('c', 'C', { year: 2021 }) +
    paper('h', 'H', { hidden: true });

  test.each([
    [{ keys: ['c', 'a', 'doi:10.5555/b', 'c'] }, ['c', 'a', 'b'], []],
    [{ keys: 'a, h, x, c' }, ['a', 'c'], ['unlisted-key', 'unknown-key']],
    [{ sort: 'title', groupBy: 'year', lists: [{ name: 'top', keys: ['c', 'a', 'b'] }] }, ['c', 'a', 'b'], []],
    [{ lists: [{ name: 'top', keys: ['c', 'a', 'b'], sort: 'title', query: '@*[year>=2021]' }] }, ['b', 'c'], []],
  ])('%j lists %j', async (options, keys, codes) => {
    const workspace = workspaceWith(options);
    const [list] = await catalogFrom([{ name: 'a.bib', content: bib }], workspace).lists.namedOrMain();
    expect(list.publications.map(({ key }) => key)).toEqual(keys);
    expect(workspace.problems.all.map(({ code }) => code)).toEqual(codes);
  });

  test('lists a record that is merged into another', async () => {
    const options = { sameWork: [['a', 'b']], lists: [{ name: 'all' }, { name: 'top', keys: ['b'] }] };
    expect(keysOf((await site({ 'bib/a.bib': bib }, options)).page())).toEqual(['c', 'a', 'b']);
  });
});
