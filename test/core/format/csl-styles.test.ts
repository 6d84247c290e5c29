import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cslPlugin } from '../../../src/core/base/citation-js.js';
import { folderWith } from '../../support/files.js';
import { allOf, entry, fragment, keysOf, linesOf, textOf, WORKS } from '../../support/library.js';

const author = 'Doe, Jane Q. and van Roe, Rick';
const common = { author, title: 'Silt in ponds', year: 2021 };
const inBook = { ...common, booktitle: 'Pond Days', pages: '101--119', publisher: 'Example Press', address: 'Mudford' };

test.each([
  [
    entry('k', {
      ...common,
      journal: 'Mud Letters',
      volume: 3,
      number: 1,
      pages: '101--119',
      month: 9,
      doi: '10.1000/x',
    }),
    'J. Q. Doe and R. van Roe, “Silt in ponds,” Mud Letters, vol. 3, no. 1, pp. 101–119, Sept. 2021, doi: 10.1000/x.',
    'Doe, Jane Q., and Rick van Roe. “Silt in Ponds.” Mud Letters, vol. 3, no. 1, Sept. 2021, pp. 101–19, https://doi.org/10.1000/x.',
  ],
  [
    entry('k', inBook, 'inproceedings'),
    'J. Q. Doe and R. van Roe, “Silt in ponds,” in Pond Days, 2021, pp. 101–119.',
    'Doe, Jane Q., and Rick van Roe. “Silt in Ponds.” Pond Days, Example Press, 2021, pp. 101–19.',
  ],
  [
    entry('k', { ...inBook, editor: 'Ash, Ines' }, 'incollection'),
    'J. Q. Doe and R. van Roe, “Silt in ponds,” in Pond Days, I. Ash, Ed. Mudford: Example Press, 2021, pp. 101–119.',
    'Doe, Jane Q., and Rick van Roe. “Silt in Ponds.” Pond Days, edited by Ines Ash, Example Press, 2021, pp. 101–19.',
  ],
  [
    entry('k', { editor: 'Ash, Ines', title: 'Reeds', edition: 2, publisher: 'Example Press', year: 1999 }, 'book'),
    'I. Ash, Ed., Reeds, 2nd ed. Example Press, 1999.',
    'Ash, Ines, editor. Reeds. 2nd ed., Example Press, 1999.',
  ],
  [
    entry('k', { ...common, author: 'Ash, Ines', school: 'Mudford University' }, 'phdthesis'),
    'I. Ash, “Silt in ponds,” PhD thesis, Mudford University, 2021.',
    'Ash, Ines. Silt in Ponds. Mudford University, 2021.',
  ],
  [
    entry('k', { ...common, author: 'Ash, Ines', url: 'https://example.org/s' }, 'online'),
    'I. Ash, “Silt in ponds,” 2021. [Online]. Available: https://example.org/s',
    'Ash, Ines. Silt in Ponds. 2021, https://example.org/s.',
  ],
])('ieee and mla, case %#', async (bib, ieee, mla) => {
  expect(linesOf(await fragment(bib, { style: 'ieee' }))).toEqual([ieee]);
  expect(linesOf(await fragment(bib, { style: 'mla' }))).toEqual([mla]);
});

test('a long author list keeps the names that the style prints, the last one too', async () => {
  const names = Array.from({ length: 200 }, (_, at) => `Name${at + 1}, A.`).join(' and ');
  const [line] = linesOf(await fragment(entry('k', { ...common, author: names }), { style: 'apa' }));
  expect(line).toMatch(/^Name1, A\., .*Name19, A\., … Name200, A\. \(2021\)/);
});

test('an entry for which a style prints nothing does not shift the text of the others', async () => {
  const xml = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
    <citation><layout><text variable="title"/></layout></citation>
    <bibliography><layout><text variable="container-title"/></layout></bibliography></style>`;
  const style = join(folderWith({ 'venue.csl': xml }), 'venue.csl');
  const bib = entry('a', { title: 'No venue' }) + entry('b', { title: 'Two', journal: 'Mud Letters' });
  expect(linesOf(await fragment(bib, { style, sort: 'file' }))).toEqual(['No venue', 'Mud Letters']);
});

test.each([
  ['nature', /; the styles are .*ieee, mla; .*https:\/\/www.zotero.org\/styles .*nature.csl/],
  ['iee', /did you mean ieee\?/],
  ['nature.csl', /get the file from https:\/\/www.zotero.org\/styles/],
])('the unknown style %s says what to do', (style, message) =>
  expect(fragment(WORKS, { style })).rejects.toThrow(message),
);

test('offset skips entries before limit counts them', async () => {
  const lists = [
    { name: 'rest', offset: 1, limit: 2 },
    { name: 'past', offset: 9 },
  ];
  expect(keysOf(await fragment(WORKS, { lists }))).toEqual(['a', 'd']);
  expect(keysOf(await fragment(WORKS, { offset: 3 }))).toEqual(['c']);
});

const NINE = entry('k', {
  author: [...'abcdefghi'].map((letter) => `Reed${letter}, Al`).join(' and '),
  title: 'T',
  year: 2022,
});

test.each([
  [{ style: 'ieee' }, 'A. Reeda et al., “T'],
  [{ style: 'ieee', me: 'Al Reeda' }, 'A. Reeda et al., “T'],
  [{ style: 'ieee', me: 'Al Reede' }, 'A. Reeda, …, A. Reede, et al., “T'],
  [{ style: 'ieee', me: 'Al Reedc' }, 'A. Reeda, A. Reedb, A. Reedc, et al., “T'],
  [{ style: 'ieee', me: 'Al Reedi' }, 'A. Reeda, …, and A. Reedi, “T'],
  [{ style: 'mla', me: 'Al Reede' }, 'Reeda, Al, …, Al Reede, et al. T'],
  [{ style: 'vancouver', maxAuthors: 0 }, 'Reedf A, Reedg A, Reedh A, Reedi A. T'],
])('with %j, "et al." hides nobody who is asked for', async (options, text) => {
  const html = await fragment(NINE, options);
  expect(textOf(html)).toContain(text);
  expect(allOf(html, /bib-me"[^>]*>(.*?)</g)).toHaveLength(options.me ? 1 : 0);
});

test.each(['it-IT', 'sv-SE', 'sl-SI', 'he-IL', 'nb-NO', 'ca-AD', 'ar', 'hi-IN', 'cy-GB', 'pt-PT'])(
  'a language without a region finds locales-%s.xml in a folder',
  async (tag) => {
    const english = cslPlugin().config.get('@csl').locales.get('en-US');
    const locale = english.replace('en-US', tag).replace('<term name="and">and<', '<term name="and">plus<');
    const options = {
      style: 'chicago',
      language: tag.slice(0, 2),
      cslLocale: folderWith({ [`locales-${tag}.xml`]: locale }),
    };
    expect(textOf(await fragment(entry('k', common), options))).toContain('plus Rick van Roe');
  },
);

test.each([
  ['american', 'Deep Mud'],
  ['eng', 'Deep Mud'],
  ['ngerman', 'Deep mud'],
  ['Klingon', 'Deep mud'],
])('mla sets the capitals of a title whose language is %s', async (language, title) => {
  const bib = entry('a', { author: 'Poe, Ann', title: 'Deep mud', year: 2020, language });
  expect(linesOf(await fragment(bib, { style: 'mla' }))[0]).toContain(title);
});
