import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseYaml } from '../../../src/core/options/yaml-file.js';
import { applyEdit } from '../../../src/site/edits/edit.js';
import { linesFor, withSetting } from '../../../src/site/edits/settings.js';
import { valuesIn, withValueAt, withValues } from '../../../src/site/edits/yaml-text.js';
import { ROOT, read } from '../../support/files.js';

const ALIAS = { option: 'aliases', name: 'Yan Hu', spellings: ['Y. Hu'] };
const SAME = { option: 'sameWork', keys: ['a', '2020'] };
const added = (text, setting) => withValues(text, withSetting(valuesIn(text, ''), setting), '');
const set = (text, path, value) => withValues(text, withValueAt(valuesIn(text, ''), path.split('.'), value), '');
const LINES = 'aliases:\n  Yan Hu: [Y. Hu]\n';
const STARTER = read(ROOT, 'starter/config.yaml');

test('an item of a list is removed and another added in one step', () => {
  const lists = [
    ['a', 'b'],
    ['e', 'f'],
    ['d', 'c'],
  ];
  expect(set('sameWork:\n  - [a, b]\n  - [c, d]\n  - [e, f] # sure\n', 'sameWork', lists)).toBe(
    'sameWork:\n  - [a, b]\n  - [e, f] # sure\n  - [d, c]\n',
  );
});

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
])('an answer is added to %s, and the rest stays as it is', (_, typed, setting, expected) => {
  expect(added(typed, setting)).toBe(expected);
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
  const files = new Map([['c.yaml', Buffer.from(content)]]);
  expect(() => applyEdit(files, { label: '', changes: [{ setting: ALIAS }] }, 'c.yaml')).toThrow(/^c\.yaml.* error: /);
});

test.each([
  ['a comment that is lined up', 'style: apa     # or ieee\n', 'style', 'mla', 'style: mla     # or ieee\n'],
  [
    'the comment of a removed line',
    'me: X # that is me\nstyle:   apa\n',
    'me',
    undefined,
    '# that is me\nstyle:   apa\n',
  ],
  [
    'the neighbours of a nested value',
    'theme:\n   font:   sans  # a\n   mode: dark\n# end\n',
    'theme.mode',
    'light',
    'theme:\n   font:   sans  # a\n   mode: light\n# end\n',
  ],
  [
    'a text of several lines',
    'profile:\n  intro: |\n    # Hi\n\n    there\nme: X\n',
    'profile.name',
    'N',
    'profile:\n  intro: |\n    # Hi\n\n    there\n  name: N\nme: X\n',
  ],
  [
    'the comment of a removed item',
    'sameWork:\n  - [a, b] # why\n  - [c, d]\n',
    'sameWork',
    [['c', 'd']],
    '# why\nsameWork:\n  - [c, d]\n',
  ],
  ['a name with nothing under it', 'profile:\nme: X\n', 'profile.name', 'N', 'profile:\n  name: N\nme: X\n'],
  [
    'the rest when a mapping becomes empty',
    '# a\ntheme:\n  font: sans\n\n# b\nme: X\n',
    'theme.font',
    undefined,
    '# a\n\n# b\nme: X\n',
  ],
  [
    'the comments of a member',
    'members:\n  - name: A # head\n  - name: B\n',
    'members',
    [{ name: 'A', to: 2020 }, { name: 'B' }],
    'members:\n  - name: A # head\n    to: 2020\n  - name: B\n',
  ],
])('a change keeps %s', (_, typed, path, value, expected) => {
  expect(set(typed, path, value)).toBe(expected);
});

test('any text can be set at any depth and removed again, and every comment stays', () => {
  const typed = '# top\nme: X  # end\n\nprofile:\n  # inside\n  name: N\n  links: {A: b}\n# bottom\n';
  const text = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('a\n\n# b\n', ' x: y', '- z', 'true', '\n', '12'),
  );
  const path = fc.constantFrom('title', 'profile.intro', 'profile.links.B', 'corrections.works.a.note');
  fc.assert(
    fc.property(path, text, (where, value) => {
      const changed = set(typed, where, value);
      expect(valuesIn(changed, '')).toEqual(withValueAt(valuesIn(typed, ''), where.split('.'), value));
      expect(set(changed, where, undefined)).toBe(typed);
    }),
    { seed: 7, numRuns: 200 },
  );
});
