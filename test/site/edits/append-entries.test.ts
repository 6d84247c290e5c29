import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { appendEntries } from '../../../src/site/edits/append-entries.js';

const OLD = '@misc{a,\n  author = {José Núñez}}\n';
const NEW = '@misc{b,\n  author = {Jörg Müller}}\n';
const appended = (old, encoding, added = NEW, options = {}) =>
  iconv.decode(Buffer.from(appendEntries(iconv.encode(old, encoding), added, options)), encoding, { stripBOM: false });

test.each([
  ['utf8', ''],
  ['utf8', '\ufeff'],
  ['utf-16le', '\ufeff'],
  ['utf-16le', ''],
  ['utf-16be', '\ufeff'],
  ['utf-32le', '\ufeff'],
  ['windows-1252', ''],
  ['macroman', '% Encoding: MacRoman\n'],
])('new entries are written in %s, after %j', (encoding, start) => {
  expect(appended(start + OLD, encoding)).toBe(`${start}${OLD}\n${NEW}`);
});

test.each(['\r\n', '\r'])('new entries get the line end %j', (end) => {
  expect(appended(OLD.replaceAll('\n', end), 'utf8')).toBe(`${OLD}\n${NEW}`.replaceAll('\n', end));
});

test('a new file starts with the entry, and a last line without an end gets one', () => {
  expect(appended('', 'utf8')).toBe(NEW);
  expect(appended('% mine', 'utf8')).toBe(`% mine\n\n${NEW}`);
});

test('letters that the encoding lacks become TeX commands', () => {
  const old = '@misc{a, author = {Иванов}}\n';
  expect(appended(old, 'windows-1251', NEW, { encoding: 'windows-1251' })).toBe(
    `${old}\n@misc{b,\n  author = {J{\\"o}rg M{\\"u}ller}}\n`,
  );
});

test('letters that neither the encoding nor TeX has are an error that names the file', () => {
  expect(() => appended(OLD, 'windows-1252', '@misc{c, title = {泥}}', { file: 'bib/added.bib' })).toThrow(
    /^bib\/added.bib: error: .*save the file as UTF-8/,
  );
});
