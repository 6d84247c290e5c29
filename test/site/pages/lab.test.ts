import { beforeAll, expect, test } from 'vitest';
import { png } from '../../support/images.js';
import { allOf, entry, keysOf, site } from '../../support/library.js';

const work = (key, year, author) => entry(key, { title: key, year, author });
let lab;

beforeAll(async () => {
  const text = [
    work('before', 2010, 'Jane Doe and Olga Outside'),
    work('early', 2016, 'J. Doe and Rick Roe'),
    work('during', 2021, 'Jane Doe and Rick Roe'),
    work('unclear', 2021, 'J. Doe'),
    work('johns', 2022, 'John Doe and Jane Doe'),
    work('next', 'in press', 'Jane Doe and Rick Roe'),
  ].join('');
  const members = [
    { name: 'Rick Roe', role: 'Student', from: 2014, to: 2018 },
    { name: 'Jane Doe', role: 'Head', from: 2015, photo: 'j.png', links: { Code: 'https://github.com/j' } },
    { name: 'John Doe', role: 'Student', from: 2020 },
    { name: 'Nell New', role: 'Postdoc', from: 2024 },
    { name: 'Sam Twice', role: 'Student', from: 2015, to: 2019 },
    { name: 'Sam Twice', role: 'Postdoc', from: 2020 },
  ];
  lab = await site({ 'bib/a.bib': text, 'j.png': await png(30, 30) }, { members });
});

test('people/ groups by role in the order given, with alumni last', () => {
  expect(allOf(lab.page('people/'), /(?:<h2>|bib-member-name"[^>]*>|bib-member-about">)(.*?)</g)).toEqual([
    ...['Head', 'Jane Doe', 'Student', 'John Doe', 'Postdoc', 'Nell New', 'Sam Twice'],
    ...['Alumni', 'Rick Roe', 'Student, 2014–2018'],
  ]);
});

test('members are highlighted in the works of their years alone', () => {
  const items = lab.page().split('<li class="bib-entry" data-key="').slice(1);
  expect(Object.fromEntries(items.map((html) => [/\w+/.exec(html)[0], allOf(html, /bib-me">(.*?)</g).join()]))).toEqual(
    {
      before: '',
      early: 'J. Doe,Rick Roe',
      during: 'Jane Doe',
      unclear: 'J. Doe',
      johns: 'John Doe,Jane Doe',
      next: 'Jane Doe',
    },
  );
});

test('initials go to the member of that time, and to neither of two', () => {
  expect(keysOf(lab.page('author/jane-doe/'))).toEqual(['next', 'johns', 'during', 'early', 'before']);
  expect(keysOf(lab.page('author/john-doe/'))).toEqual(['johns']);
  expect(lab.page('pub/early/')).toContain('author/jane-doe/');
  expect(lab.page('pub/unclear/')).not.toMatch(/author\/j\w+-doe\//);
});

test("a member's author page is their own, even with no paper yet", () => {
  expect(lab.page('author/jane-doe/')).toMatch(
    /Head, 2015–[\s\S]*bib-photo[\s\S]*github\.com\/j[\s\S]*"@type":"Person"/,
  );
  expect(lab.page('author/nell-new/')).toContain('Postdoc, 2024–');
  expect(lab.page('author/olga-outside/')).not.toContain('bib-profile');
});

test('no owner is guessed for a lab', () => {
  expect(allOf(lab.page(), /<h1[^>]*>(.*?)</g)).toEqual(['Publications']);
  expect(lab.page()).not.toContain('"Person"');
});
