import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { pastedId } from '../../../src/core/vocabulary/work-ids.js';
import { runCommand } from '../../support/command.js';
import { ROOT, read } from '../../support/files.js';
import { entry } from '../../support/library.js';
import { ADA, article, mockServices } from '../../support/services.js';
import { skipWaits } from '../../support/waits.js';

skipWaits();
const start = mockServices();
const works = [
  article(1, { title: 'The <i>Lichen</i> survey of R&amp;D', abstract: 'Moss.', volume: '4' }),
  article(2),
  article(3, { doi: undefined, venue: undefined, arxiv: '2401.00003', title: 'On moss' }),
  article(4, { pmid: '44' }),
];

async function siteWith(files) {
  const site = await start({ works }, files);
  vi.stubEnv('XDG_CACHE_HOME', join(site.home, '.cache'));
  return { ...site, run: (...words) => runCommand(site.home, words) };
}

test.each([
  ['10.5555/A.1.', 'doi:10.5555/a.1'],
  ['DOI: 10.5555/a.1', 'doi:10.5555/a.1'],
  ['https://doi.org/10.5555%2Fa.1?via=x#top', 'doi:10.5555/a.1'],
  ['https://dl.example.org/doi/abs/10.5555/a.1', 'doi:10.5555/a.1'],
  ['https://www.nature.com/articles/nmud.2019', 'doi:10.1038/nmud.2019'],
  ['https://www.nature.com/articles/nmud.2016.7.pdf', 'doi:10.1038/nmud.2016.7'],
  ['https://example.org/articles/10.5555/a.1/full', 'doi:10.5555/a.1'],
  ['https://example.org/one/article?id=10.5555/a.1', 'doi:10.5555/a.1'],
  ['https://www.biorxiv.org/content/10.1101/2024.01.01.000001v2.full', 'doi:10.1101/2024.01.01.000001'],
  ['2401.00003v2', 'arxiv:2401.00003'],
  ['arxiv.org/pdf/2401.00003v1.pdf', 'arxiv:2401.00003'],
  ['https://arxiv.org/abs/math/0600001', 'arxiv:math/0600001'],
  ['44', 'pmid:44'],
  ['https://pubmed.ncbi.nlm.nih.gov/44/', 'pmid:44'],
  ['https://example.org/api/doi/10.5555/a.1', undefined],
  ['https://example.org/doi/10.5555/a.1?format=bibtex', undefined],
  ['https://example.org/papers/44', undefined],
])('%s is %s', (pasted, id) => {
  expect(pastedId(pasted)).toBe(id);
});

test('add appends clean entries with readable keys, each work once', async () => {
  const { home, run } = await siteWith({});
  const first = await run('add', 'https://doi.org/10.5555/a.1');
  expect(first).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/^Added .* as voss2020lichen/) });
  const before = read(home, 'bib/added.bib');
  expect(before).toMatch(/^@article\{voss2020lichen,.*\\emph\{Lichen\}.* R\\&D.*volume = \{4\}/s);
  expect(before).not.toContain('abstract');
  const second = await run('add', '10.5555/a.1', '2401.00003', '44', '10.5555/a.4');
  expect(second.stdout).toMatch(/^.*already, as voss2020lichen in bib.added.bib:1.\nAdded.*\nAdded.*\n.*already/);
  const after = read(home, 'bib/added.bib');
  expect(after.startsWith(before)).toBe(true);
  expect(after.match(/(?<=^@\w+\{)[^,]+/gm)).toEqual(['voss2020lichen', 'voss2020moss', 'voss2020lichen-2']);
});

test('a work that is there by its title is not added, and gets the PDF, but its preprint is another', async () => {
  const typed = { author: 'Voss, Ada', journal: 'J', year: 2020 };
  const bib = entry('a:b', { ...typed, title: 'Lichen Survey of Plot 2' }) + entry('c', { ...typed, title: 'On moss' });
  const { home, run, load } = await siteWith({ 'bib/a.bib': bib, 'x.pdf': '%PDF-1 x', 'y.pdf': '%PDF-1 y' });
  expect((await run('add', '10.5555/a.2', '--pdf', 'x.pdf')).stdout).toMatch(/already, as a:b.*\nCopied/);
  expect((await run('add', '10.5555/a.2', '--pdf', 'y.pdf')).stderr).toContain('is kept');
  const { links, byKey } = await load({});
  expect(links.linksOf(byKey['a:b']).map(({ file }) => read(file.path))).toEqual(['%PDF-1 x']);
  expect(existsSync(join(home, 'bib/added.bib'))).toBe(false);
  expect((await run('add', '2401.00003')).stdout).toMatch(/^Added/);
});

test.each([
  [[], 2, 'needs a DOI'],
  [['10.5555/a.1', 'moss'], 2, '"moss" contains no DOI'],
  [['10.5555/a.1', '10.1393/x'], 1, 'another agency'],
  [['10.5555/a.1', '44', '--pdf', 'page.pdf'], 2, 'one work'],
  [['10.5555/a.1', '--pdf', 'page.pdf'], 1, 'not a PDF'],
  [['10.5555/a.1', '--pdf', 'none.pdf'], 1, 'does not exist'],
])('add %j ends with %i, and writes nothing', async (words, status, message) => {
  const { home, run } = await siteWith({ 'page.pdf': '<html>' });
  expect(await run('add', ...words)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(existsSync(join(home, 'bib'))).toBe(false);
});

test('add and check tell of a file that the sources do not include', async () => {
  const { run } = await siteWith({ 'bibsite.config.yaml': 'sources: https://doi.org/10.5555/a.1' });
  expect((await run('add', '10.5555/a.1')).stdout).toContain('already, as doi:10.5555/a.1');
  expect((await run('add', '10.5555/a.2')).stderr).toMatch(/added.bib: warning.*unread-source/);
  expect((await run('add', '10.5555/a.2')).stdout).toContain('already');
  expect((await run('check')).stderr).toContain('this file is not among the sources');
  expect((await run('check', 'doi:10.5555/a.1')).stderr).not.toContain('do not include');
});

test.each(['starter/papers.bib', 'bib/classics.bib'])('%s gives way to any work of the owner', async (sample) => {
  const name = sample.replace('starter', 'bib');
  const own = entry('own', { title: 'T' });
  const keysWith = async (files, options = {}) =>
    (await (await siteWith({ [name]: read(ROOT, sample).replaceAll('\n', '\r\n'), ...files })).load(options)).keys;
  const { length } = await keysWith({});
  expect(length).toBeGreaterThan(0);
  expect(await keysWith({ 'bib/own.bib': own })).toEqual(['own']);
  expect(await keysWith({}, { members: [{ name: 'Ada Voss', orcid: ADA }] })).toHaveLength(works.length);
  expect(await keysWith({ [name]: read(ROOT, sample) + own, 'bib/none.bib': '%' })).toHaveLength(length + 1);
});

test('bib/ may be empty beside other sources, but no other folder', async () => {
  const { load } = await siteWith({ 'bib/.gitkeep': '', 'more/.gitkeep': '' });
  expect((await load({ sources: [`orcid:${ADA}`, 'bib'] })).keys).toHaveLength(works.length);
  await expect(load({})).rejects.toThrow('no bibliography');
  await expect(load({ sources: [`orcid:${ADA}`, 'more'] })).rejects.toThrow('no bibliography');
});

test('an entry that is only a DOI gets a warning, unless it is hidden or looked up', async () => {
  const bib = entry('k', { doi: '10.5555/a.1' }) + entry('h', { doi: '10.5555/a.2', hidden: 'true' });
  const { load } = await siteWith({ 'bib/a.bib': bib });
  expect((await load({})).warnings).toMatchObject([{ code: 'only-an-id', line: 1 }]);
  expect((await load({ enrich: true })).warnings).toEqual([]);
});

test('check names the PDFs that nothing uses, and their likely entries', async () => {
  const work = (key, title, more) => entry(key, { author: 'Voss, Ada', year: 2020, title, ...more });
  const names = ['a', 'named', 'secret', 'cv', 'Voss2020_LichenSurvey', 'voss2020', 'tax return'];
  const { run } = await siteWith({
    'bib/a.bib': [
      work('a', 'Moss', { slides: 'named.pdf' }),
      work('b', 'A lichen survey'),
      work('secret', 'Ferns', { hidden: 'true' }),
    ].join(''),
    'pages/about.md': '[CV](files/cv.pdf)',
    ...Object.fromEntries(names.map((name) => [`files/${name}.pdf`, '%PDF-'])),
  });
  const found = (await run('check', '--all')).stderr.matchAll(/^files.(.*?)\.pdf.*unused-pdf.\n.* (\w+\.pdf)$/gm);
  expect([...found].map((match) => match.slice(1)).sort()).toEqual([
    ['Voss2020_LichenSurvey', 'b.pdf'],
    ['tax return', 'KEY.pdf'],
    ['voss2020', 'KEY.pdf'],
  ]);
});
