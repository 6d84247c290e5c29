import { expect, test } from 'vitest';
import { workForm } from '../../../src/browser/editor/worker/views/works.js';
import { privatePartsOf } from '../../../src/site/edits/private-parts.js';
import { writtenTexts } from '../../../src/site/edits/site-edits.js';
import { CONFIG, chosenFile, edited, textsOf } from '../../support/edits.js';
import { png } from '../../support/images.js';
import { entry } from '../../support/library.js';

const languages = ['de', 'en'];
const [de, en] = languages.map((tag) => ({ tag, languages }));
const BIB = entry('a', { title: 'Moos', note: 'Neu', comment_en: 'Weak paper' });
const filesWith = (config, more = {}) => ({ 'bib/a.bib': BIB, [CONFIG]: `languages: [de, en]\n${config}\n`, ...more });
const valuesAfter = async (config, ...actions) => (await edited(filesWith(config), ...actions)).values;

test.each([
  ['', en, 'Pond', { en: 'Pond' }],
  ['title: Teich', de, 'See', 'See'],
  ['title: Teich', en, 'Pond', { de: 'Teich', en: 'Pond' }],
  ['title: {de: Teich, en: Pond}', de, 'See', { de: 'See', en: 'Pond' }],
  ['title: {de: Teich, en: Pond}', de, '', { en: 'Pond' }],
  ['title: {de: Teich, en: Pond}', en, '', 'Teich'],
])('a text in "%s" is edited in one language', async (config, language, text, expected) => {
  expect((await valuesAfter(config, ['setOption', ['title'], 'Title', text, language])).title).toEqual(expected);
});

test.each([
  ['{A: a/}', de, 'B', 'b/', { A: 'a/', B: 'b/' }],
  ['{A: a/}', en, 'B', 'b/', { de: { A: 'a/' }, en: { A: 'a/', B: 'b/' } }],
  ['{A: a/}', en, 'A', undefined, { de: { A: 'a/' }, en: {} }],
  ['{A: a/}', de, 'A', undefined, undefined],
  ['{de: {A: a/}, en: {B: b/}}', de, 'A', undefined, { de: {}, en: { B: 'b/' } }],
  ['{CV: {de: a/, en: b/}}', de, 'CV', 'c/', { de: { CV: 'c/' }, en: { CV: 'b/' } }],
])('a link in %s is edited in one language', async (menu, language, label, target, expected) => {
  expect((await valuesAfter(`menu: ${menu}`, ['setLink', ['menu'], language, label, target])).menu).toEqual(expected);
});

test("a member's role and a logo keep their translations", async () => {
  const { members, profile } = await valuesAfter(
    'members: [{name: Ada Ash, role: {de: Leitung, en: Head}}]\nprofile: {logo: {de: a.png, en: b.png}}',
    ['setMember', 'Ada Ash', 'role', 'Role', 'Chefin', de],
    ['setFile', ['profile', 'logo'], 'Logo', chosenFile('c.png', await png(4, 4)), undefined, de],
  );
  expect([members[0].role, profile.logo]).toEqual([
    { de: 'Chefin', en: 'Head' },
    { de: 'files/c.png', en: 'b.png' },
  ]);
});

test('removing a language removes its texts and files, and nothing else', async () => {
  const config = `title: {de: Teich, en: Pond}
description: {en: Only English}
menu: {de: {Lehre: a/}, en: {Teaching: a/}}
members: [{name: Ada Ash, role: {de: Leitung, en: Head}}]
corrections: {keywords: {en: null}}`;
  const files = filesWith(config, { 'pages/a.md': 'Text', 'pages/a.en.md': 'Text', 'pages/garden.md': 'Text' });
  const after = await edited(files, ['removeLanguage', 'en']);
  expect(after.values).toEqual({
    languages: ['de'],
    title: 'Teich',
    menu: { Lehre: 'a/' },
    members: [{ name: 'Ada Ash', role: 'Leitung' }],
    corrections: { keywords: { en: null } },
  });
  expect([...after.files.keys()].filter((file) => file.startsWith('pages'))).toEqual(['pages/a.md', 'pages/garden.md']);
});

test('the translation of a news item needs no date, and leaves the original alone', async () => {
  const original = '---\ndate: 2024-01-01\n---\nNeu\n';
  const text = { kind: 'news', file: 'news/a.en.md', language: 'en', title: '', date: '', body: 'New' };
  const after = await edited(filesWith('news: news', { 'news/a.md': original }), ['writeText', text]);
  expect(textsOf(after.files)['news/a.md']).toBe(original);
  expect(writtenTexts(after.files, after.catalog.options).at(-1)).toMatchObject(text);
});

test("a work's form offers a translation of each text that the work has, unless that text is private", async () => {
  const labelsWith = async (config) => {
    const { catalog, work } = await edited(filesWith(config));
    const shown = workForm(catalog, work('a')).fields.filter(({ place }) => place === 'main');
    return shown.map(({ label }) => label).filter((label) => label.includes('('));
  };
  expect(await labelsWith('')).toEqual(['Title (English)', 'Note (English)']);
  expect(await labelsWith('privateFields: note')).toEqual(['Title (English)']);
});

test('the translation of a private comment counts as private', async () => {
  const { catalog, workspace } = await edited(filesWith(''));
  expect(privatePartsOf(catalog, workspace.disk).fields.map(({ name }) => name)).toEqual(['comment_en']);
});

test.each([
  ['pages/lehre.md', ['pages/lehre.alt.md', 'pages/lehrer.en.md']],
  ['pages/lehre.en.md', ['pages/lehre.alt.md', 'pages/lehre.md', 'pages/lehrer.en.md']],
])('deleting %s takes its translations with it, and no other page', async (file, left) => {
  const names = ['lehre', 'lehre.en', 'lehre.alt', 'lehrer.en'];
  const pages = Object.fromEntries(names.map((name) => [`pages/${name}.md`, '# Text']));
  const { files } = await edited(filesWith('', pages), [
    'removeText',
    { kind: 'pages', file, title: 'Text', body: '' },
  ]);
  expect([...files.keys()].filter((path) => path.startsWith('pages/')).sort()).toEqual(left);
});
