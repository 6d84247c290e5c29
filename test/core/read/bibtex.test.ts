import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../src/core/base/limits.js';
import { readLibrary } from '../../../src/core/model/library.js';
import { entry, readBib } from '../../support/library.js';

const AFTER = '\n@misc{after, title = {Safe}, year = 2000}\n';

describe('repairs', () => {
  test.each([
    ['a missing comma', '@misc{k,\n title = {A B}\n year = 2020\n}', 'missing-comma'],
    ['no comma after the key', '@misc{k\n title = {A B},\n year = 2020\n}', 'missing-comma'],
    ['an unclosed value', '@misc{k,\n title = {A {B},\n year = 2020\n}', 'unclosed-value'],
    ['an unclosed quote', '@misc{k,\n title = "A B,\n year = "2020"\n}', 'unclosed-value'],
    ['an unclosed value on one line', '@misc{k, title = {A B, year = {2020}}', 'unclosed-value'],
    ['an unclosed entry', '@misc{k,\n year = 2020,\n title = {A B}\n', 'unclosed-entry'],
    ['an extra brace after a value', '@misc{k,\n title = {A B}},\n year = 2020\n}', 'extra-brace'],
    ['an extra brace in a value', '@misc{k,\n title = {A} B},\n year = 2020\n}', 'malformed-value'],
    ['no braces at all', '@misc{k,\n title = A B,\n year = 2020\n}', 'malformed-value'],
    ['a missing =', '@misc{k,\n title {A B},\n year = 2020\n}', 'missing-equals'],
    ['stray text', '@misc{k,\n title = {A B},\n oops,\n year = 2020\n}', 'stray-text'],
  ])('%s', (_, text, code) => {
    const { publications, codes } = readBib(text + AFTER);
    expect(publications.map((work) => [work.key, work.text('title'), work.date?.year])).toEqual([
      ['k', 'A B', 2020],
      ['after', 'Safe', 2000],
    ]);
    expect(codes).toEqual([code]);
  });

  test.each([
    ['article{k,\n title = {A}\n}', ['k', 'after'], 'missing-at'],
    [',\nArticle {k, title = {A}}', ['k', 'after'], 'missing-at'],
    ['%@article{k,\n title = {A}\n}', ['after'], 'missing-at'],
    ['@article{k,\n% title = {A},\n% year = 2020\n%}', ['after'], 'commented-out'],
    ['@article{k,\n% title = {A}\n}', ['after'], 'commented-out'],
    ['@article{k,\n% year = 2020,\n title = {A}\n}', ['k', 'after'], undefined],
    ['%article{k, title = {A}}', ['after'], undefined],
    ['@comment{\narticle{k, title = {A}}\n}', ['after'], undefined],
  ])('%j gives the entries %j', (text, keys, code) => {
    const { publications, codes } = readBib(text + AFTER);
    expect([publications.map(({ key }) => key), ...codes]).toEqual(code ? [keys, code] : [keys]);
  });

  test.each(['@article{\n  author = {Doe, J.},\n title = {A}}', '@article(author = {Doe, J.}, title = {A})'])(
    '%j has no key, and keeps its first field',
    (text) => {
      const { first, codes } = readBib(text);
      expect([first.key.slice(0, 4), first.raw('author'), codes]).toEqual(['doe-', 'Doe, J.', ['missing-key']]);
    },
  );
});

describe('what needs no repair', () => {
  test.each([
    ['@misc{k, title = "M\\"uller {"}x{"}"}', 'Müller "x"'],
    ['@misc{k, title = {a \\} b}, year = 1}', 'a } b'],
    ['@misc{k, title = {cite as\n@book{x, year = {1}}\n},\n year = 1}', 'cite as @bookx, year = 1'],
    ['@comment{\n@misc{gone, title = {X}}\n}\n@misc{k, title = {Kept}}', 'Kept'],
    ['Write to lab@example.org (any time).\n@ misc ( k , title = {Spaced} , )', 'Spaced'],
    [
      '@misc{ WOS:0001,\nTitle = {{Web of Science}},\nFunding-Text = {{x}},\nMonth = {{JAN 15}},\nYear = {{2019}},\n}',
      'Web of Science',
    ],
    ['@ARTICLE{123,\n title={IEEE},\n number={},\n doi={},\n keywords={a;b},}', 'IEEE'],
  ])('%s', (text, title) => {
    const { publications, diagnostics } = readBib(text);
    expect(publications.map((work) => work.text('title'))).toEqual([title]);
    expect(diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
  });
});

describe('several files', () => {
  const child = '@inproceedings{c, title = {C}, crossref = {P}, xdata = {x}, note = later # "!"}';
  const parent =
    '@string{later = "Hi"} @proceedings{p, title = {Book}, year = 2001, doi = {10.5555/p}} @xdata{x, publisher = {Press}}';

  test.each([[[child, parent]], [[parent, child]]])('share strings, crossrefs and xdata in any order', (texts) => {
    const diagnostics = [];
    const work = readLibrary(
      texts.map((content, index) => ({ name: `${index}`, content })),
      (found) => diagnostics.push(found),
    ).find('c');
    expect([work.text('booktitle'), work.date.year, work.text('publisher'), work.text('note'), work.doi]).toEqual([
      'Book',
      2001,
      'Press',
      'Hi!',
      undefined,
    ]);
    expect(diagnostics).toEqual([]);
  });

  test('a redefined string has its new value from there on', () => {
    const { publications } = readBib('@string{s="1"} @misc{a, title=s} @string{s="2"} @misc{b, title=s}');
    expect(publications.map((work) => work.text('title'))).toEqual(['1', '2']);
  });
});

describe('bytes', () => {
  const text = entry('k', { author: 'Köhl, Zoë', title: '“É”' });
  test.each([
    ['UTF-16BE with a mark', iconv.encode(text, 'utf-16be', { addBOM: true }), []],
    ['UTF-16LE without one', iconv.encode(text, 'utf-16le'), []],
    ['Windows-1252', iconv.encode(text, 'cp1252'), ['encoding']],
    ['a JabRef header', iconv.encode(`% Encoding: MacRoman\n${text}`, 'macroman'), []],
    ['a stale JabRef header', Buffer.from(`% Encoding: Cp1252\n${text}`), []],
    ['carriage returns alone', Buffer.from(`% note\n${text}`.replaceAll('\n', '\r')), []],
    ['decomposed accents', Buffer.from(text.normalize('NFD')), []],
  ])('%s', (_, bytes, expected) => {
    const { first, codes } = readBib(bytes);
    expect([first.authors.names[0].given, first.text('title'), codes]).toEqual(['Zoë', '“É”', expected]);
  });

  test.each([
    ['', 'empty'],
    ['%PDF-1.7\n', 'PDF'],
    ['<!DOCTYPE html><html>@article{k, title={x}}', 'HTML'],
    ['Dear colleague,', 'no entries'],
  ])('%j is no bibliography', (content, word) => {
    expect(readBib(content).diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining(word) }]);
  });
});

describe('limits', () => {
  const nested = (depth) => entry('k', { title: `${'{'.repeat(depth)}x${'}'.repeat(depth)}` }) + AFTER;

  test('braces', () => {
    expect(readBib(nested(LIMITS.braceDepth)).first.text('title')).toBe('x');
    const { diagnostics, publications } = readBib(nested(100_000));
    expect(diagnostics).toMatchObject([{ code: 'brace-limit', message: expect.stringContaining('500') }]);
    expect(publications).toHaveLength(2);
  });

  test('size', () => {
    expect(readBib(Buffer.allocUnsafe(LIMITS.sourceBytes + 1)).diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining('200 MB') },
    ]);
  });

  test('strings that double each other', () => {
    const strings = Array.from({ length: 60 }, (_, n) => `@string{s${n + 1} = s${n} # s${n}}`).join('\n');
    expect(readBib(`@string{s0 = "x"}\n${strings}\n@misc{k, title = s60}`).codes).toContain('string-limit');
  });

  test.each(['{', '"'])('thousands of entries with an unclosed %s are all kept', (opener) => {
    const text = Array.from({ length: 5000 }, (_, n) => `@misc{k${n}, title = ${opener}T\n`).join('');
    expect(readBib(text).publications).toHaveLength(5000);
  });
});
