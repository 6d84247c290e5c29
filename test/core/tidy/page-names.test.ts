import { expect, test } from 'vitest';
import { fullName } from '../../../src/core/model/names/name.js';
import { findVenues } from '../../../src/core/tidy/venues/venues.js';
import { readBib } from '../../support/library.js';
import { tidied, times, work } from './support.js';

/** The names of the pages of the first authors. The same co-authors on each work make the spellings join. */
function pagesOf(authors, years = []) {
  const works = authors.map((name, n) =>
    work(`k${n}`, { author: `${name} and Odo Brask and Pia Harl`, year: years[n] ?? 2021 }),
  );
  const { people, publications } = tidied(works);
  return [...new Set(publications.map((one) => fullName(people.personOf(one.authors.names[0], one).name)))];
}

test.each([
  ['capitals give way', [...times(2, 'Ivo DE FENMOOR'), 'Ivo de Fenmoor'], 'Ivo de Fenmoor'],
  ['two capitals in a row do not', [...times(2, 'Ivo O’FEnmoor'), 'Ivo O’Fenmoor'], 'Ivo O’FEnmoor'],
  ['an initial shows which word is the family name', ['Tellwick Ulf', 'Ulf Tellwick', 'U. Tellwick'], 'Ulf Tellwick'],
  ['a much commoner order stays', [...times(5, 'Yelva Sorn'), 'Sorn Yelva', 'S. Yelva'], 'Yelva Sorn'],
  ['a key that was hit twice gives way', ['Philiip Quillon', 'Philip Quillon'], 'Philip Quillon'],
  ['a doubled letter that several works have stays', [...times(2, 'Mara Riikola'), 'Mara Rikola'], 'Mara Riikola'],
  ['a doubled a is no slip', ['Isaac Quillon', 'Isac Quillon'], 'Isaac Quillon'],
  ['a doubled consonant is no slip', ['Mara Quilon', 'Mara Quillon'], 'Mara Quillon'],
  ['the letter of an affiliation gives way', ['Ulf Tellwicka', 'Ulf Tellwick'], 'Ulf Tellwick'],
  ['a last letter that several works have stays', [...times(2, 'Ulf Tellwicka'), 'Ulf Tellwick'], 'Ulf Tellwicka'],
  ['another last letter stays', ['Ulf Tellwicke', 'Ulf Tellwick'], 'Ulf Tellwicke'],
  ['a middle initial wins a tie', ['Mara Quillon', 'Mara F. Quillon'], 'Mara F. Quillon'],
  ['a rare middle initial does not win', [...times(2, 'Mara Quillon'), 'Mara F. Quillon'], 'Mara Quillon'],
])("on a person's page, %s", (_, authors, name) => expect(pagesOf(authors)).toEqual([name]));

test('without a snapshot the older spelling wins a tie, but only a tie', () => {
  expect(pagesOf(['Mara Quillon', 'Mara Quillom'], [2021, 2019])).toEqual(['Mara Quillom']);
  expect(pagesOf(['Mara Quillon', 'Mara Quillom', 'Mara Quillon'], [2021, 2019, 2021])).toEqual(['Mara Quillon']);
});

const venuesOf = (titles) =>
  findVenues(
    readBib(titles.map((booktitle, n) => work(`p${n}`, { booktitle }, 'inproceedings')).join('')).publications,
    {},
    true,
  );

test.each([
  [['3D Silt Imaging Workshop 2020', '3D Silt Imaging Workshop 2021'], '3D Silt Imaging Workshop'],
  [['3D Silt Imaging (SILT3)', 'Proc. 3D Silt Imaging 2021 (SILT3)'], '3D Silt Imaging (SILT3)'],
  [
    ['5th Workshop on 3-D Silt Meeting Mud', '6th Workshop on 3-D Silt Meeting Mud'],
    'Workshop on 3-D Silt Meeting Mud',
  ],
  [['2020 IEEE 2D Mud Conference', '2021 IEEE 2D Mud Conference'], 'IEEE 2D Mud Conference'],
  [['3rd Silt Workshop', '4th Silt Workshop'], 'Silt Workshop'],
  [['3d Silt Workshop', '4th Silt Workshop'], 'Silt Workshop'],
  [['22d Silt Workshop', '23d Silt Workshop'], 'Silt Workshop'],
  [['Silt Workshop, held at 3D Mud Conference 2020', 'Silt Workshop, held at 3D Mud Conference 2021'], 'Silt Workshop'],
  [['Mud in Motion: 5th Silt Symposium', 'Mud in Motion: 6th Silt Symposium'], 'Mud in Motion: Silt Symposium'],
  [['5th Silt Symposium (to appear)'], 'Silt Symposium'],
  [['5th Silt Symposium (Best Paper Award)'], 'Silt Symposium'],
  [['5th Symposium on Best Practices'], '5th Symposium on Best Practices'],
])('the one page of %j is headed %s', (titles, heading) => {
  const { nameOf, headingOf } = venuesOf(titles);
  expect([...new Set(titles.map(nameOf))].map(headingOf)).toEqual([heading]);
});

test('a joined venue with "3D" keeps the address that it was published under', () => {
  const titles = ['3D Silt Imaging Workshop 2020', '3D Silt Imaging Workshop 2021'];
  expect(venuesOf(titles).nameOf(titles[0])).toBe('Silt Imaging Workshop');
});
