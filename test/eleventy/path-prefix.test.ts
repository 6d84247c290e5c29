import { expect, test } from 'vitest';
import { hosted } from '../support/eleventy.js';
import { entry } from '../support/library.js';

const FILES = { 'bib/a.bib': entry('a', { author: 'Jane Doe', title: 'Silt', year: 2020 }) };

test.each([
  ['https://example.org', '/home/', 'https://example.org/home/'],
  ['https://example.org/', 'home', 'https://example.org/home/'],
  ['https://example.org/', '/', 'https://example.org/'],
  ['https://example.org/home/', '/home/', 'https://example.org/home/'],
  ['https://example.org/own/', '/home/', 'https://example.org/own/'],
])('with the url %s and the path prefix %s, the site is at %s', async (url, pathPrefix, root) => {
  const { page } = await hosted(FILES, { url }, { pathPrefix });
  expect(page('pub/a/')).toContain(`<link rel="canonical" href="${root}pub/a/">`);
});
