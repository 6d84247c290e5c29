import { expect, test } from 'vitest';
import { fullName } from '../../src/model/names/name.js';
import { nameFromText } from '../../src/tidy/people/aliases.js';
import { People } from '../../src/tidy/people/people.js';
import { byAuthors, notesOf, tidied, times } from './support.js';

const peopleIn = (authors, options) =>
  tidied(byAuthors(authors), options)
    .people.all()
    .map(({ name }) => fullName(name))
    .sort();

test.each([
  ['Mara Quillon', 'Mara Quilon'],
  ['Mara Quillon', 'Mara Qiullon'],
  ['Mara Quillon', 'Mara Quillom'],
  ['Marianne Quillon', 'Mariane Quillon'],
  ['Mara Quillon', '{Quillon, Mara}'],
  ['Mara Quillon', 'Quillon Mara'],
  ['Mara Köhlwitz', 'M. Koehlwitz'],
  ['Mara Luz Sol Quillon', 'Mara Sol Quillon'],
])('%s is also %s', (right, other) => expect(peopleIn([...times(4, right), other])).toEqual([right]));

test.each([
  ['Mara Quillon', 'Mira Quillon'],
  ['Daniel Quillon', 'Daniela Quillon'],
  ['Mara Quillon', 'Mara Guillon'],
  ['Mara Quillon', 'Milo Quilon'],
  ['Mara Quillon', 'M. Quilon'],
  ['Mara S. Quillon', 'Mara T. Quilon'],
  ['Mara Brask', 'Mara Brisk'],
  ['Xiaoming Quillon', 'Xiaoning Quillon'],
  ['Wei Zhuang', 'Wei Zhang'],
  ['Carl Mueller', 'C. Müller'],
  ['Yang Lin', 'Lin Yang'],
  ['Michael Quillon', 'Mike Quillon'],
])('%s is not %s', (one, other) => expect(peopleIn([...times(4, one), other])).toHaveLength(2));

test('a frequent spelling is no slip', () =>
  expect(peopleIn([...times(9, 'Mara Quillon'), ...times(3, 'Mara Quilon')])).toHaveLength(2));

test('nor is a co-author', () =>
  expect(peopleIn([...times(4, 'Mara Quillon'), 'Mara Quillon and Mara Quilon'])).toHaveLength(2));

test('a short given name needs a co-author in common', () =>
  expect(peopleIn(['Michael Quillon and Odo Brask', 'Mike Quillon and Odo Brask'])).toEqual([
    'Michael Quillon',
    'Odo Brask',
  ]));

test('a mended slip leaves an initial just one person to fit', () =>
  expect(peopleIn([...times(4, 'Marianne Quillon'), 'Mariane Quillon', 'M. Quillon'])).toEqual(['Marianne Quillon']));

test('a rare long form does not name the page', () =>
  expect(peopleIn([...times(12, 'Mara Quillon'), 'Mara Quillon Quillon'])).toEqual(['Mara Quillon']));

const SLIP = [...times(4, 'Mara Quillon'), 'Mara Quilon'];

test('a slip is highlighted, and explained', () => {
  const catalog = tidied(byAuthors(SLIP));
  expect(catalog.people.matcher(catalog.me)(catalog.publications[4].authors.names[0])).toBe(true);
  expect(notesOf(catalog).at(-1)).toMatchObject({
    code: 'guess-person',
    fix: 'if they are two, set aliases: {Mara Quillon: [], Mara Quilon: []}',
  });
});

test.each([
  [SLIP, { tidy: { people: false } }],
  [SLIP, { aliases: { 'Mara Quillon': [], 'Mara Quilon': [] } }],
  [['Mara Quillon', 'M. Quillon'], { aliases: { 'Mara Quillon': [], 'M. Quillon': [] } }],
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
  expect(
    tidied(byAuthors([...authors, 'Ivo Fernleigh']), { aliases: FORMER }).people.personOf(nameFromText('I. Fernleigh'))
      .id,
  ).not.toBe('ines ashgrove');
});
