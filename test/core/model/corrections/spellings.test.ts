import { describe, expect, test } from 'vitest';
import { toBibtex } from '../../../../src/core/format/export/bibtex.js';
import { invertedName } from '../../../../src/core/model/names/name.js';
import { plainText } from '../../../../src/core/text/rich.js';
import { catalogFrom } from '../../../../src/site/load/catalog.js';
import { entry, workspaceWith } from '../../../support/library.js';

function corrected(fields, corrections, type) {
  const workspace = workspaceWith({ corrections });
  const content = entry('a', { title: 'A', ...fields }, type);
  const [work] = catalogFrom([{ name: 'test.bib', content }], workspace).publications;
  return { work, problems: workspace.problems.all };
}

describe('names', () => {
  test.each([
    ['Quilfeather, Nora and Roe, Bo', { 'Nora Quilfeather': 'Nora Quillfeather' }, 'Quillfeather, Nora; Roe, Bo'],
    ['M{\\"u}ller, J.Q.', { 'J. Q. Müller': 'Jo Müller' }, 'Müller, Jo'],
    ['Poe, A. and Ann Po', { 'Poe, A.': 'Ann Poe', 'Ann Po': 'Ann Poe' }, 'Poe, Ann; Poe, Ann'],
    ['Ana Garcia Paz', { 'Ana Garcia Paz': 'Garcia Paz, Ana' }, 'Garcia Paz, Ana'],
    ['Garcia Paz, A.', { 'A. Garcia Paz': 'Ana García Paz' }, 'García Paz, Ana'],
    ['{Pond Grup}', { 'Pond Grup': 'Pond and Reed Group' }, 'Pond and Reed Group'],
    ['{Ann Poe}', { 'Ann Poe': 'Poe, Ann' }, 'Poe, Ann'],
    ['Ann Poe Bo Roe', { 'Ann Poe Bo Roe': 'Ann Poe and Bo Roe' }, 'Poe, Ann; Roe, Bo'],
    ['Poe, A.', { 'A. Poe': 'An Poe', 'An Poe': 'Ann Poe' }, 'Poe, Ann'],
    ['Poe, A. and Roe, B.', { 'A. Poe': 'B. Roe', 'B. Roe': 'A. Poe' }, 'Roe, B.; Poe, A.'],
    ['Novak, J. and Novák, J. and Novak, Jan', { 'J. Novak': 'J. Nowak' }, 'Nowak, J.; Novák, J.; Novak, Jan'],
  ])('%s with %j', (author, names, expected) => {
    const { work, problems } = corrected({ author }, { names });
    expect(work.authors.names.map(invertedName).join('; ')).toBe(expected);
    expect(problems).toEqual([]);
  });

  test('keep their marks and "and others", and are respelled among editors and in exports', () => {
    const { work } = corrected({ author: 'Po*, Ann and others', editor: 'Ann Po' }, { names: { 'Ann Po': 'Ann Poe' } });
    expect(work.authors).toMatchObject({ names: [{ family: 'Poe', marks: ['*'] }], hasOthers: true });
    expect(toBibtex(work)).toMatch(/author = \{Poe, Ann and others\},\n {2}editor = \{Poe, Ann\}/);
  });
});

describe('venues', () => {
  test.each([
    ['article', { journal: 'MUD LETERS.' }, 'Mud Leters'],
    ['article', { journaltitle: 'Mud \\& Leters' }, 'Mud & Leters'],
    ['phdthesis', { school: 'Mud Leters' }, 'Mud Leters'],
    ['incollection', { booktitle: 'Mud', booksubtitle: 'Leters' }, 'Mud: Leters'],
    ['inproceedings', { booktitle: 'In: Mud Leters' }, 'Mud Leters'],
    ['inproceedings', { booktitle: 'Mud Leters Workshop, Paris, France, May 4-6, 2020' }, 'Mud Leters Workshop'],
  ])('of @%s with %j', (type, fields, shown) => {
    const { work, problems } = corrected(fields, { venues: { [shown]: 'Mud & Silt' } }, type);
    expect([plainText(work.venue), problems]).toEqual(['Mud & Silt', []]);
    expect(toBibtex(work)).not.toMatch(/leters/i);
  });

  test('leave a longer name alone, and warn with the nearest one', () => {
    const { work, problems } = corrected({ journal: 'Mud Letters B' }, { venues: { 'Mud Letters': 'X' } });
    expect(plainText(work.venue)).toBe('Mud Letters B');
    expect(problems).toMatchObject([{ code: 'unmatched-correction', fix: expect.stringContaining('"Mud Letters B"') }]);
  });
});

test.each([
  ['myown, ML, HTML', { myown: null, ml: 'machine learning' }, ['machine learning', 'HTML']],
  ['ML; machine learning', { ML: 'machine learning' }, ['machine learning']],
  ['rats', { rats: 'Rats, Wistar' }, ['Rats, Wistar']],
  ['RD, 5\\% silt', { RD: 'R&D' }, ['R&D', '5% silt']],
  ['myown', { myown: null }, []],
  ['prototype, silt', { prototype: null }, ['silt']],
  [
    'Mathematics - Combinatorics, Algebraic Combinatorics',
    { Combinatorics: 'Counting' },
    ['Counting', 'Algebraic Combinatorics'],
  ],
])('the keywords %s with %j', (typed, keywords, expected) => {
  const { work, problems } = corrected({ keywords: typed }, { keywords });
  expect([work.keywords, problems]).toEqual([expected, []]);
});

test.each([
  ['arXiv', 'is a preprint server'],
  ['Archive of Mud', 'matches no entry'],
])('beside a preprint, a new spelling for the venue %j gets the warning %j', (from, message) => {
  const { work, problems } = corrected({ journal: 'arXiv:2101.00001' }, { venues: { [from]: 'Preprints' } });
  expect(plainText(work.venue)).toBe('arXiv');
  expect(problems).toMatchObject([{ code: 'unmatched-correction', message: expect.stringContaining(message) }]);
});
