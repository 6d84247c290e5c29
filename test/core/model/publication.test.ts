import { expect, test } from 'vitest';
import { isoText } from '../../../src/core/model/dates.js';
import { catalogFrom } from '../../../src/site/load/catalog.js';
import { runChecks } from '../../../src/site/load/checks.js';
import { entry, readBib, workspaceWith } from '../../support/library.js';

test.each([
  ...['3', '03', 'Mar.', 'MARCH', 'M\\"arz', 'mars', 'marzo', 'março', 'maart', 'марта', '3月'].map((month) => [
    { year: 2020, month },
    '2020-03',
  ]),
  ...['août', 'Aug', 'ago.'].map((month) => [{ year: 2020, month }, '2020-08']),
  [{ year: 2020, month: 'juil.' }, '2020-07'],
  [{ year: 2020, month: '10~January' }, '2020-01-10'],
  [{ year: 2020, month: 'Feb', day: '30' }, '2020-02'],
  [{ year: 2020, month: 'Nov/Dec' }, '2020-11/2020-12'],
  [{ year: 2020, month: 'Spring' }, '2020'],
  [{ year: '1986/87' }, '1986/1987'],
  [{ year: '2020a' }, '2020'],
  [{ date: '2019-12-30/2020-01-02' }, '2019-12-30/2020-01-02'],
  [{ date: '1988/' }, '1988'],
  [{ date: '2020-05~' }, '2020-05'],
  [{ date: '2020/05/12' }, '2020-05-12'],
  [{ date: '12.05.2020' }, '2020-05-12'],
  [{ date: '15 March 2020' }, '2020-03-15'],
])('%j is %s', (fields, expected) => {
  const {
    first: { date },
    codes,
  } = readBib(entry('k', fields));
  expect([date, date.end].filter(Boolean).map(isoText).join('/')).toBe(expected);
  expect(codes).toEqual([]);
});

test.each([
  [{ year: 'In Press' }, 'inPress', true],
  [{ year: 'to appear' }, 'forthcoming', true],
  [{ year: 'eingereicht' }, 'submitted', true],
  [{ note: 'Under review at a journal' }, 'underReview', true],
  [{ year: 2024, pubstate: 'inpreparation' }, 'inPreparation', true],
  [{ year: '2016, accepted' }, 'accepted', false],
])('%j has the status %s', (fields, status, claimsPending) =>
  expect(readBib(entry('k', fields)).first).toMatchObject({ status, claimsPending }),
);

test.each([
  ['article', { journal: 'arXiv preprint arXiv:2001.00001' }, 'preprint', '2001.00001'],
  ['article', { journal: 'CoRR', volume: 'abs/2001.00001' }, 'preprint', '2001.00001'],
  ['article', { journal: 'bioRxiv' }, 'preprint', undefined],
  ['misc', { eprint: 'math/0211159' }, 'preprint', 'math/0211159'],
  ['article', { journal: 'Corros. Sci.', eprint: '2001.00001' }, 'article', '2001.00001'],
  ['masterthesis', {}, 'thesis', undefined],
  ['gadget', {}, 'other', undefined],
])('@%s with %j is a %s', (type, fields, kind, arxiv) =>
  expect(readBib(entry('k', fields, type)).first).toMatchObject({ kind, arxiv }),
);

test.each([['a, b'], ['a; b'], ['a\nb'], ['{a; b}']])('keywords %j', (keywords) =>
  expect(readBib(entry('k', { keywords })).first.keywords).toEqual(['a', 'b']),
);

const SOUND = {
  author: 'Doe, Jane',
  title: 'Silt',
  journal: 'Mud',
  year: 2020,
  abstract: 'Wet.',
  pages: '1234--56',
  isbn: '978-0-306-40615-7',
  issn: '0378-5955',
};

test.each([
  [entry('k', SOUND), []],
  [entry('k', { ...SOUND, journal: '' }), ['missing-field']],
  [entry('k', { author: 'A B', title: 'T', date: 2020, abstract: 'x' }, 'online'), ['missing-field']],
  [entry('k', { ...SOUND, school: 'X' }), ['foreign-field']],
  [entry('k', { ...SOUND, volmue: '1' }), ['misspelt-field']],
  [entry('k', SOUND).replace('year', 'year = 1, year'), ['repeated-field']],
  [entry('k', { ...SOUND, pages: '90--12' }), ['reversed-pages']],
  [entry('k', { ...SOUND, crossref: 'gone' }), ['dangling-crossref']],
  [entry('k', SOUND).replace('{Mud}', 'mud'), ['undefined-string']],
  [
    entry('k', { ...SOUND, doi: '11.5/x', isbn: '978-0-306-40615-8', issn: '0378-595' }),
    ['bad-doi', 'bad-isbn', 'bad-issn'],
  ],
  [entry('k', { ...SOUND, pdf: 'gone.pdf' }), ['missing-attachment']],
  [entry('k', SOUND) + entry('l', { ...SOUND, title: '{S}ILT.' }), ['probable-duplicate']],
  [
    entry('k', { ...SOUND, doi: '10.5555/A' }) + entry('l', { ...SOUND, title: 'B', doi: '10.5555/a' }),
    ['repeated-doi'],
  ],
  [entry('k', SOUND) + entry('l', { ...SOUND, title: 'B', author: 'J. Doe' }), ['name-variants']],
  [entry('k', { ...SOUND, abstract: '' }), ['not-for-scholar']],
  [entry('k', SOUND, 'artcle'), ['unknown-type']],
])('check %#', (text, codes) => {
  const workspace = workspaceWith();
  runChecks(catalogFrom([{ name: 'test.bib', content: text }], workspace), workspace);
  expect(workspace.problems.all.map(({ code }) => code)).toEqual(codes);
  for (const diagnostic of workspace.problems.all)
    expect(diagnostic).toMatchObject({ line: expect.any(Number), fix: expect.any(String) });
});
