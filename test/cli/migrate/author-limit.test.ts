import { expect, test } from 'vitest';
import { moved } from '../../support/old-site.js';

test.each([
  ['3', 3],
  ['', undefined],
  ['all', undefined],
])('max_author_limit "%s" gives maxAuthors %s', (limit, expected) => {
  expect(moved({ '_config.yml': `max_author_limit: ${limit}` }).config.maxAuthors).toBe(expected);
});
