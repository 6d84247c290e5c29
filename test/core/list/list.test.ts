import { expect, test } from 'vitest';
import { entry, fragment, headingsOf, keysOf, labelsOf, WORKS } from '../../support/library.js';

const keys = async (options, text = WORKS) => keysOf(await fragment(text, { groupBy: 'none', ...options })).join('');

test.each([
  ['@article[year>=2020 && keywords~=robot]', 'a'],
  ['@book, @inproceedings', 'bc'],
  ['!@article', 'bc'],
  ['@*[selected=true]*', 'b'],
  ['@*[year<2000 || title^=An]', 'bc'],
  ['@*[keywords]', 'ba'],
  ['@*[project!=P1]', 'adc'],
  ['@*[keywords!~zebra, year>2000]', 'bd'],
  ['@*[title~=(?i)MOSS]', 'c'],
  ['@preprint', 'd'],
  ['@*[person=Jane Doe]', 'ac'],
  ['@*[person="Aberg, O."]', 'b'],
])('query %s', async (query, expected) => expect(await keys({ query })).toBe(expected));

test.each([
  ['article', 1],
  ['@article[year>=]', 16],
  ['@article[year>2020', 19],
  ['@*[title~=(]', 11],
  ['@*[year==2020]', 9],
])('the malformed query %s is an error at column %i', async (query, column) => {
  await expect(keys({ query })).rejects.toThrow(`\n  ${query}\n  ${' '.repeat(column - 1)}^`);
});

test.each([
  ['-date', 'badc'],
  ['date', 'cdab'],
  ['title', 'bdca'],
  ['author', 'bcad'],
  ['-year,-title', 'abdc'],
  ['-key', 'dcba'],
  ['file', 'abcd'],
  ['-timestamp', 'bacd'],
  ['project', 'bacd'],
])('sort %s', async (sort, expected) => expect(await keys({ sort })).toBe(expected));

test("sorting follows the language's alphabet", async () =>
  expect(await keys({ sort: 'author', language: 'sv' })).toBe('cadb'));

test('ties keep the order of the file, a status comes first and the undated last', async () => {
  const text =
    entry('u', { title: 'U' }) +
    ['z', 'y'].map((key) => entry(key, { year: 2020 })).join('') +
    entry('p', { year: 'in press' });
  const html = await fragment(text);
  expect([keysOf(html).join(''), headingsOf(html)]).toEqual(['pzyu', ['In press', '2020', 'Undated']]);
});

test.each([
  [{ groupBy: 'type' }, ['Books', 'Journal articles', 'Conference papers', 'Preprints']],
  [{ groupBy: 'year,type' }, ['2021', 'Journal articles', 'Conference papers', '2020', 'Preprints', '1999', 'Books']],
  [{ groupBy: 'keyword' }, ['robots', 'zebras', 'Other']],
  [{ groupBy: 'venue' }, ['arXiv', 'Mud Letters', 'Pond Workshop', 'Other']],
  [{ groupBy: 'author', query: '@*[year=2021]' }, ['Ola Åberg', 'Jane Q. Doe', 'Rick Roe']],
  [{ groupBy: 'project' }, ['P1', 'P2', 'Other']],
  [{ sort: 'date' }, ['1999', '2020', '2021']],
])('groups for %j', async (options, expected) => expect(headingsOf(await fragment(WORKS, options))).toEqual(expected));

test.each([
  ['number', ['1', '2', '3', '4']],
  ['number-desc', ['4', '3', '2', '1']],
  ['alpha', ['Åbe21', 'DR21', 'Doe20', 'Doe99']],
  ['short-alpha', ['Å', 'DR', 'D2', 'D1']],
  ['key', ['b', 'a', 'd', 'c']],
  ['field:project', ['P1', 'P2']],
])('labels %s', async (labels, expected) => expect(labelsOf(await fragment(WORKS, { labels }))).toEqual(expected));

test('alpha labels get letters on clashes, and a plus for many authors', async () => {
  const text =
    ['B', 'A'].map((title) => entry(title, { author: 'Jo van Dam', title, year: 2020 })).join('') +
    entry('m', { author: 'A Aa and B Bb and C Cc and D Dd and E Ee', year: 2019 });
  expect(labelsOf(await fragment(text, { labels: 'alpha' }))).toEqual(['vD20b', 'vD20a', 'ABC+19']);
});
