import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { fragment, keysOf, linesOf, linksOf, site, textOf } from '../../support/library.js';
import { work } from './support.js';

const title = 'Ripples Cancel in Shallow Ponds';
const MEETING = '12th Symposium on Silt, SYST 2015, May 2-4, 2015, Mudford, UK';
const BIB = [
  work('main', { title, year: 2022, doi: '10.5555/mud.1', keywords: 'silt, 498', note: 'Place: Fenland' }),
  work('draft', {
    title,
    journal: 'bioRxiv',
    year: 2019,
    author: 'Mara Quillon and Sol Dunnet',
    doi: '10.1101/2019.01.01.000001',
    code: 'https://code-example.ezproxy.mudford.example/silt',
    abstract: 'We count ripples.',
    keywords: 'drafts',
    selected: true,
  }),
  work('p', { booktitle: MEETING }, 'inproceedings'),
  work('q', { booktitle: 'Proc. of SYST 2016', author: 'Mara Quilon' }, 'inproceedings'),
  work('r', { crossref: 'volume', booktitle: '' }, 'inproceedings'),
  work('volume', { author: '', editor: 'Odo Brask', title: 'Reed Days' }, 'proceedings'),
].join('\n');
const FILES = { 'bib/all.bib': BIB };
const url = 'https://example.org/';

describe('a tidied site', () => {
  let built;
  beforeAll(async () => {
    built = await site(FILES, { url, selected: false });
  });

  test('lists each work once, and says what it decided', () => {
    expect(keysOf(built.page()).sort()).toEqual(['main', 'p', 'q', 'r']);
    expect(built.entries).toBe(4);
    expect(built.page('feed.xml').match(/<entry>/g)).toHaveLength(4);
    expect(built.guesses).toMatch(/the site of Mara Quillon, 1 preprint merged, 1 parent volume not listed/);
  });

  test("the listed entry gains its version's links and abstract, and names it", () => {
    const page = built.page('pub/main/');
    expect(linksOf(page)).toEqual([
      'DOI https://doi.org/10.5555/mud.1',
      'bioRxiv https://doi.org/10.1101/2019.01.01.000001',
      'Code https://code.example/silt',
    ]);
    expect(page).toContain('<p class="bib-abstract">We count ripples.');
    expect(built.page()).toContain('We count ripples.');
    expect(page).toMatch(/Other versions<[\s\S]*?href="[./]*pub\/draft\/"/);
  });

  test('the merged one points to it', () =>
    expect(built.page('pub/draft/')).toMatch(/Published as<[\s\S]*?href="[./]*pub\/main\/"/));

  test('only the list is without the dates and place', () => {
    expect(linesOf(built.page()).join()).toContain('12th Symposium on Silt, SYST 2015, 2021');
    expect(textOf(/<p class="bib-source">.*/.exec(built.page('pub/p/'))[0])).toContain(MEETING);
    expect(built.page('pub/p/')).toContain('venue/symposium-on-silt-syst/');
  });

  test.each([
    ['venue/proc-of-syst-2016/', 'venue/symposium-on-silt-syst/'],
    ['author/mara-quilon/', 'author/mara-quillon/'],
    ['keyword/498/', 'keyword/'],
    ['year/2019/', 'year/'],
  ])('%s leads to %s', (from, to) => expect(built.page(from)).toContain(`url=../../${to}"`));

  test('loses no address, and exports what was typed', async () => {
    const untidy = await site(FILES, { url, tidy: false });
    const paths = ({ folder }) => readdirSync(folder, { recursive: true });
    expect(paths(built)).toEqual(expect.arrayContaining(paths(untidy)));
    for (const path of ['publications.bib', 'publications.json', 'pub/main/citation.bib'])
      expect(built.page(path)).toBe(untidy.page(path));
    expect(untidy.guesses).toBe('');
  });
});

const ALL = ['draft', 'main', 'p', 'q', 'r', 'volume'];

test.each([
  [{}, ALL],
  [{ tidy: true }, ['main', 'p', 'q', 'r']],
  [{ tidy: { versions: true } }, ['main', 'p', 'q', 'r', 'volume']],
  [{ tidy: true, labels: 'number-desc' }, ALL],
  [{ tidy: true, style: 'plain' }, ALL],
  [{ tidy: true, lists: [{ name: 'best', query: '@*[selected]' }] }, ['main']],
  [{ tidy: true, lists: [{ name: 'old', query: '@*[year<2020]' }] }, ['draft']],
  [
    {
      tidy: true,
      lists: [
        { name: 'old', query: '@*[year<2020]' },
        { name: 'new', query: '@*[year>2021]' },
      ],
    },
    ['main'],
  ],
])('a fragment with %j', async (options, keys) => expect(keysOf(await fragment(BIB, options)).sort()).toEqual(keys));

test('a selected preprint selects its published version', async () =>
  expect(keysOf(await fragment(BIB, { tidy: true, selected: true })).filter((key) => /main|draft/.test(key))).toEqual([
    'main',
    'main',
  ]));

test('counts follow a numbered list', async () => {
  const built = await site(FILES, { labels: 'number' });
  expect(built.entries).toBe(6);
  expect(built.guesses).not.toContain('merged');
});

test.each([
  ['10.48550/arXiv.2101.00001', []],
  ['10.5555/mud.1', ['DOI https://doi.org/10.5555/mud.1']],
])("of a preprint's DOIs, only the journal's is handed on: %s", async (doi, gained) => {
  const bib = work('a', { title }) + work('b', { title, journal: 'arXiv:2101.00001', doi });
  expect(linksOf(await fragment(bib, { tidy: true }))).toEqual([...gained, 'arXiv https://arxiv.org/abs/2101.00001']);
});
