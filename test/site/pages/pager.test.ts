import { expect, test } from 'vitest';
import { entry, site, textOf } from '../../support/library.js';

const pagerOf = (html) =>
  textOf(/<nav class="bib-pager".*?<\/nav>/s.exec(html)[0])
    .match(/\d+|…/g)
    .join(' ');
const paged = (count) => {
  const works = Array.from({ length: count }, (_, index) => entry(`a${index}`, { title: `Silt ${index}`, year: 2020 }));
  return site({ 'bib/a.bib': works.join('') }, { pageSize: 1, tidy: false });
};

test('the pager has a gap where pages are left out, and only there', async () => {
  const { page } = await paged(13);
  expect(['', 'page/4/', 'page/5/', 'page/10/'].map((path) => pagerOf(page(path)))).toEqual([
    '1 2 3 … 13',
    '1 2 3 4 5 6 … 13',
    '1 … 3 4 5 6 7 … 13',
    '1 … 8 9 10 11 12 13',
  ]);
});

test('twelve pages are all listed', async () => {
  expect(pagerOf((await paged(12)).page())).toBe('1 2 3 4 5 6 7 8 9 10 11 12');
});
