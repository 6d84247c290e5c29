import { expect, test } from 'vitest';
import { entry, exported, fragment, textOf } from '../../support/library.js';

const shown = async (fields, type = 'misc') =>
  textOf(await fragment(entry('a', { title: 'Silt', year: 2020, ...fields }, type), { bibtex: 'hidden' }));

test.each(['1st', '2nd', '3rd', '4th', '11th', '12th', '13th', '21st', '111th'])('the %s edition', async (ordinal) => {
  expect(await shown({ edition: Number.parseInt(ordinal, 10) }, 'book')).toContain(`${ordinal} ed.`);
});

test.each([
  ['pt', '2.ª ed.'],
  ['it', '2ª ed.'],
])('the second edition in %s is %s', async (language, expected) => {
  expect(textOf(await fragment(entry('a', { title: 'Silt', edition: 2 }, 'book'), { language }))).toContain(expected);
});

test('pages are shown only with the venue that they are in', async () => {
  expect(await shown({ booktitle: 'Mud Notes', pages: '3--9' }, 'unpublished')).toContain('pp. 3–9');
  expect(await shown({ pages: '3--9' })).not.toContain('3–9');
});

test("an annotation is shown where it explains marks, and not where it is the reader's note", async () => {
  expect(await shown({ author: 'Jane Doe* and Rick Roe*', annotation: '* Equal shares' })).toContain('Equal shares');
  expect(await shown({ author: 'Jane Doe', annotation: 'Weak methods' })).not.toContain('Weak methods');
});

test.each([
  ['online', true],
  ['software', true],
  ['dataset', true],
  ['misc', false],
])('in BibTeX, @%s has its address in howpublished: %s', async (type, expected) => {
  const bibtex = await exported(entry('a', { title: 'Silt', url: 'https://example.org/silt' }, type), 'bibtex');
  expect(/howpublished *= \{\\url\{https:\/\/example.org\/silt\}\}/.test(bibtex)).toBe(expected);
});

test.each([
  [{ organization: 'Mudworks' }, /^1 Mudworks\. Silt/],
  [{ organization: 'Mudworks', author: 'Jane Doe' }, /^1 Jane Doe\. Silt\. Mudworks/],
])("in BibTeX's style, a manual with %j starts with whoever made it", async (fields, line) => {
  const list = await fragment(entry('a', { title: 'Silt', ...fields }, 'manual'), { style: 'plain', groupBy: 'none' });
  expect(textOf(list)).toMatch(line);
});

test('a copied report that names no institution gets its publisher in that place', async () => {
  const list = await fragment(entry('a', { title: 'Silt', publisher: 'Mudworks' }, 'report'));
  expect(textOf(list)).toContain('institution = {Mudworks}');
});
