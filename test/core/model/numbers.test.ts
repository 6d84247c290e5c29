import { expect, test } from 'vitest';
import { sourceLine } from '../../../src/core/format/styles/source-line.js';
import { plainText } from '../../../src/core/text/rich.js';
import { Language } from '../../../src/core/words/language.js';
import { entry, readBib } from '../../support/library.js';

const lineOf = (fields, type = 'article', language = 'en') =>
  plainText(sourceLine(readBib(entry('k', { title: 'T', ...fields }, type)).first, new Language(language)));

test.each([
  [{ pages: 'No Pagination Specified-No Pagination Specified' }, 'M 7, 2021'],
  [{ pages: 'unpaginated', number: 'k.A.' }, 'M 7, 2021'],
  [{ pages: '1-1', volume: '' }, 'M, 2021'],
  [{ pages: '1-1' }, 'M 7, 1, 2021'],
  [{ pages: '0925 (15 pp.).' }, 'M 7, 0925 (15 pp.), 2021'],
  [{ pages: 'xii' }, 'M 7, xii, 2021'],
  [{ pages: '123-+' }, 'M 7, 123, 2021'],
  [{ pages: '1234--5678.70001', doi: '10.5555/1234-5678.70001' }, 'M 7, 2021'],
  [{ pages: '095679762091678', doi: '10.5555/0956797620916786' }, 'M 7, 2021'],
  [{ pages: '12--34', doi: '10.5555/mud-2021-12-34' }, 'M 7, 12–34, 2021'],
  [{ pages: '104567', doi: '10.5555/j.mud.104567' }, 'M 7, 104567, 2021'],
  [{ pages: '1850999, 26' }, 'M 7, 1850999, 2021'],
  [{ pages: 'Paper No. 48, 22 pp.' }, 'M 7, Paper No. 48, 2021'],
  [{ pages: '48, 22', mrnumber: 1 }, 'M 7, 48, 2021'],
  [{ pages: '48, 52' }, 'M 7, 48, 52, 2021'],
  [{ pages: '12--20, 26', mrnumber: 1 }, 'M 7, 12–20, 26, 2021'],
  [{ number: 'JUL' }, 'M 7, July 2021'],
  [{ number: '2 February' }, 'M 7(2), February 2021'],
  [{ number: 'May', month: 5 }, 'M 7, May 2021'],
  [{ number: 'May' }, 'M 7(May), 2021'],
  [{ number: '15 July' }, 'M 7(15 July), 2021'],
  [{ number: 'SUPPL. 2' }, 'M 7(Suppl. 2), 2021'],
  [{ number: '3 PART 1' }, 'M 7(3 Part 1), 2021'],
  [{ number: 'Supplement\\_1' }, 'M 7(Supplement 1), 2021'],
  [{ number: 'POPL' }, 'M 7(POPL), 2021'],
  [{ number: 'Pond Imaging and Pond Sensing II' }, 'M 7, Pond Imaging and Pond Sensing II, 2021'],
  [{ number: 'Special Issue' }, 'M 7(Special Issue), 2021'],
  [{ volume: '7(2)', number: 2 }, 'M 7(2), 2021'],
  [{ volume: '9873 LNCS' }, 'M 9873, 2021'],
  [{ volume: '2021-January' }, 'M, 2021'],
  [{ note: 'Cited by 12; Invited paper; All Open Access' }, 'M 7, 2021. Invited paper'],
])('an article with %j reads %s', (fields, line) => {
  expect(lineOf({ journal: 'M', volume: 7, year: 2021, ...fields })).toBe(line);
});

test("an article's length is kept", () => {
  expect(readBib(entry('k', { pages: 'Paper No. 48, 22' })).first.text('pagetotal')).toBe('22');
});

test.each([
  [{ booktitle: 'Pond Abstracts \\#217', series: 'Pond Abstracts', volume: 217 }, 'In Pond Abstracts #217'],
  [{ booktitle: 'Pond Days 12', series: 'Mud Notes', volume: 12 }, 'In Pond Days 12, Mud Notes, vol. 12'],
  [{ booktitle: 'Ponds of 12 Nations', volume: 12 }, 'In Ponds of 12 Nations, vol. 12'],
  [{ booktitle: 'Pond Days', publisher: 'Springer', address: 'Chamonix' }, 'In Pond Days, Springer, Chamonix'],
  [{ booktitle: 'Pond Days', publisher: 'Springer', address: 'Cham, Switzerland' }, 'In Pond Days, Springer'],
])('a paper with %j reads %s', (fields, line) => expect(lineOf(fields, 'inproceedings')).toBe(line));

test.each([
  ['1', 'fr', '1re éd.'],
  ['2nd', 'fr', '2e éd.'],
  ['11', 'en', '11th ed.'],
  ['21st edition', 'en', '21st ed.'],
])('the edition %s in %s', (edition, language, line) => expect(lineOf({ edition }, 'book', language)).toBe(line));

test.each([
  ['article', { journal: 'M', year: 'unpublished manuscript' }, 'unpublished manuscript, M'],
  ['unpublished', { note: 'NBER Working Paper 10001', year: 2021 }, 'NBER Working Paper 10001, 2021'],
  ['article', { journal: 'IZA Discussion Paper', year: 2021 }, 'IZA Discussion Paper, 2021'],
  ['article', { journal: 'The Year in Review' }, 'The Year in Review'],
])('@%s with %j reads %s', (type, fields, line) => expect(lineOf(fields, type)).toBe(line));
