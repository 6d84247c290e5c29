import { expect, test } from 'vitest';
import { listedKeys, tidied, work } from './support.js';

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
