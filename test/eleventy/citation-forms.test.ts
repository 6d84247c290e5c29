import { beforeAll, expect, test } from 'vitest';
import { entry, keysOf, labelsOf, WORKS } from '../support/library.js';
import { citationsOf, pagesOf } from '../support/shortcodes.js';

const EACH = '"a", "b", locators="p. 4; ch. 2"';
const CASES = [
  ['run-in', EACH, '[1, p. 4; 2, ch. 2]'],
  ['run-in', '"a", "b", "c", locators="; p. 4"', '[1; 2, p. 4; 3]'],
  ['run-in', '"a", "b", "c", locator="p. 4"', '[1–3, p. 4]'],
  ['run-in', '"a", author=false, textual=true', '[1]'],
  ['run-in', `${EACH}, textual=true`, 'Doe and Roe [1, p. 4], Åberg [2, ch. 2]'],
  ['apa', EACH, '(Doe & Roe, 2021, p. 4; Åberg, 2021, ch. 2)'],
  ['apa', '"a", "c", author=false', '(2021, 1999)'],
  ['chicago', 'a -l 4', '(Doe and Roe 2021, 4)'],
  ['ieee', '"a", "b"', '[1], [2]'],
  ['ieee', '"a", "b", "c"', '[1]–[3]'],
  ['ieee', EACH, '[1, p. 4], [2, ch. 2]'],
  ['ieee', '"a", "b", "c", locator="p. 4"', '[1], [2], [3, p. 4]'],
  ['ieee', '"a", textual=true', 'Doe and Roe [1]'],
  ['mla', EACH, '(Doe and Roe 4; Åberg ch. 2)'],
  ['mla', '"b"', '(Åberg)'],
  ['mla', '"c", "d", locator="p. 4"', '(Doe, Moss; Doe, Émus 4)'],
  ['mla', '"b", locator="pp. 4–5", textual=true', 'Åberg (4–5)'],
  ['mla', '"b", textual=true', 'Åberg'],
  ['mla', 'b -A -l 4', '(4)'],
  ['mla', 'b -A', '(“Ants”)'],
  ['mla', 'nobody -l 4', '(“Fog on the iPond and Lakes” 4)'],
];
const pageOf = (style, args) => `{% cite ${args} %}{% references style="${style}" %}`;

let built;
beforeAll(async () => {
  const files = {
    'bib/a.bib': WORKS + entry('nobody', { title: 'Fog on the iPond and lakes: a study', journal: 'Mud Letters' }),
  };
  built = await pagesOf(
    CASES.map(([style, args]) => pageOf(style, args)),
    { files },
  );
});

test.each(CASES)('%s: %s', (style, args, expected) => {
  expect(citationsOf(built.html(pageOf(style, args)))).toEqual([expected]);
});

test('ieee numbers its references by citation, and mla orders them by author', () => {
  const [ieee, mla] = ['ieee', 'mla'].map((style) => built.html(pageOf(style, EACH)));
  expect([keysOf(ieee), labelsOf(ieee)]).toEqual([
    ['a', 'b'],
    ['1', '2'],
  ]);
  expect([keysOf(mla), labelsOf(mla)]).toEqual([['b', 'a'], []]);
});
