import { expect, test } from 'vitest';
import { isoText } from '../../../src/core/model/dates.js';
import { entry, readBib } from '../../support/library.js';

function read(content) {
  const { first, diagnostics } = readBib(content);
  const ends = [first.date, first.date?.end].filter(Boolean);
  return [ends.map(isoText).join('/'), ...diagnostics.map(({ message }) => message)];
}

test.each([
  [{ year: '۲۰۲۱', month: '۳' }, '2021-03'],
  [{ date: '٢٠٢١-٠٣-٠٩' }, '2021-03-09'],
  [{ year: '𝟚𝟘𝟚𝟙' }, '2021'],
  [{ year: '२०२१' }, '2021'],
  [{ year: '２０２１年３月' }, '2021-03'],
  [{ year: '二〇二一' }, '2021'],
  [{ year: '令和3年' }, '2021'],
  [{ year: '民國110年' }, '2021'],
  [{ year: '2547 [2004]' }, '2004'],
  [{ year: '۱۳۹۹ (2021)' }, '2021'],
  [{ date: '1425/2004' }, '2004'],
  [{ year: '2004 = 5764' }, '2004'],
  [{ year: '1993 [1641]' }, '1993'],
  [{ year: '1867 [1990]' }, '1867'],
  [{ year: '2007 [1950]' }, '2007'],
  [{ year: '1399' }, '1399'],
  [{ date: '2004-22' }, '2004'],
  [{ date: '2004-24/2005-21' }, '2004/2005'],
  [{ date: '2004-02-22' }, '2004-02-22'],
  [{ year: '2020-21' }, '2020/2021'],
  [{ year: 'Spring 2004' }, '2004'],
  [{ year: '2004', month: 'Otoño' }, '2004'],
  [{ date: '25/06/2019' }, '2019-06-25'],
  [{ date: '6-25-2019' }, '2019-06-25'],
  [{ date: '5.6.2019' }, '2019-06-05'],
  [{ date: '6/2019' }, '2019-06'],
  [{ date: '20190625' }, '2019-06-25'],
  [{ date: '2019. 6. 25.' }, '2019-06-25'],
  [{ date: 'March 5', year: 2017 }, '2017-03-05'],
  [{ date: '0000-00-00', year: 2017 }, '2017'],
  [{ date: '2018-01', year: 2017 }, '2018-01'],
  [{ date: '0354' }, '0354'],
])('%j is %s', (fields, expected) => expect(read(entry('k', fields))).toEqual([expected]));

test.each([
  [{ date: '20', year: 2017, month: 'July' }, '2017-07', 'cannot be read'],
  [{ date: '12-15', year: 2017 }, '2017', 'cannot be read'],
  [{ date: '05/06/2019' }, '2019', 'the day or the month first'],
  [{ year: '۱۳۹۹' }, '1399', 'another calendar'],
  [{ year: '2547' }, '2547', 'another calendar'],
  [{ year: 2021, month: 'https://doi.org/10.5555/a' }, '2021', 'cannot be read'],
])('%j is %s, with a warning', (fields, expected, cause) =>
  expect(read(entry('k', fields))).toEqual([expected, expect.stringContaining(cause)]),
);

test.each([
  [{ raw: 'June 25, 2019' }, '2019-06-25'],
  [{ raw: '2019-06-25/2019-06-27' }, '2019-06-25/2019-06-27'],
  [{ literal: 'Summer 2019' }, '2019'],
  [{ 'date-parts': [[2004, 14]] }, '2004'],
  [{ 'date-parts': [2004, 3] }, '2004-03'],
  [{ 'date-parts': [[]], raw: '2004' }, '2004'],
])('CSL-JSON: %j is %s', (issued, expected) =>
  expect(read(JSON.stringify([{ title: 'Silt', issued }]))).toEqual([expected]),
);
