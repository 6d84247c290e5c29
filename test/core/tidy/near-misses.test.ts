import { expect, test } from 'vitest';
import { listedKeys, notesOf, tidied, work } from './support.js';

test.each([
  ['Mud at 2.76 TeV', ['a']],
  ['Mud at 27.6 TeV', ['a', 'b']],
])('beside "Mud at 2.76 TeV", the preprint %j leaves %j', (title, keys) => {
  const works = [work('a', { title: 'Mud at 2.76 TeV' }), work('b', { title, eprint: '2101.00001' }, 'misc')];
  expect(listedKeys(works)).toEqual(keys);
});

test.each([
  ['Res Sq', ['a']],
  ['Res Sq Mud', ['a', 'b']],
])('a paper that is also in %j leaves %j', (journal, keys) => {
  expect(listedKeys([work('a', { title: 'Ripples' }), work('b', { title: 'Ripples', journal })])).toEqual(keys);
});

test.each([
  ['*Ponds, Mud/*chemistry/virology, Mud/genetics, Humans', ['Ponds', 'Mud', 'Humans']],
  ['*-algebras, TCP/IP, A* search, design/analysis', ['*-algebras', 'TCP/IP', 'A* search', 'design/analysis']],
])('the keywords %j are shown as %j', (keywords, shown) => {
  const catalog = tidied([work('a', { keywords })]);
  expect(catalog.tidied.shown(catalog.publications[0]).keywords).toEqual(shown);
});

test.each([
  ['inproceedings', 'booktitle', 'Proc. 22nd Ann. Symp. on Reed Theory', 'Symposium on Reed Theory', 1],
  ['article', 'journal', 'Jnl of Pond Ecology', 'Journal of Pond Ecology', 1],
  ['article', 'journal', 'Ann. Pond Ecology', 'Pond Ecology', 2],
  ['article', 'journal', 'Pond review. A, Mud', 'Pond review. B, Mud', 2],
])('@%s with the %s %j and %j has %i venues', (type, field, one, other, count) => {
  const catalog = tidied([work('a', { [field]: one }, type), work('b', { [field]: other }, type)]);
  expect(new Set([one, other].map(catalog.tidied.venueNamed)).size).toBe(count);
});

const BOOK = { title: 'A Handbook of Silt', isbn: '978-0-00-000000-2' };

test.each([
  [{}, ['a']],
  [{ volume: 2 }, ['a', 'b']],
  [{ edition: 2 }, ['a', 'b']],
  [{ pages: '300' }, ['a', 'b']],
  [{ year: 2022 }, ['a', 'b']],
  [{ isbn: '978-3-16-148410-0' }, ['a', 'b']],
  [{ isbn: '' }, ['a', 'b']],
])('a book that is repeated with %j leaves %j', (changed, keys) => {
  const first = { ...BOOK, volume: 1, edition: 1, pages: '210' };
  expect(listedKeys([work('a', first, 'book'), work('b', { ...first, ...changed }, 'book')])).toEqual(keys);
});

test.each([
  ['Silt Symposium (SYST), University of Mudford', 'SYST 2019', 1],
  ['Institute for Silt Symposium (ISS)', 'ISS 2019', 1],
  ['Silt Symposium. Open University of Mudford (OUM)', 'OUM 2019', 2],
])("an acronym is the host's only if it follows the host: %j and %j are %i venues", (one, other, count) => {
  const catalog = tidied([one, other].map((booktitle, n) => work(`p${n}`, { booktitle }, 'inproceedings')));
  expect(new Set([one, other].map(catalog.tidied.venueNamed)).size).toBe(count);
});

test.each([
  [{ me: 'Mara Quillon' }, 'Al Poe', ['paper']],
  [{ me: 'Mara Quillon' }, 'M. Quillon', ['paper', 'volume']],
  [{ me: [] }, 'Al Poe', ['paper', 'volume']],
  [{}, 'Al Poe', ['paper', 'volume']],
])('without tidying and with %j, a volume edited by %s leaves %j', (options, editor, keys) => {
  const works = [
    work('paper', { crossref: 'volume' }, 'inproceedings'),
    work('volume', { author: '', editor, booktitle: '' }, 'proceedings'),
  ];
  expect(listedKeys(works, { tidy: false, ...options })).toEqual(keys);
});

test('a query spares only its own tag from the report on residue', () => {
  const catalog = tidied([work('a', { keywords: 'silt, myown, imported' })], { query: '@*[keywords~=myown]' });
  const messages = notesOf(catalog).flatMap(({ code, message }) => (code === 'guess-residue' ? message : []));
  expect(messages).toEqual([expect.stringContaining('"imported"')]);
});
