import { describe, expect, test } from 'vitest';
import { readInput } from '../../../src/core/read/read.js';

const isCutOff = (content) => Boolean(readInput({ name: 'input', content }, () => {}).isCutOff);

/** The lengths at which a cut in `last` goes unnoticed. */
const missed = (before, last, end = last.length) =>
  Array.from({ length: end - 1 }, (_, index) => last.slice(0, index + 1)).filter((part) => !isCutOff(before + part));

const BIBTEX = '@book{first, title = {Ponds}}\n\n';
const RIS = 'TY  - BOOK\nTI  - Ponds\nER  - \n\n';

describe('a text that ends inside an entry', () => {
  test.each([
    '@article{key,\n  author = {M{\\"u}ller, A.},\n  title = {The {DNA} of {{Newts}}, again},\n  year = 2020\n}',
    '@article{key, title = "The {DNA} of " # jan, note = {a {b} c}}',
    '@article(key, title = {The {DNA} of newts}, year = 2020)',
    '@string{pond = {Pond {R}eview}}',
    '@preamble{"\\def\\x{y}"}',
  ])('is noticed at every length of %j', (entry) => {
    expect(missed(BIBTEX, entry)).toEqual([]);
    expect(isCutOff(BIBTEX + entry)).toBe(false);
  });

  test('is noticed at every length of a RIS record', () => {
    const record = 'TY  - JOUR\nAU  - Oak, A.\nTI  - Newts\nER  - ';
    expect(missed(RIS, record, record.indexOf('ER') + 2)).toEqual([]);
    expect(isCutOff(RIS + record)).toBe(false);
  });

  test.each([
    ['[{"title": "Ponds"}', ', {"title": "a } ] b", "author": [{"family": "Oak"}]}]'],
    ['{"items": [{"title": "Ponds"}', ', {"title": "Newts"}]'],
  ])('is noticed at every length of CSL-JSON that starts %s', (before, rest) => {
    expect(missed(before, rest)).toEqual([]);
    expect(isCutOff(before + rest)).toBe(false);
  });
});

test.each([
  ['an unclosed entry before the last', `@book{a, title = {Newts},\n${BIBTEX}`],
  ['an unclosed value before other fields', '@book{a,\n title = {The {Newts,\n year = {2020}\n}\n'],
  ['an unclosed quote in a closed entry', '@book{a,\n title = "Newts\n}\n'],
  ['an address after the last entry', `${BIBTEX}Write to lab@example`],
  ['a comment after the last entry', `${BIBTEX}% @article{next,`],
  ['RIS that ends no record', 'TY  - BOOK\nTI  - Ponds\n\nTY  - BOOK\nTI  - Newts\n'],
  ['one CSL item without a list', '{"title": "Ponds"}'],
])('%s is no cut', (_, text) => expect(isCutOff(text)).toBe(false));
