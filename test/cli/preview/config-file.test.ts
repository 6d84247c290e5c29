import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { editConfig, editedText, NotWritten } from '../../../src/cli/preview/config-file.js';
import { linesFor, withoutSetting, withSetting } from '../../../src/cli/preview/settings.js';
import { parseYaml } from '../../../src/core/options/yaml-file.js';
import { folderWith, ROOT, read } from '../../support/files.js';

const ALIAS = { option: 'aliases', name: 'Yan Hu', spellings: ['Y. Hu'] };
const SAME = { option: 'sameWork', keys: ['a', '2020'] };
const added = (text, setting) => editedText(text, (options) => withSetting(options, setting));
const LINES = 'aliases:\n  Yan Hu: [Y. Hu]\n';
const STARTER = read(ROOT, 'starter/config.yaml');

test.each([
  ['no text', '', ALIAS, LINES],
  ['only comments', STARTER, ALIAS, STARTER + LINES],
  [
    'other options',
    'title:    "T"   # mine\nsources: [ a ]\n',
    SAME,
    'title:    "T"   # mine\nsources: [ a ]\nsameWork:\n  - [a, "2020"]\n',
  ],
  [
    'comments in and around the option',
    "# Names\naliases:\n    # old\n    'Odo Brask': [O. B.] # sure\n\n# Look\nstyle:   apa\n",
    ALIAS,
    "# Names\naliases:\n    # old\n    'Odo Brask': [O. B.] # sure\n    Yan Hu: [Y. Hu]\n\n# Look\nstyle:   apa\n",
  ],
  [
    'a name that is there',
    'aliases:\n  Yan Hu:\n    - Hu Yan\n',
    ALIAS,
    'aliases:\n  Yan Hu:\n    - Hu Yan\n    - Y. Hu\n',
  ],
  ['one spelling as text', 'aliases:\n  Yan Hu: Hu Yan # one\n', ALIAS, 'aliases:\n  Yan Hu: [Hu Yan, Y. Hu] # one\n'],
  ['a list that is not indented', 'sameWork:\n- [b, c]\nme: X\n', SAME, 'sameWork:\n- [b, c]\n- [a, "2020"]\nme: X\n'],
  ['braces', 'aliases: {A: [B]}\n', ALIAS, 'aliases: {A: [B], Yan Hu: [Y. Hu]}\n'],
  ["Notepad's marks", '\ufeffme: X\r\n', ALIAS, `\ufeffme: X\n${LINES}`.replaceAll('\n', '\r\n')],
  ['JSON', '{\n\t"$schema": "s"\n}\n', { option: 'title', value: 'T' }, '{\n\t"$schema": "s",\n\t"title": "T"\n}\n'],
])('an answer is added to %s, and taken back to the byte', (_, typed, setting, expected) => {
  expect(added(typed, setting)).toBe(expected);
  const before = parseYaml(typed.replace('\ufeff', ''), '').value ?? {};
  expect(editedText(expected, (options) => withoutSetting(options, setting, before))).toBe(typed);
});

test('a last line without an end gets one', () => expect(added('me: X', ALIAS)).toBe(`me: X\n${LINES}`));

test.each(['a: b # c', '*x', '__proto__', 'null', '"', '[a, b]', 'a\nme: b', '12'])(
  'the name %j stays text',
  (name) => {
    const setting = { option: 'aliases', name, spellings: [name] };
    for (const text of [added('', setting), linesFor([setting]), linesFor([setting], true)])
      expect(Object.entries(parseYaml(text, '').value.aliases)).toEqual([[name, [name]]]);
  },
);

test.each([
  ['an error', 'me: [\n'],
  ['JSON with a comment', '# mine\n{"me": "X"}\n'],
  ['an anchor that another option uses', 'aliases: &all {A: [B]}\nvenueAliases: *all\n'],
  ['another encoding', Buffer.from('me: Köhl\n', 'latin1')],
])('a config with %s is left as it is', (_, content) => {
  const folder = folderWith({});
  writeFileSync(join(folder, 'c.yaml'), content);
  expect(() => editConfig(join(folder, 'c.yaml'), (options) => withSetting(options, ALIAS))).toThrow(NotWritten);
  expect(read(folder, 'c.yaml')).toBe(content.toString());
});
