import { expect, test } from 'vitest';
import { allOf, entry, site } from '../../support/library.js';

test('a mistyped year far in the future does not take the chart', async () => {
  const text = [2012, 2013, 2014, 2104].map((year) => entry(`k${year}`, { title: 'Silt', year })).join('');
  const { page } = await site({ 'bib/a.bib': text }, { chart: true });
  expect(allOf(/<svg[\s\S]*<\/svg>/.exec(page())[0], /year\/(\d+)/g)).toEqual(['2012', '2013', '2014']);
});

test('a page explains each mark once, where it first stands', async () => {
  const text = entry('a', { author: 'Doe*, Jane', selected: 'true' }) + entry('b', { author: 'Roe†, Rick' });
  const { page } = await site({ 'bib/a.bib': text }, { marks: { '*': 'Equal share', '†': 'Student' } });
  expect(allOf(page(), /class="bib-legend">(.*?)<\/p>/g)).toEqual(['* Equal share', '† Student']);
});
