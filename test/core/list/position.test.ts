import { expect, test } from 'vitest';
import { positionsOf } from '../../../src/core/list/position.js';
import { entry, readBib } from '../../support/library.js';

const positions = (fields, legend?) =>
  positionsOf(readBib(entry('a', fields)).first, (name) => name.family === 'Doe', legend).join(' ');

test.each([
  ['Jane Doe', 'sole first'],
  ['Jane Doe and others', 'first'],
  ['Jane Doe and Rick Roe', 'first'],
  ['Rick Roe and Jane Doe', 'last'],
  ['Rick Roe and Jane Doe and Ann Poe', 'middle'],
  ['Rick Roe and Jane Doe and others', 'middle'],
  ['Rick Roe and Ann Poe', ''],
  ['Rick Roe* and Jane Doe* and Ann Poe', 'first'],
  ['Rick Roe† and Bo Loe†* and Jane Doe† and Ann Poe*', 'first'],
  ['Rick Roe* and Jane Doe*', 'first last'],
  ['Rick Roe and Jane Doe* and Ann Poe*', 'middle'],
  ['Rick Roe* and Ann Poe and Jane Doe*', 'last'],
  ['Rick Roe† and Jane Doe* and Ann Poe', 'middle'],
  ['Rick Roe✉ and Jane Doe✉ and Ann Poe', 'middle'],
  ['Rick Roe$^1$ and Jane Doe$^1$ and Ann Poe', 'middle'],
])("Doe's place in %s is: %s", (author, expected) => expect(positions({ author })).toBe(expected));

test.each([
  ['*', 'Equal contribution', 'first'],
  ['*', 'Gleicher Beitrag', 'first'],
  ['§', 'Co-first authors', 'first'],
  ['*', 'Student advisee', 'middle'],
  ['*', 'Joint corresponding authors', 'middle'],
])('where the legend gives %s as "%s", the second author is %s', (mark, meaning, expected) => {
  const author = `Rick Roe${mark} and Jane Doe${mark} and Ann Poe`;
  expect(positions({ author }, { [mark]: meaning })).toBe(expected);
});

test("biblatex's annotations share the first place too", () => {
  const author = 'Rick Roe and Jane Doe and Ann Poe';
  expect(positions({ author, 'author+an': '1=jointfirst;2=jointfirst' })).toBe('first');
  expect(positions({ author, 'author+an': '1=corresponding;2=corresponding' })).toBe('middle');
});

test('an editor has no place among the authors', () => expect(positions({ editor: 'Jane Doe' })).toBe(''));
