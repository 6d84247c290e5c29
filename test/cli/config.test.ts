import { expect, test } from 'vitest';
import { configWarnings } from '../../src/cli/config-warnings.js';
import { parseYaml } from '../../src/core/options/yaml-file.js';
import { folderWith } from '../support/files.js';

const warned = (names, setup = { options: {} }) =>
  configWarnings(setup, folderWith(Object.fromEntries(names.map((name) => [name, ''])))).map(({ file }) => file);

test('a file that is named almost like a config is reported', () => {
  const names = [
    '.bibsiterc',
    'bibsite-config.yml',
    'bibsite.config.js',
    'bibsite.config.yaml.txt',
    'bibsite.json',
    'bibsite.yaml',
    'bibsiet.config.yaml',
    'bibsite.confg.yaml',
  ].sort();
  expect(warned(names)).toEqual(names);
});

test('other files are not, nor a source, nor anything beside a config that is read', () => {
  expect(
    warned([
      'bibsite.js',
      'bibsite.bib',
      'bibsite.schema.json',
      'bibsite.config.yaml~',
      'bibsite.config.yaml.bak',
      '_config.yml',
    ]),
  ).toEqual([]);
  expect(warned(['bibsite.json'], { options: { sources: 'bibsite.json' } })).toEqual([]);
  expect(warned(['bibsite.yaml'], { options: {}, configFile: 'bibsite.yaml' })).toEqual([]);
});

const CONFIG = 'title: My lab\nme: [A B, C D]\nlists:\n  - name: new # recent\n    limit: 3 \n';
const VALUE = { title: 'My lab', me: ['A B', 'C D'], lists: [{ name: 'new', limit: 3 }] };

test.each([
  ['bare CR', CONFIG.replaceAll('\n', '\r')],
  ['CR LF', CONFIG.replaceAll('\n', '\r\n')],
  ['no-break spaces', CONFIG.replace(/(?<!My) /g, '\u00a0')],
  ['no-break spaces in JSON', JSON.stringify(VALUE, null, 2).replace(/(?<![a-zA-Z]) /g, '\u00a0')],
])('a config with %s is read', (_, text) => {
  expect(parseYaml(text, 'c.yaml').value).toEqual(VALUE);
});

test('a no-break space inside a value stays, and lines are counted at a bare CR', () => {
  const { value, locate } = parseYaml('title: Labo\u00a0:\u00a0eau\rme: A\u00a0B', 'c.yaml');
  expect(value).toEqual({ title: 'Labo\u00a0:\u00a0eau', me: 'A\u00a0B' });
  expect(locate(['me'])).toMatchObject({ line: 2, column: 1 });
});
