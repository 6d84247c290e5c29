import { expect, test } from 'vitest';
import { splitOutsideBraces } from '../../../src/core/text/tex/braces.js';

test.each([
  ['a,b,,c', ['a', 'b', '', 'c']],
  [',a,', ['', 'a', '']],
  ['{a,b},c', ['{a,b}', 'c']],
  ['a{b{c,d},e}f,g', ['a{b{c,d},e}f', 'g']],
  [String.raw`a\,b,c`, [String.raw`a\,b`, 'c']],
  [String.raw`\{a,b\}`, [String.raw`\{a`, String.raw`b\}`]],
  ['a,{b,c', ['a', '{b,c']],
  ['', ['']],
])('%s is split at the commas that no brace or backslash guards', (text, items) => {
  expect(splitOutsideBraces(text, /,/g)).toEqual(items);
});
