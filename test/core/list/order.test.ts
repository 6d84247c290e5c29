import { expect, test } from 'vitest';
import { entry, fragment, keysOf } from '../../support/library.js';

const DATES = ['2019-12-31', '2020', '2020-01-02', '2020-01-31', '2020-02-01', '2021-01'];
const BIB = DATES.map((date) => entry(date, { title: `Silt in ${date}`, date })).join('');
const keys = async (options) => keysOf(await fragment(BIB, { groupBy: 'none', ...options }));

test('the year outranks the month, and the month the day', async () => {
  expect(await keys({})).toEqual(DATES.toReversed());
});

test.each([
  ['year<2020', DATES.slice(0, 1)],
  ['year<=2020', DATES.slice(0, 5)],
  ['year>2020', DATES.slice(5)],
  ['date<2020-01-31', DATES.slice(0, 3)],
  ['date>=2020-01-31', DATES.slice(3)],
])('%s keeps %j', async (term, expected) =>
  expect(await keys({ query: `@*[${term}]`, sort: 'file' })).toEqual(expected),
);
