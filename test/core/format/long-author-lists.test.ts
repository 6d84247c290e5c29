import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { exportTo } from '../../support/documents.js';
import { entry, exported, metaOf, site } from '../../support/library.js';

const letters = (n) => [...String(n).padStart(3, '0')].map((digit) => 'abcdefghij'[digit]).join('');
const paper = (key, count) =>
  entry(key, {
    author: Array.from({ length: count }, (_, n) => `Pond${letters(n)}, Ada`).join(' and '),
    collaboration: 'POND',
    title: key,
    year: 2020,
  });
const TEXT = paper('many', 300) + paper('team', 100);
const named = (text) => new Set(text.match(/Pond[a-j]{3}/g)).size;

let built;
beforeAll(async () => {
  built = await site({ 'bib/a.bib': TEXT }, { eprints: true });
});

test.each(['citation.bib', 'citation.ris', 'citation.json', 'zotero.xml'])(
  '%s has the first of a long author list and its collaboration, and the whole of a team',
  (file) => {
    expect(['many', 'team'].map((key) => named(built.page(`pub/${key}/${file}`)))).toEqual([50, 100]);
    expect(built.page(`pub/many/${file}`)).toContain('POND');
  },
);

test("so have the tags and the site's files", () => {
  const html = built.page('pub/many/');
  expect(named(html.split('</head>')[0])).toBe(50);
  expect(metaOf(html, 'citation_author').slice(0, 2)).toEqual(['POND Collaboration,', 'Pondaaa, Ada']);
  expect(metaOf(built.page('pub/team/'), 'citation_author')).toHaveLength(100);
  for (const extension of ['bib', 'ris', 'json']) expect(named(built.page(`publications.${extension}`))).toBe(100);
  expect(built.page('pub/many/citation.bib')).toContain('Pondaej, Ada and others},');
});

test('every author is in one file that the page links to, and in an export', async () => {
  expect(built.page('pub/many/')).toContain('href="../../pub/many/all-authors.bib"');
  expect(named(built.page('pub/many/all-authors.bib'))).toBe(300);
  expect(existsSync(join(built.folder, 'pub/team/all-authors.bib'))).toBe(false);
  for (const format of ['bibtex', 'ris', 'csl-json']) expect(named(await exported(TEXT, format))).toBe(300);
});

const people = (names) => names.split(' ').map((name) => (name === 'me' ? 'Quillfeather, Nora' : `${name}, Al`));
const cutToTwo = (role, names, type) => [
  entry('k', { [role]: people(names).join(' and '), title: 'Silt', year: 2020 }, type),
  { me: 'Nora Quillfeather', maxAuthors: 2 },
];

test.each([
  ['run-in', 'author', 'Aa Bb Cc Dd me', String.raw`Al Aa, Al Bb, {\textellipsis}, \textbf{Nora Quillfeather}. Silt`],
  ['run-in', 'author', 'Aa Bb Cc', 'Al Aa, Al Bb, and Al Cc. Silt'],
  ['run-in', 'editor', 'Aa Bb Cc Dd', 'Al Aa, Al Bb, et al. (eds.). Silt'],
  ['vancouver', 'author', 'Aa Bb Cc Dd', 'Aa A, Bb A, et al. Silt'],
  ['vancouver', 'author', 'Aa Bb Cc Dd Ee Ff Gg Hh', 'Aa A, Bb A, et al. Silt'],
])('a \\bibitem in %s cuts the %ss %s as a document does', async (style, role, names, expected) => {
  const [bib, options] = cutToTwo(role, names, 'book');
  expect(await exported(bib, 'bibitem', { ...options, style })).toContain(`\n${expected}`);
});

test('a document does not add "et al." to that of its style', async () => {
  const [bib, options] = cutToTwo('author', 'Aa Bb Cc Dd Ee Ff Gg Hh', 'book');
  const { stdout } = await exportTo('text', bib, { ...options, style: 'vancouver' });
  expect(stdout).toContain('Aa A, Bb A, et al. Silt');
});

test.each([
  ['vancouver', 'Pondaac A, et al. many'],
  ['apa', 'Pondaac, A., et al. (2020)'],
])('the reference to copy has one "et al." in %s', async (style, expected) => {
  const { page } = await site({ 'bib/a.bib': paper('many', 120) }, { style });
  expect(page('pub/many/')).toContain(expected);
});
