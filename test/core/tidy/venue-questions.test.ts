import { expect, test } from 'vitest';
import { isOpen } from '../../../src/core/tidy/question.js';
import { findVenues, typedVenue } from '../../../src/core/tidy/venues/venues.js';
import { joiningSettings } from '../../../src/site/edits/settings.js';
import { readBib } from '../../support/library.js';
import { work } from './support.js';

const papers = (...titles) => titles.map((booktitle, n) => work(`p${n}`, { booktitle }, 'inproceedings'));
const articles = (...titles) => titles.map((journal, n) => work(`a${n}`, { journal }));
const worksOf = (entries) => readBib(entries.join('')).publications;

function answered(aliases, { settings }) {
  const all = { ...aliases };
  for (const { name, spellings } of settings) all[name] = [...(all[name] ?? []), ...spellings];
  return all;
}

// biome-ignore format: one row a file
const FILES = [
  ['they differ by a letter', true, articles('Logica Paludis Nova', 'Logica Paludus Nova', 'Log. Paludis Nova')],
  ['one only adds a subtitle', true, articles('Pond Semantics', 'Pond Semantics: Mud and Agents', 'Pond Semant.')],
  ['one abbreviates the other, but another venue fits as well', true, articles('J. Pond Res.', 'Journal of Pond Research', 'Journal of Pond Restoration')],
  ['one abbreviates the other', false, articles('J. Pond Res.', 'Journal of Pond Research')],
  ['one abbreviates the other', false, [work('a', { journal: 'J. Pond Res.', fjournal: 'Journal of Pond Research' }), work('b', { journal: 'J Pond Resear' })]],
  ['the same acronym', false, papers('2nd Silt Symposium (SYST)', '3rd Silt Symposium (SYST)', 'SYST 2019', 'SYST 2020')],
  ['the same words', false, papers('Silt Symposium', 'Silt Symposium 2021', 'IEEE Silt Symposium')],
  ['the same words', false, articles('Pond Archive', 'Pond Archive (Mudford)')],
];

test.each(FILES)('%s: the question is open (%s), and each answer settles it', (reason, open, entries) => {
  const works = worksOf(entries);
  const question = findVenues(works, {}, true)
    .questions()
    .find((one) => isOpen(one) === open);
  expect(question.evidence).toEqual([reason]);
  expect(question.touches).toBeGreaterThan(0);
  for (const answer of question.answers) {
    const venues = findVenues(works, answered({}, answer), true);
    const names = question.sides.map((side) => [...new Set(side.works.map((one) => venues.nameOf(typedVenue(one))))]);
    expect(names.map(({ length }) => length)).toEqual(question.sides.map(() => 1));
    expect(new Set(names.flat()).size).toBe(answer.name ? 1 : 2);
    if (answer.name) expect(names[0]).toEqual([answer.name]);
    const keysOf = ({ sides }) => sides.flatMap((side) => side.works.map(({ key }) => key)).sort();
    expect(venues.questions().map(keysOf)).not.toContainEqual(keysOf(question));
  }
});

test.each([0, 1, -1])('always giving answer %i comes to an end', (choice) => {
  const works = worksOf(FILES.flatMap(([, , entries], at) => entries.map((entry) => entry.replace('{', `{f${at}`))));
  const asked = [];
  let aliases = {};
  for (
    let [next] = findVenues(works, aliases, true).questions();
    next;
    [next] = findVenues(works, aliases, true).questions()
  ) {
    expect(asked).not.toContain(next.text);
    asked.push(next.text);
    aliases = answered(aliases, next.answers.at(choice));
  }
  expect(asked.length).toBeGreaterThan(5);
});

test('a name that a later answer lists as a spelling gives way', () => {
  const aliases = { 'Mud Notes': ['Silt Notes'], 'Pond Notes': ['Mud Notes'] };
  expect(['Silt Notes', 'Mud Notes'].map(findVenues([], aliases, true).nameOf)).toEqual(['Pond Notes', 'Pond Notes']);
});

test('nothing is asked of a track and its host, or of sections', () => {
  const works = worksOf([
    ...papers('Silt Conference', 'Silt Conference: Posters'),
    ...articles('Pond Review A', 'Pond Review B'),
  ]);
  expect(findVenues(works, {}, true).questions()).toEqual([]);
});

test.each([
  ['MUDCRYPT', ['they differ by a letter']],
  ['ASIAPOND', []],
])('a typo in a series title is a question only under the same acronym: %s', (acronym, reasons) => {
  const works = worksOf(papers('Advanced in Pondology – MUDCRYPT 2009', `Advances in Pondology – ${acronym} 2012`));
  const open = findVenues(works, {}, true).questions().filter(isOpen);
  expect(open.flatMap(({ evidence }) => evidence)).toEqual(reasons);
});

test.each([
  ['an acronym', papers('Simpósio de Lagoas (SILA 2019)', 'Pond Symposium (SILA)')],
  ['an ISSN', [work('a', { issn: '1234-5679' }), work('b', { journal: 'Reed Review', issn: '1234-5679' })]],
  ['all but a society', articles('Transactions on Pond Design', 'ACM Transactions on Pond Design')],
  ['all but the year', papers('Reed Days', 'Reed Days 2020', 'Reed Days 2021')],
])('titles that share %s make no question', (_, entries) => {
  expect(findVenues(worksOf(entries), {}, true).questions()).toEqual([]);
});

test('the owner can type the name of a joined venue', () => {
  const works = worksOf(articles('Logica Paludis Nova', 'Logica Paludus Nova'));
  const settings = joiningSettings(findVenues(works, {}, true).questions()[0], 'Marsh Logic');
  const { nameOf } = findVenues(works, answered({}, { settings }), true);
  expect(works.map(typedVenue).map(nameOf)).toEqual(['Marsh Logic', 'Marsh Logic']);
});

test('a later "Two venues" does not repeat an earlier "One venue"', () => {
  const works = worksOf(articles('Logica Paludis Nova', 'Logica Paludus Nova', 'Logica Paludis Nova: Mud and Agents'));
  const aliases = { 'Logica Paludis Nova': ['Logica Paludus Nova'] };
  const [question] = findVenues(works, aliases, true).questions();
  const { nameOf } = findVenues(works, answered({}, question.answers.at(-1)), true);
  expect(new Set(works.map(typedVenue).map(nameOf)).size).toBe(3);
});

test.each([
  [['Proc. of the 5th Silt Symposium'], 'Proc. of the 5th Silt Symposium'],
  [['Mud in Motion: 5th Silt Symposium (SYST)', '6th Silt Symposium (SYST)'], 'Silt Symposium (SYST)'],
  [
    ['5th Symposium on Silt, Mud and Reeds', '6th Symposium on Silt, Mud and Reeds'],
    'Symposium on Silt, Mud and Reeds',
  ],
])('the page of %j is headed %s', (titles, heading) => {
  const { nameOf, headingOf } = findVenues(worksOf(papers(...titles)), {}, true);
  expect(headingOf(nameOf(titles[0]))).toBe(heading);
});
