import { expect, test } from 'vitest';
import { isOpen } from '../../../src/core/tidy/question.js';
import { questionsOf as allQuestionsOf } from '../../../src/site/load/questions.js';
import { byAuthors, notesOf, tidied, times, work } from './support.js';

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
])('all answers work for %s, and end the question', (_, usual, other, fields, open) => {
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
    ['One person, other name', 1],
    ['Two people', 2],
  ]);
  if (!usual.includes(TEAM)) expect(outcomes.map((outcome) => outcome[2])).toEqual([true, true, false]);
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

const LAB = byAuthors([...times(4, 'Mara Quillon and Odo Brask'), ...times(3, 'Mara Quillon')]);

test('the first question is whether the site is a group’s, even if an owner was guessed', () => {
  const [question] = allQuestionsOf(tidied(LAB));
  expect([question.about, isOpen(question)]).toEqual(['owner', true]);
  const after = question.answers.map((answer) => tidied(LAB, optionsAfter(answer)));
  expect(after.map(({ options }) => [options.me, options.title])).toEqual([
    ['Mara Quillon', undefined],
    ['Odo Brask', undefined],
    [[], 'Publications'],
  ]);
  expect(after.flatMap(allQuestionsOf).filter(isOpen)).toEqual([]);
});

test.each([{ title: 'Pond Lab' }, { me: 'Odo Brask' }])('%j settles whose site it is', (options) => {
  expect(allQuestionsOf(tidied(LAB, options)).filter(isOpen)).toEqual([]);
});

test('a tag that a query uses is not reported as residue', () => {
  const notes = (options) =>
    notesOf(tidied([work('a', { keywords: 'silt, myown' })], options)).filter(({ code }) => code === 'guess-residue');
  expect(notes({})).toHaveLength(1);
  expect(notes({ query: '@*[keywords~=myown]' })).toEqual([]);
});
