import { describe, expect, test } from 'vitest';
import { fullName } from '../../../src/core/model/names/name.js';
import { nameFromText } from '../../../src/core/tidy/people/aliases.js';
import { People } from '../../../src/core/tidy/people/people.js';
import { entry, readBib } from '../../support/library.js';

const r = String.raw;
const read = (author, more = {}) => readBib(entry('k', { author, ...more }));
const split = ({ names }) =>
  names.map((name) => [name.given, name.particle, name.family, name.suffix].join('|')).join('; ');

test.each([
  [r`Charles Louis de la Vall{\'e}e Poussin`, 'Charles Louis|de la|Vallée Poussin|'],
  ['De la Cruz, Ana AND {van Gogh}, V.', 'Ana|De la|Cruz|; V.||van Gogh|'],
  [r`{\'E}mile Zola and Élodie Anne Roy`, 'Émile||Zola|; Élodie Anne||Roy|'],
  [r`Fran\c cois Ba\~nos and \L ukasz H\o egh`, 'François||Baños|; Łukasz||Høegh|'],
  ['Yong-il Kim', 'Yong-il||Kim|'],
  [
    'Martin Luther King Jr. and Ford, Henry, III and Stahl II, Dale O',
    'Martin Luther||King|Jr.; Henry||Ford|III; Dale O||Stahl|II',
  ],
  ['García Márquez, Gabriel José', 'Gabriel José||García Márquez|'],
  [r`Garc{\'\i}a Roble, Ana Luz and Rick Roe`, 'Ana Luz||García Roble|; Rick||Roe|'],
  ['Núñez Roble, Ana Luz and Rick Roe', 'Ana Luz||Núñez Roble|; Rick||Roe|'],
  ['Van Poe, Ann Bo and Rick Roe', 'Ann Bo||Van Poe|; Rick||Roe|'],
  ['{Poe Roe}, Ann Bo and Cy Doe', 'Ann Bo||Poe Roe|; Cy||Doe|'],
  ['Smith JA and Lee K', 'J. A.||Smith|; K.||Lee|'],
  ['Wei XU and Jun LI', 'Wei||XU|; Jun||LI|'],
  ['Иванов И. И. and 霧島 葵', 'И. И.||Иванов|; 葵||霧島|'],
  ['Wei Wang 0001 and Sofi&#232;ne Tahar', 'Wei||Wang|; Sofiène||Tahar|'],
  [
    'The Pond Collaboration and Collaboration, MUD and {Barnes and Noble}',
    '||The Pond Collaboration|; ||MUD Collaboration|; ||Barnes and Noble|',
  ],
  [r`\ifmmode \check{S}\else \v{S}\fi{}ma, L.`, 'L.||Šma|'],
])('%s', (author, expected) => {
  const { first, codes } = read(author);
  expect(split(first.authors)).toBe(expected);
  expect(codes).toEqual([]);
});

test.each([
  ['Jane Doe, Rick Roe, and Ann Poe', 'Jane Doe; Rick Roe; Ann Poe'],
  ['Jane Doe, Rick Roe and Ann Poe', 'Jane Doe; Rick Roe; Ann Poe'],
  ['J. Doe, R. Roe', 'J. Doe; R. Roe'],
  ['Doe, J., Roe, R.S., Poe, A.', 'J. Doe; R.S. Roe; A. Poe'],
  ['Doe, Jane; Roe, Rick', 'Jane Doe; Rick Roe'],
  ['Doe J, Roe RS, Poe A', 'J. Doe; R. S. Roe; A. Poe'],
  ['欧阳星河，王小明，李雷', '欧阳星河; 王小明; 李雷'],
])('%s is split, with a warning', (author, expected) => {
  const { first, codes } = read(author);
  expect(first.authors.names.map((name) => fullName(name)).join('; ')).toBe(expected);
  expect(codes).toEqual(['name-separator']);
});

test('marks are kept apart from the name', () => {
  const { names } = read(r`Doe$^{*\dagger}$, Jane and Roe\textsuperscript{1,2}, Rick and Ann Poe# and Bo Li`, {
    'author+an': '4=corresponding',
  }).first.authors;
  expect(names.map((name) => [fullName(name), ...name.marks])).toEqual([
    ['Jane Doe', '*', '†'],
    ['Rick Roe', '1', '2'],
    ['Ann Poe', '#'],
    ['Bo Li', 'corresponding'],
  ]);
});

test('"et al." is "and others"', () =>
  expect(read('J. Doe et al.').first.authors).toMatchObject({ hasOthers: true, names: [{ family: 'Doe' }] }));

test('4,000 authors', () => {
  expect(read(Array.from({ length: 4000 }, (_, n) => `Name${n}, A.`).join(' and ')).first.authors.names).toHaveLength(
    4000,
  );
});

describe('people', () => {
  test.each([
    ['Jane Q. Doe', 'Doe, J.', true],
    ['Jane Q. Doe', 'Doe, JQ', true],
    ['Jane Q. Doe', 'Jane Doe', true],
    ['Jane Q. Doe', 'John Doe', false],
    ['Jane Q. Doe', 'Jane R. Doe', false],
    ['Jane Q. Doe', 'Janet Doe', false],
    ['Lukasz Muller', 'Müller, Łukasz', true],
    ['María García López', 'García López, M.', true],
    ['Jan van der Berg', 'Van Der Berg, J.', true],
    ['Xiao-Ming Wang', 'Xiaoming Wang', true],
    ['Xiao-Ming Wang', 'Xiao Wang', false],
    ['欧阳星河', '欧阳, 星河', true],
  ])('%s and %s: %s', (me, other, same) => expect(new People([]).matcher([me])(nameFromText(other))).toBe(same));

  const persons = (authors, aliases) =>
    new People(readBib(authors.map((author, n) => entry(`k${n}`, { author })).join('')).publications, aliases)
      .all()
      .map(({ name }) => fullName(name))
      .sort();

  test('variants merge when that is unambiguous', () =>
    expect(persons(['Doe, J.', 'Jane Doe', 'Jane Q. Döe'])).toEqual(['Jane Q. Döe']));
  test('an initial that fits two stays apart', () =>
    expect(persons(['Doe, J.', 'Jane Doe', 'John Doe'])).toHaveLength(3));
  test('co-authors are two people', () => expect(persons(['J. Wang and Jun Wang'])).toHaveLength(2));
  test('aliases settle the rest', () => {
    expect(persons(['Doe, J.', 'Jane Doe', 'John Doe', 'Jane Roe'], { 'Jane Doe': ['J. Doe', 'Jane Roe'] })).toEqual([
      'Jane Doe',
      'John Doe',
    ]);
  });
});
