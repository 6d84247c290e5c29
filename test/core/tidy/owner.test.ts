import { expect, test } from 'vitest';
import { catalogOf } from '../../support/library.js';
import { byAuthors, tidied, times, work } from './support.js';

const MARA = 'Mara Quillon';
const ownerIn = ({ options }) => [options.me ?? []].flat();
const WITH_ODO = `${MARA} and Odo Brask`;
const withOthers = (count) => Array.from({ length: count }, (_, n) => `Poe${n}, A. and Roe${n}, B. and others`);
const many = (name) => [...Array.from({ length: 60 }, (_, n) => `Name${n}, A.`), name].join(' and ');

test.each([
  ['most works', [...times(4, MARA), 'Odo Brask', 'Una Tellwick'], [MARA]],
  ['any spelling', ['M. Quillon', 'M. Quillon', 'Quillon, MS', MARA, 'Odo Brask'], [MARA]],
  ['the usual spelling', [...times(4, MARA), 'Mara Sol Quillon'], [MARA]],
  ['with its accents', [...times(3, 'Mara Kohlwitz'), 'Mara Köhlwitz'], ['Mara Köhlwitz']],
  ['an initial that a namesake shares', [...times(4, 'M. Quillon'), MARA, MARA, 'Milo Quillon'], ['M. Quillon']],
  ['a student and a supervisor', [...times(17, `${MARA} and Odo Brask`), ...times(3, MARA)], [MARA]],
  ['a member of a collaboration', [...times(6, many(MARA)), ...times(3, MARA)], [MARA]],
  ['a lead of a tenth, on nearly all works', [...times(18, WITH_ODO), ...times(2, MARA), 'Pia Harl'], [MARA]],
  ['nobody by less than a tenth', [...times(19, WITH_ODO), ...times(2, MARA)], []],
  ['a lead of a fifth, on fewer', [...times(8, WITH_ODO), ...times(2, MARA), 'Pia Harl'], [MARA]],
  ['nobody by less than a fifth', [...times(9, WITH_ODO), ...times(2, MARA), 'Pia Harl'], []],
  ['a lead of two', [...times(3, WITH_ODO), ...times(2, MARA)], [MARA]],
  ['three works', times(3, MARA), [MARA]],
  ['"and others" counts half against', [...times(3, MARA), ...withOthers(5)], [MARA]],
  ['but it counts', [...times(3, MARA), ...withOthers(6)], []],
  ['a work without authors does not', [...times(3, MARA), ...times(6, '')], [MARA]],
  ['nobody in a reading list', [MARA, MARA, MARA, 'Odo Brask', 'Una Tellwick', 'Pia Harl'], []],
  ['nobody in a tie', times(6, `${MARA} and Odo Brask`), []],
  ['nobody by a lead of one', [...times(5, `${MARA} and Odo Brask`), MARA], []],
  ['nobody from two works', [MARA, MARA], []],
  ['not the first of a collaboration', times(6, 'Aabel, Gus and others'), []],
  ['nobody on long author lists alone', times(6, many(MARA)), []],
  ['no organisation', times(6, '{Pond Society}'), []],
])('the owner: %s', (_, authors, me) => expect(ownerIn(tidied(byAuthors(authors)))).toEqual(me));

const OWN = byAuthors(times(5, MARA));

test.each([
  [{ me: 'Odo Brask' }, ['Odo Brask']],
  [{ me: [] }, []],
  [{ members: [{ name: MARA }] }, []],
  [{ tidy: { owner: false } }, []],
  [{ tidy: { owner: true } }, [MARA]],
])('with %j', (options, me) => expect(ownerIn(tidied(OWN, options))).toEqual(me));

test('nothing is guessed unless asked for', () => expect(ownerIn(catalogOf(OWN.join('')))).toEqual([]));

test("others' proceedings do not count against the owner", () => {
  const papers = [1, 2, 3].flatMap((n) => [
    work(`p${n}`, { crossref: `v${n}`, booktitle: '' }, 'inproceedings'),
    work(`v${n}`, { author: '', editor: 'Odo Brask' }, 'proceedings'),
  ]);
  expect(ownerIn(tidied(papers))).toEqual([MARA]);
});
