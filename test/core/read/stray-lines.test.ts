import { expect, test } from 'vitest';
import { readBib } from '../../support/library.js';

const [A, B] = ['@book{a, title = {Silt}}\n', '@book{b, title = {Sand}}\n'];
const found = (text) => readBib(text).diagnostics.map(({ code, line }) => `${line} ${code}`);

test.each([
  `${A}<<<<<<< HEAD\r\n=======\r\n${B}>>>>>>> main\r\n`,
  'TY  - BOOK\n<<<<<<< HEAD\nTI  - Silt\n=======\nTI  - Sand\n>>>>>>> main\nER  - \n',
])('a merge conflict gets one warning: %j', (text) => expect(found(text)).toEqual(['2 merge-conflict']));

test.each(['10.5555/mud.7', ' doi: 10.5555/mud.7\r', 'https://doi.org/10.5555/mud.7'])('%j between entries', (line) => {
  const fix = expect.stringMatching(/bibsite add 10.5555\/mud.7$/);
  expect(readBib(`${A}${line}\n${B}`).diagnostics).toMatchObject([{ code: 'bare-doi', line: 2, fix }]);
});

test.each([
  '=======',
  '<<<<<<<<<<<< Books',
  '% 10.5555/mud.7',
  '@comment{\n10.5555/mud.7\n}',
  '@book{c, title = {Mud}, doi = {\n10.5555/mud.7\n}}',
])('%j is no problem', (text) => expect(found(`${A}${text}\n${B}`)).toEqual([]));
