import { describe, expect, test } from 'vitest';
import { fullName } from '../../../src/core/model/names/name.js';
import { nameFromText } from '../../../src/core/tidy/people/aliases.js';
import { completedAddress } from '../../../src/site/edits/completed-address.js';
import { writtenTexts } from '../../../src/site/edits/site-edits.js';
import { work } from '../../core/tidy/support.js';
import { CONFIG, edited, textsOf } from '../../support/edits.js';
import { site } from '../../support/library.js';

const FILES = { 'bib/a.bib': work('a', { keywords: 'silt, silt traps' }) + work('b', { keywords: 'silt' }) };
const page = (title, more) => ['writeText', { kind: 'pages', title, date: '', body: 'Text', ...more }];
const news = (body) => ['writeText', { kind: 'news', title: '', date: '2024-01-02', body }];
const link = (label) => ['setLink', ['menu'], { tag: '', languages: [] }, label, 'https://example.org/'];

describe('taking back an earlier change', () => {
  test('can be redone', async () => {
    const { history } = await edited(FILES, page('Essay'), page('Other'));
    expect(history.without(0).files.has('pages/essay.md')).toBe(false);
    expect(textsOf(history.without(0).redo().files)).toEqual(textsOf(history.files));
  });

  test('is refused if a later change would keep its effect', async () => {
    const { history } = await edited(FILES, link('One'), link('Two'));
    expect(() => history.without(0)).toThrow('a later change');
  });

  test('keeps a later news item on the site', async () => {
    const { history } = await edited(FILES, news('First'), news('Second'));
    expect(textsOf(history.without(0).files)[CONFIG]).toBe('news: news\n');
  });
});

test.each([
  ['Sediment', '@*[keyword="Sediment"]'],
  ['mud; clay', '@*[keyword="silt"]'],
])('after silt is renamed to "%s", its page lists %s', async (to, query) => {
  const pages = ['silt', 'silt traps'].map((name) => page(name, { query: `@*[keyword="${name}"]` }));
  const { files } = await edited(FILES, ...pages, ['joinNames', 'keywords', ['silt'], to, false]);
  expect(writtenTexts(files, {}).map((text) => text.query)).toEqual([query, '@*[keyword="silt traps"]']);
});

test('a page cannot be deleted before its subpages, but the front page can', async () => {
  const pages = ['index.md', 'projects.md', 'projects/mills.md'].map((name) => [`pages/${name}`, 'Text']);
  const removing = (file) =>
    edited({ ...FILES, ...Object.fromEntries(pages) }, ['removeText', { kind: 'pages', file, title: 'A' }]);
  await expect(removing('pages/projects.md')).rejects.toThrow('delete that page first');
  expect((await removing('pages/index.md')).files.has('pages/index.md')).toBe(false);
});

test.each([
  ['example.org/me', 'https://example.org/me'],
  ['example.org?id=3', 'https://example.org?id=3'],
  [' 0000-0002-1825-0097', 'https://orcid.org/0000-0002-1825-0097'],
  ['@mara@example.social', 'https://example.social/@mara'],
  ['mara.quillon@example.org', 'mara.quillon@example.org'],
  ['cv.pdf', 'cv.pdf'],
  ['talks/', 'talks/'],
])('the link %j leads to %s', (typed, address) => expect(completedAddress(typed)).toBe(address));

test.each([
  ['https://example.org/~mara/index.html', 'https://example.org/~mara/'],
  ['https://example.org/myindex.html', 'https://example.org/myindex.html/'],
])('a site with the address %s is at %s', async (url, root) => {
  expect((await site(FILES, { url })).page('sitemap.xml')).toContain(`<loc>${root}</loc>`);
});

test('a file that a page links to by its full address is published, also if that address ends in index.html', async () => {
  const files = { ...FILES, 'pages/a.md': '[Map](https://example.org/lab/map.txt)', 'pages/map.txt': 'Pond' };
  expect((await site(files, { url: 'https://example.org/lab/index.html' })).page('map.txt')).toBe('Pond');
});

test.each([
  ['Odo Brask, PhD', 'Odo Brask'],
  ['Brask, Ph. D.', 'Ph. D. Brask'],
])('the member %s is called %s', (typed, name) => expect(fullName(nameFromText(typed))).toBe(name));
