import { expect, test } from 'vitest';
import { resultBuckets } from '../../../src/site/search/result-buckets.js';
import { entry, readBib } from '../../support/library.js';

test.each([
  [1, 1],
  [8, 1],
  [100, 16],
])('the results of %i entries are in %i files, so that a search loads few entries', (count, files) => {
  const { publications } = readBib(Array.from({ length: count }, (_, index) => entry(`a${index}`, {})).join(''));
  expect(resultBuckets(publications, 'search/', () => [])).toHaveLength(files);
});
