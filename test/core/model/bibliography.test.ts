import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import * as bibsite from '../../../src/index.js';
import { folderWith } from '../../support/files.js';

const TEXT =
  '% Zoë\r\n@string{ml = "Mud"}\r\n@Article{a,\r\n\tAuthor = "van Berg, J\\"orn",\r\n\tnote = {1}, % why\r\n\tnote = {2},\r\n\tjournal = ml\r\n}\r\n@misc{b, title = {é}}\r\n% end';

test('the package exports only this', () =>
  expect(Object.keys(bibsite).sort()).toEqual([
    'BibsiteError',
    'configFunction',
    'default',
    'load',
    'parse',
    'render',
  ]));

test('an entry gives its fields in order, with values, names and places', () => {
  const entry = bibsite.parse(TEXT, { file: 'x.bib' }).get('a');
  expect(entry).toMatchObject({ type: 'article', key: 'a', file: 'x.bib', line: 3 });
  expect(entry.fields.map(({ name, raw, text, line }) => [name, raw, text, line])).toEqual([
    ['author', 'van Berg, J\\"orn', 'van Berg, Jörn', 4],
    ['note', '1', '1', 5],
    ['note', '2', '2', 6],
    ['journal', 'Mud', 'Mud', 7],
  ]);
  expect(entry.names()).toMatchObject([{ name: 'Jörn van Berg', particle: 'van' }]);
});

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => iconv.encode(text, 'utf-16be', { addBOM: true })],
  ['Windows-1252', (text) => iconv.encode(text, 'cp1252')],
  ['mixed', (text) => Buffer.concat([Buffer.from(text.slice(0, 5), 'latin1'), Buffer.from(`${text.slice(5)} ł`)])],
])('changes leave the rest of a file in %s as it was', (_, encode) => {
  const bibliography = bibsite.parse(encode(TEXT));
  const entry = bibliography.get('a');
  entry.set('author', 'Köhl, J.');
  entry.set('year', '2020');
  entry.delete('note');
  entry.key = 'renamed';
  bibliography.delete('b');
  const expected =
    '% Zoë\r\n@string{ml = "Mud"}\r\n@Article{renamed,\r\n\tAuthor = {Köhl, J.},\r\n\t % why\r\n\tjournal = ml,\r\n\tyear = {2020}\r\n}\r\n% end';
  expect(Buffer.from(bibliography.toBytes())).toEqual(encode(expected));
});

test('a change that would break the file is refused', () => {
  expect(() => bibsite.parse(TEXT).get('a').set('title', 'a}')).toThrow(/not balanced/);
  expect(() => bibsite.parse('[{"id":"a","title":"T"}]').get('a').set('title', 'x')).toThrow(bibsite.BibsiteError);
});

test('load reads folders and globs, and render takes the result', async () => {
  const folder = folderWith({
    'a.bib': '@misc{a, title = t}',
    'sub/b.bib': '@string{t = "Shared"}',
    'package.json': '{}',
  });
  const bibliography = await bibsite.load(folder);
  expect(bibliography.files).toHaveLength(2);
  expect((await bibsite.load(join(folder, '*.bib'))).files).toHaveLength(1);
  expect((await bibsite.render(bibliography)).html).toContain('Shared');
  await expect(bibsite.load(join(folder, 'gone.bib'))).rejects.toThrow(/no such file/);
});
