import { expect, test } from 'vitest';
import { isOpen } from '../../../src/core/tidy/question.js';
import { byAuthors, tidied, times, work } from './support.js';

const questionsOf = (catalog, about) =>
  catalog.tidied.guesses.flatMap((guess) => guess.questions?.() ?? []).filter((question) => question.about === about);

function optionsAfter({ settings }) {
  const options = { aliases: {} };
  for (const { option, value, name, spellings } of settings) {
    if (option === 'aliases') options.aliases[name] = spellings;
    else options[option] = value;
  }
  return options;
}

const pagesOf = ({ people, publications }) =>
  publications.map((one) => people.personOf(people.namesOn(one)[0], one).id);

const TEAM = ' and Odo Brask and Pia Harl';

test.each([
  ['an initial', 'Mara Quillon', 'M. Quillon', {}, false],
  ['a typo', 'Mara Quillon', 'Mara Quillom', {}, false],
  ['a family name of two words', 'Quillon Juncal, Mara', 'Quillon Juncal, M.', {}, false],
  ['a suffix', 'Quillon, Jr., Milo', 'M. Quillon', {}, false],
  ['another script', 'Mara Quillon', '葦沼 泥彦', { author_en: 'Mara Quillon' }, false],
  ['an initial long ago', 'Mara Quillon', 'M. Quillon', { year: 1996 }, true],
  ['another given name', `Natasha Quillon${TEAM}`, `Natalya Quillon${TEAM}`, {}, true],
])('both answers work for %s, and end the question', (_, usual, other, fields, open) => {
  const works = [...byAuthors(times(4, usual)), work('x', { author: other, ...fields })];
  const [question, ...more] = questionsOf(tidied(works), 'people');
  expect(more).toEqual([]);
  expect(isOpen(question)).toBe(open);
  expect(question.sides.map((side) => side.works.length)).toEqual([1, 4]);
  expect(question.touches).toBe(1);
  expect(question.evidence.length).toBeGreaterThan(1);
  const outcomes = question.answers.map((answer) => {
    const catalog = tidied(works, optionsAfter(answer));
    expect(questionsOf(catalog, 'people')).toEqual([]);
    const last = catalog.publications[4];
    const isHighlighted = catalog.people.matcher([catalog.options.me], last)(last.authors.names[0]);
    return [answer.label, new Set(pagesOf(catalog)).size, isHighlighted || (usual.includes(TEAM) && 'no owner')];
  });
  expect(outcomes.map((outcome) => outcome.slice(0, 2))).toEqual([
    ['One person', 1],
    ['Two people', 2],
  ]);
  if (!usual.includes(TEAM)) expect(outcomes.map((outcome) => outcome[2])).toEqual([true, false]);
});

const HUS = [...times(3, `Yorick Hu${TEAM}`), ...times(3, 'Yelva Hu and Sol Dunnet')];

test.each([
  [
    [`Y. Hu${TEAM}`, 'Y. Hu and Sol Dunnet'],
    {
      'It depends on the work': ['yorick hu', 'yelva hu'],
      'Yorick Hu': ['yorick hu', 'yorick hu'],
      'Yelva Hu': ['yelva hu', 'yelva hu'],
      'Someone else': ['y hu', 'y hu'],
    },
  ],
  [['Y. Hu'], { 'Yorick Hu': ['yorick hu'], 'Yelva Hu': ['yelva hu'], 'Someone else': ['y hu'] }],
])('one question settles who is meant in %j', (initials, expected) => {
  const works = byAuthors([...initials, ...HUS]);
  const onHu = (catalog) => questionsOf(catalog, 'people').filter(({ text }) => text.includes('Hu'));
  const [question] = onHu(tidied(works));
  expect(isOpen(question)).toBe(initials.length === 1);
  const outcomes = question.answers.map((answer) => {
    const catalog = tidied(works, optionsAfter(answer));
    expect(onHu(catalog)).toEqual([]);
    return [answer.label, pagesOf(catalog).slice(0, initials.length)];
  });
  expect(Object.fromEntries(outcomes)).toEqual(expected);
});

test('few questions are open at a time', () => {
  const works = [...'bcdfghjklmnp'].flatMap((letter) => [
    work(`${letter}1`, { author: `Mara Wen${letter}el${letter}ow` }),
    work(`${letter}2`, { author: `M. Wen${letter}el${letter}ow`, year: 1999 }),
  ]);
  expect(questionsOf(tidied(works), 'people').filter(isOpen)).toHaveLength(8);
});

test.each([
  [[...times(4, 'Mara Quillon and Odo Brask'), ...times(3, 'Mara Quillon')], false],
  [times(6, 'Mara Quillon and Odo Brask'), true],
])('whose site %j is can be answered', (authors, open) => {
  const [question] = questionsOf(tidied(byAuthors(authors)), 'owner');
  expect(isOpen(question)).toBe(open);
  const after = question.answers.map((answer) => tidied(byAuthors(authors), optionsAfter(answer)));
  expect(after.map(({ options }) => options.me)).toEqual(['Mara Quillon', 'Odo Brask', []]);
  expect(after.flatMap((catalog) => questionsOf(catalog, 'owner'))).toEqual([]);
});

test('a reading list is not asked whose it is', () =>
  expect(questionsOf(tidied(byAuthors(['Ann Poe', 'Bo Roe', 'Cy Doe', 'Odo Brask'])), 'owner')).toEqual([]));
