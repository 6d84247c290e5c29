import { describe, expect, test } from 'vitest';
import { fullName } from '../../../src/core/model/names/name.js';
import { nameFromText } from '../../../src/core/tidy/people/aliases.js';
import { fits } from '../../../src/core/tidy/people/forms.js';
import { People } from '../../../src/core/tidy/people/people.js';
import { allOf, site } from '../../support/library.js';
import { byAuthors, notesOf, tidied, times, work } from './support.js';

const namesOf = ({ people }) =>
  people
    .all()
    .map(({ name }) => fullName(name))
    .sort();
const peopleIn = (authors, options) => namesOf(tidied(byAuthors(authors), options));

/** Works by others, so that nobody is the owner. */
const OTHERS = Array.from({ length: 12 }, (_, n) => work(`o${n}`, { author: `{Pond Survey ${n}}` }));
const isJoined = (works) => {
  const { people, publications } = tidied([...works, ...OTHERS]);
  const [first, last] = [0, works.length - 1].map((at) => publications[at]);
  return people.personOf(first.authors.names[0], first) === people.personOf(last.authors.names[0], last);
};
const beside = (usual, other, coauthors = '') =>
  isJoined(byAuthors([...times(4, usual), other].map((name) => name + coauthors)));
const TEAM = ' and Odo Brask and Pia Harl';

const NEAR_NAMES = [
  ['Mara De Quillon', 'M. DeQuillon'],
  ['Mara Quillon', 'Mara Quilon'],
  ['Mara Quillon', 'Mara Qiullon'],
  ['Mara Quillon', 'Mara Quillom'],
  ['Mara Quillon', 'Quillon Mara'],
  ['Mara Köhlwitz', 'M. Koehlwitz'],
  ['Mara van Quillon', 'Mara Quillon'],
  ['Mara van Quillon', 'M. Quillon'],
  ['Mara Quillon Juncal', 'Mara Quillon'],
  ['Mara Quillon', 'Mara Quillon-Juncal'],
  ['Mara Luz Sol do Quillon', 'Mara S. do Quillon'],
  ['Mara F. Y. Quillon', 'Mara Y. F. Quillon'],
  ['Mara F. Quillon', 'F. M. Quillon'],
  ['Clara Mara Quillon', 'Mara Quillon'],
  ['Mara Gerda Quillon', 'Mg Quillon'],
  ['Marianne Quillon', 'Mariane Quillon'],
  ['Mara Quillon', 'Mara Quillona'],
  ['Ivo Prudovsky', 'Ivo Prudovskiy'],
  ['Thea Quillon', 'Th. Quillon'],
  ['Mara Quillon–Juncal', 'M. Quillon-Juncal'],
];

describe('the owner', () => {
  test.each([
    ...NEAR_NAMES,
    ['C. M. Quillon', 'M. Quillon'],
    ['Mara S. Quillon', 'Mara T. Quillon'],
    ['Yang Lin', 'Lin Yang'],
  ])('%s is also %s, and highlighted there', (usual, other) => {
    const catalog = tidied(byAuthors([...times(4, usual), other]));
    expect(namesOf(catalog)).toEqual([usual]);
    expect(catalog.people.matcher([usual])(catalog.publications[4].authors.names[0])).toBe(true);
  });

  test.each([
    ['Mara Quillon', 'Mira Quillon'],
    ['Mara Quillon', 'Mara Guillon'],
    ['Mara Quillon', 'Milo Quilon'],
    ['Mara Quillon', 'Clara Quillon'],
    ['Kirsten Quillon', 'Kristen Quillon'],
    ['Michael Quillon', 'Mike Quillon'],
    ['Odo Brask Jr.', 'Odo Brask Sr.'],
    ['Wei Zhuang', 'Wei Zhang'],
    ['A. Novikov', 'A. Novikova'],
  ])('%s is not %s', (usual, other) => expect(peopleIn([...times(4, usual), other])).toHaveLength(2));

  test('is found under an initial and a common name, even if that is the usual spelling', () => {
    const coauthors = [...'ABCDEFGH'].map((letter) => `Y. Wang and ${letter}. Wang`);
    expect(peopleIn(['Yelva Wang', ...coauthors])).not.toContain('Y. Wang');
  });

  test('is not their co-author', () =>
    expect(peopleIn([...times(4, 'Mara Quillon'), 'Mara Quillon and Mara Quilon'])).toHaveLength(2));

  test('is not split by one record that names them twice', () =>
    expect(
      peopleIn([...times(9, 'Mara Quillon'), ...times(6, 'Mara F. Quillon'), 'Mara Quillon and Mara F. Quillon']),
    ).toEqual(['Mara Quillon']));
});

describe('anyone else', () => {
  test.each([
    ...NEAR_NAMES,
    ['Michael Quillon', 'Mike Quillon'],
    ['Christoph Quillon', 'Chris Quillon'],
    ['Michael Quillon', 'Micheal Quillon'],
  ])('%s is also %s, with the same co-authors', (usual, other) => expect(beside(usual, other, TEAM)).toBe(true));

  test.each([
    ['Mara Quillon', 'Mara Quillom'],
    ['Mara Quillon', 'Quillon Mara'],
    ['Clara Mara Quillon', 'Mara Quillon'],
    ['Wei Li', 'W. Li'],
  ])('%s is not %s, with other co-authors', (usual, other) =>
    expect(isJoined(byAuthors([...times(2, usual + TEAM), `${other} and Sol Dunnet`]))).toBe(false),
  );

  test.each([
    ['Christian Quillon', 'Christina Quillon'],
    ['Daniel Quillon', 'Daniela Quillon'],
    ['Xiaoming Quillon', 'Xiaoning Quillon'],
    ['Jian Quillon', 'Jianhua Quillon'],
    ['Mara S. Quillon', 'Mara T. Quillon'],
    ['Clara M. Quillon', 'Mara Quillon'],
    ['Mara Sol Quillon', 'Mara Luz Quillon'],
    ['Yumiko Quillon', 'Yu Quillon'],
    ['Mara De Quillon', 'Odo DeQuillon'],
    ['Mara S. Quillon', 'Mara S. Quillon A. B. Fen C. D. Dunnet E. Reed'],
  ])('%s is not %s, even with the same co-authors', (usual, other) => expect(beside(usual, other, TEAM)).toBe(false));
});

describe('an initial', () => {
  const MANY = Array.from({ length: 60 }, (_, n) => `Name${n}, A.`).join(' and ');

  test.each([
    ['the one person whom it fits', {}, true],
    ['a few years away', { year: 2008 }, true],
    ['nobody decades away', { year: 1995 }, false],
    ['decades away, with the same co-authors', { year: 1995, author: `T. Wendel${TEAM}` }, true],
    ['nobody from a long author list', { author: `T. Wendel and ${MANY}` }, false],
  ])('joins %s', (_, fields, expected) =>
    expect(isJoined([work('a', { author: `Tavi Wendel${TEAM}` }), work('b', { author: 'T. Wendel', ...fields })])).toBe(
      expected,
    ),
  );

  test('joins nobody where many bear the family name', () => {
    const namesakes = [...'ABCDEFG'].map((letter) => work(letter, { author: `${letter}. Wendel` }));
    expect(isJoined([work('a', { author: 'Tavi Wendel' }), ...namesakes, work('b', { author: 'T. Wendel' })])).toBe(
      false,
    );
  });

  test.each([
    ['T. Wendel', 'Odo Brask', false],
    ['T. Wendel', 'Odo Brask and Pia Harl', true],
    ['Tavi Wendel', 'Odo Brask', true],
  ])('among the works of Odo Brask, %s with %s is Tavi Wendel-Juncal: %s', (name, coauthors, isSo) => {
    const theirs = [...times(6, 'Tavi Wendel-Juncal'), name].map((one) => `${one} and ${coauthors}`);
    expect(peopleIn([...theirs, ...times(20, 'Odo Brask')]).includes(name)).toBe(!isSo);
  });

  test('with half a family name is still the owner', () =>
    expect(peopleIn([...times(6, 'Tavi Wendel-Juncal'), 'T. Wendel'])).toEqual(['Tavi Wendel-Juncal']));

  const HUS = [
    ...times(3, `Yorick Hu${TEAM}`),
    ...times(3, 'Yelva Hu and Sol Dunnet'),
    `Y. Hu${TEAM}`,
    'Y. Hu and S. Dunnet',
    'Y. Hu',
  ];

  test('goes, work by work, to the namesake with the same co-authors', async () => {
    const { page } = await site({ 'bib/a.bib': byAuthors(HUS).join('') }, { me: 'Yorick Hu' });
    const shown = (key) => /class="(bib-name[^"]*)" href="[./]*author\/(.*?)\//.exec(page(`pub/${key}/`)).slice(1);
    expect(['k6', 'k7', 'k8'].map(shown)).toEqual([
      ['bib-name bib-me', 'yorick-hu'],
      ['bib-name', 'yelva-hu'],
      ['bib-name bib-me', 'y-hu'],
    ]);
    expect(allOf(page('author/yelva-hu/'), /data-key="(.*?)"/g).sort()).toEqual(['k3', 'k4', 'k5', 'k7']);
  });

  test('leaves a person to the co-author who fits better', () =>
    expect(peopleIn([...times(5, 'Ivo Fenmoor'), 'I. Fenmoor and I. P. Fenmoor', 'I. P. Fenmoor'])).toEqual([
      'I. P. Fenmoor',
      'Ivo Fenmoor',
    ]));

  test('does not lead from one given name to another', () =>
    expect(peopleIn([...times(4, 'Jane Doe'), 'J. Doe', 'John Doe'])).toEqual(['Jane Doe', 'John Doe']));
});

test.each([
  [[...times(3, 'Mara Quillon'), 'Mara Sol Quillon'], 'Mara Quillon'],
  [[...times(6, 'M. Quillon'), 'Mara Sol Quillon'], 'Mara Sol Quillon'],
  [[...times(6, 'Mg Quillon'), 'Mara Gerda Quillon'], 'Mara Gerda Quillon'],
  [[...times(6, 'M. Quillon'), 'Mara Quilon'], 'M. Quillon'],
  [[...times(6, 'M. Quillon'), 'Mara Fenmoor Quillon', 'Ivo Fenmoor'], 'M. Quillon'],
  [['Mara S Quillon', 'Mara S Quillon', 'Mara S. Quillon'], 'Mara S. Quillon'],
  [[...times(3, 'Mara Kohlwitz'), 'Mara Köhlwitz'], 'Mara Köhlwitz'],
])('the page of %j is headed %s', (authors, name) => expect(peopleIn(authors)).toContain(name));

describe('another script, where the letters alone do not tell', () => {
  const LATIN = ['Odo Brask', 'Pia Harl', 'Sol Dunnet', 'Una Tellwick'].map((other) => `Mira Toulvina and ${other}`);
  const RUSSIAN = ['Жорвин, О.', 'Кальмова, У.', 'Пельзин, И.'].map((other) => `Тульвина, Мира and ${other}`);
  const inRussian = (authors, fields) => authors.map((author, n) => work(`r${n}`, { author, ...fields }));

  test.each([
    ['two names divide the works', inRussian(RUSSIAN), true],
    ['the one has only initials', inRussian(RUSSIAN.map((authors) => authors.replace('Мира', 'М.'))), true],
    ['author_en pairs them', inRussian([RUSSIAN[0]], { author_en: 'Mira Toulvina and Oleg Zhorvin' }), true],
    ['a name gives both', [work('b', { author: 'Toulvina, Mira (Тульвина, Мира)' }), ...inRussian([RUSSIAN[0]])], true],
    ['two works are too few', inRussian(RUSSIAN.slice(1)), false],
    ['two are on all of them', inRussian(times(3, RUSSIAN[0])), false],
    ['they are translations', inRussian(RUSSIAN, { translator: 'Mira Toulvina' }), false],
  ])('%s', (_, works, expected) => {
    const { people } = tidied([...byAuthors(LATIN), ...works]);
    expect(people.matcher(['Mira Toulvina'])(nameFromText(works.at(-1).match(/Тульвина, [^ ]+/)[0]))).toBe(expected);
  });
});

describe('a broken list', () => {
  const shown = (author, options) => {
    const catalog = tidied(byAuthors([author, 'Odo Brask and Mara Quillon', 'C. Pereira']), options);
    const { names } = catalog.tidied.shown(catalog.publications[0]).authors;
    return names.map((name) => `${name.family}/${name.given}${name.native ? `/${name.native}` : ''}`).join('; ');
  };

  test.each([
    'Odo Brask Mara Quillon',
    'Odo Brask y Mara Quillon',
    'Odo Braskand Mara Quillon',
    'Odo Brask andMara Quillon',
    'Odo BraskandMara Quillon',
    'Brask, Odo Quillon, Mara',
    'Brask, Odoand Quillon, Mara',
    '{Brask, Odo} and {Quillon Mara}',
    'Odo Brask and Mara Quillon and Brask, Odo and Quillon, Mara',
  ])('%s is two people', (author) => expect(shown(author)).toBe('Brask/Odo; Quillon/Mara'));

  test.each([
    ['O. Brask U. Tellwick', 'Brask/O.; Tellwick/U.'],
    ['{Brask, Odo} and {Harl, Pia} and {Pond Survey}', 'Brask/Odo; Harl/Pia; Pond Survey/'],
    ['Odo Brask (ed.)', 'Brask/Odo/ed.'],
    ['Brask (dir.), Odo', 'Brask/Odo/dir.'],
    ['Quillon, Mara [presenter]', 'Quillon/Mara/presenter'],
    ['Brask O. R. Tellwick', 'Tellwick/Brask O. R.'],
    ['Brask, O. R. Quillon, M. S.', 'Brask/O. R.; Quillon/M. S.'],
    ['Xiaolan (Lily) Zhou', 'Zhou/Xiaolan (Lily)'],
    ['Brask, Odo, R.', 'Brask/Odo R.'],
    ['Brask, Filho, R.', 'Brask/R.'],
    ['Odo Brask y Harl', 'Harl/Odo Brask'],
    ['Odo Brask Costa Pereira', 'Pereira/Odo Brask Costa'],
    ['Clara Sol Mara Quillon', 'Quillon/Clara Sol Mara'],
    ['{Mudworks, Berlin}', 'Mudworks, Berlin/'],
    ['Wei Li and Odo Brask and Wei Li', 'Li/Wei; Brask/Odo; Li/Wei'],
  ])('%s is read as %s', (author, expected) => expect(shown(author)).toBe(expected));

  test('stays as typed where people are not tidied', () =>
    expect(shown('Odo Brask Mara Quillon', { tidy: { people: false } })).toBe('Quillon/Odo Brask Mara'));

  test('is explained', () =>
    expect(notesOf(tidied(byAuthors(['Odo Brask Mara Quillon', 'Odo Brask', 'Mara Quillon'])))).toMatchObject([
      { code: 'guess-authors', line: 2, message: 'these names are read as "Odo Brask", "Mara Quillon"' },
    ]));
});

const TYPO = [...times(4, 'Mara Quillon'), 'Mara Quillom'];

test('a join is explained', () =>
  expect(notesOf(tidied(byAuthors(TYPO))).at(-1)).toMatchObject({
    code: 'guess-person',
    message: expect.stringMatching(
      /^"Mara Quillom" is treated as "Mara Quillon" \(a typo in the family name, .*5 of 5 works\)$/,
    ),
    fix: 'if they are different people, set aliases: {Mara Quillon: [], Mara Quillom: []}',
  }));

test.each([
  [TYPO, { tidy: { people: false } }],
  [TYPO, { aliases: { 'Mara Quillon': [], 'Mara Quillom': [] } }],
  [['Mara Quillon', 'M. Quillon'], { members: [{ name: 'Mara Quillon' }, { name: 'Milo Quillon' }] }],
])('%j are two under %j', (authors, options) => expect(peopleIn(authors, options)).toHaveLength(2));

const FORMER = { 'Ines Ashgrove': ['Ines Fernleigh', 'I. Reed'] };

test.each([
  ['Ines Ashgrove', 'Fernleigh, I.', true],
  ['Ines Ashgrove', 'Ines M. Fernleigh', true],
  ['Ines Ashgrove', 'Osk Fernleigh', false],
  ['Ines Ashgrove', 'Ivo Reed', false],
  ['Mara Koehlwitz', 'M. Köhlwitz', true],
  ['Mara Köhlwitz', 'Mara Koehlwitz', true],
  ['Mara Kohlwitz', 'Mara Koehlwitz', false],
])('me %s and %s: %s', (me, other, same) =>
  expect(new People([], FORMER).matcher([me])(nameFromText(other))).toBe(same),
);

test("a former name's initial joins the page, unless it fits someone else", () => {
  const authors = ['Ines Ashgrove', 'I. Fernleigh'];
  expect(peopleIn(authors, { aliases: FORMER })).toEqual(['Ines Ashgrove']);
  expect(peopleIn([...authors, 'Ivo Fernleigh'], { aliases: FORMER })).toContain('I. Fernleigh');
});

test.each([
  [{ 'Ann Poe': ['Ann Roe'], 'Ann Roe': ['Ann Doe'] }, ['Ann Poe']],
  [{ 'Ann Roe': ['Ann Poe'], 'Ann Poe': ['Ann Roe'] }, ['Ann Doe', 'Ann Poe']],
])('the aliases %j leave %j', (aliases, names) =>
  expect(peopleIn(['Ann Poe', 'Ann Roe', 'Ann Doe'], { aliases })).toEqual(names),
);

test.each([
  ['mara-sol-quillon', 'mara-quillon'],
  ['ivo-cm-dorrel', 'ivo-c-m-dorrel'],
  ['odo-brask-dir', 'odo-brask'],
  ['tavi-wendel', ''],
])('the former page of %s leads to %j', async (former, now) => {
  const far = [...Array.from({ length: 60 }, (_, n) => `Name${n}, A.`), 'Wendel, Tavi'].join(' and ');
  const authors = [
    ...times(4, 'Mara Quillon'),
    'Mara Sol Quillon',
    'Dorrel, Ivo CM',
    'Brask (dir.), Odo',
    'T. Wendel',
    far,
  ];
  const { page } = await site({ 'bib/a.bib': byAuthors(authors).join('') });
  expect(page(`author/${former}/`)).toContain(`url=../../author/${now && `${now}/`}"`);
});

test('a stray sign does not name a page, as an accent does', () => {
  expect(peopleIn([...times(2, 'Mara Quillon'), 'Quillon, Mara ‘'])).toEqual(['Mara Quillon']);
  expect(peopleIn([...times(2, 'Mara Quillon'), 'Quillon, Mára'])).toEqual(['Mára Quillon']);
});

test.each([
  ['Luiz Eduardo Quillon', true],
  ['Luiz Eduardo Eduardo Quillon', false],
])('%s is the full name with a middle name left out: %s', (other, isSo) =>
  expect(fits(nameFromText(other), nameFromText('Luiz Paulo Eduardo Quillon'))).toBe(isSo),
);

test('an initial that was taken for one person is no bridge to another', () => {
  const names = [...times(4, 'Maribel Dorrel Arenas'), 'M. Dorrel', ...times(2, 'Mario Dorrel Valdez')];
  expect(peopleIn(names.map((name) => name + TEAM))).toEqual(
    expect.arrayContaining(['Maribel Dorrel Arenas', 'Mario Dorrel Valdez']),
  );
});

test('a used middle name heads the page, though initials are commoner', () =>
  expect(peopleIn([...times(3, 'C. M. Quillon'), ...times(2, 'C. Mara Quillon')])).toEqual(['C. Mara Quillon']));

test.each([
  ['Тульвина, Ю. А.', true],
  ['Тульвина, Мира', false],
  ['Тульвин, Ю. А.', false],
])('Yulia Tulvina is %s: %s', (other, isSo) =>
  expect(isJoined(byAuthors([...times(2, 'Yulia Tulvina and Oleg Brask'), `${other} and Браск, О.`]))).toBe(isSo),
);
