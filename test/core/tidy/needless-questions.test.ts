import { expect, test } from 'vitest';
import { openQuestionsOf } from '../../../src/site/load/questions.js';
import { byAuthors, tidied, times, work } from './support.js';

const asked = (entries, options) =>
  openQuestionsOf(tidied(entries, { title: 'Pond Lab', me: [], ...options })).map(({ text }) => text);

test.each([
  ['article', 'Transactions of the Pond Society', '. Series B', 0],
  ['article', 'Adv. in Mud Sci.', ' (China)', 0],
  ['article', 'Transactions of the Pond Society', ': Mud and Agents', 1],
  ['article', 'J Pond Semantics', ': Mud and Agents', 1],
  ['inproceedings', 'Conference on Mud Deduction', ', Workshop on Reeds', 0],
  ['inproceedings', 'Conference on Mud Deduction', ', Bridging Ponds and Lakes Today', 1],
  ['inproceedings', 'Towards Digital Ponds', ', Reed workshop', 1],
])('the @%s venue %j and the same with %j make %i questions', (type, title, added, count) => {
  const field = type === 'article' ? 'journal' : 'booktitle';
  expect(asked([title, title + added].map((text, n) => work(`k${n}`, { [field]: text }, type)))).toHaveLength(count);
});

const title = 'Ripples Cancel in Shallow Ponds';

test.each([
  ['Workshop on Narrative Mud', 'Conference of the Reed Society', 0],
  ['Workshop on Narrative Mud', 'Narrative Mud and Stories Meeting', 1],
  ['International Conference on Mud Learning', 'ICML', 1],
  ['SIGMUD Conference', 'Conference on the Management of Silt (SIGMUD)', 1],
])('one title at %j and at %j makes %i questions', (one, other, count) => {
  const works = [one, other].map((booktitle, n) =>
    work(`k${n}`, { title, booktitle, note: `Copy ${n}` }, 'inproceedings'),
  );
  expect(asked(works)).toHaveLength(count);
});

test.each([
  ['2', 0],
  ['1', 1],
  ['', 1],
])('volume 1 of a book and volume %j make %i questions', (volume, count) => {
  expect(asked([work('a', { title, volume: 1 }, 'book'), work('b', { title, volume }, 'book')])).toHaveLength(count);
});

test.each([
  ['Reed Review', 0, 'repeated-doi'],
  ['Mud Letters', 1, 'probable-duplicate'],
])('one DOI on two similar titles, the second in %s, makes %i questions and the note %s', (journal, count, code) => {
  const doi = '10.5555/mud.7';
  const works = [
    work('a', { title, doi, pages: '1--9' }),
    work('b', { title: 'Ripples in Ponds', doi, pages: '11--19', journal }),
  ];
  expect(asked(works)).toHaveLength(count);
  const { tidied: decided, listed } = tidied(works);
  expect(decided.advice(listed).map((note) => note.code)).toEqual([code]);
});

const TEAM = ' and Odo Brask and Pia Harl and Una Tellwick';

test('an initial is asked about only after the two full names that it fits', () => {
  const works = byAuthors([
    ...times(20, 'Sol Dunnet'),
    ...times(3, `Natasha Quillon${TEAM}`),
    ...times(2, `Natalya Quillon${TEAM}`),
    `N. Quillon${TEAM}`,
  ]);
  expect(asked(works)).toEqual(['Are "Natalya Quillon" and "Natasha Quillon" one person?']);
  expect(asked(works, { aliases: { 'Natasha Quillon': [], 'Natalya Quillon': [] } })).toEqual([
    'Is "N. Quillon" "Natasha Quillon" or "Natalya Quillon"?',
  ]);
});

const CROWD = Array.from({ length: 300 }, (_, n) => `{Pond Survey ${n}}`).join(' and ');

test.each([
  ['an initial on a long author list', `Y. Sorn${TEAM} and ${CROWD}`, 0],
  ['an initial on a short author list', `Y. Sorn${TEAM}`, 1],
  ['a full name on a long author list', `Yelva Sorn${TEAM} and ${CROWD}`, 1],
])('%s that fits two people', (_, author, count) => {
  const others = times(20, 'Sol Dunnet');
  const works = byAuthors([
    ...times(4, `Yelva Bree Sorn${TEAM}`),
    ...times(4, `Yelva Kira Sorn${TEAM}`),
    ...others,
    author,
  ]);
  const { people } = tidied(works);
  expect(people.joins().filter(({ isMade }) => !isMade)).toHaveLength(2);
  expect(asked(works)).toHaveLength(count);
});
