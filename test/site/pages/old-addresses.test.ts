import { expect, test } from 'vitest';
import { entry, site } from '../../support/library.js';

const FILES = { 'bib/a.bib': entry('a', { author: 'Jane Doe', title: 'Mud', year: 2020 }), 'static/x.png': 'mine' };

test('a redirect can lead to the files of the whole bibliography', async () => {
  const redirects = { '/bibtex/': '/publications.bib', '/rss/': '/feed.xml' };
  const { page, codes } = await site(FILES, { url: 'https://example.org/', redirects });
  expect(codes).not.toContain('bad-redirect');
  expect(page('bibtex/')).toContain('../publications.bib');
  expect(page('rss/')).toContain('../feed.xml');
});

test('a file of the site keeps its address against a redirect', async () => {
  const { page } = await site(FILES, { redirects: { '/x.png': '/', '/publications.json': '/' } });
  expect(page('x.png')).toBe('mine');
  expect(JSON.parse(page('publications.json'))).toHaveLength(1);
});
