import { expect, test } from 'vitest';
import { catalogOf, entry } from '../support/library.js';

test.each([
  ['hidden', { privateFields: ['note', 'hidden'] }],
  ['private', { privateFields: 'private', hideField: 'Private' }],
])('an entry stays hidden where its flag %s is among the private fields', (flag, options) => {
  const text = entry('a', { title: 'Shown' }) + entry('b', { title: 'Draft', [flag]: 'true' });
  expect(catalogOf(text, options).publications.map(({ key }) => key)).toEqual(['a']);
});
