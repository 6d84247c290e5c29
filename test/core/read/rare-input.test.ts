import { expect, test } from 'vitest';
import { entry, exported, fragment, linksOf, readBib } from '../../support/library.js';

test('many groups in a row are not deep braces', () => {
  const { first, codes } = readBib(entry('a', { title: '{A} '.repeat(600) }));
  expect([first.text('title').length, codes]).toEqual([1199, []]);
});

test.each([
  ['this file is not UTF-8', ''],
  ['some bytes in this file are not UTF-8', entry('b', { title: 'Żółw i źrebię' })],
])('a warning says that %s', (message, inUtf8) => {
  const bytes = Buffer.concat([Buffer.from(inUtf8), Buffer.from(entry('a', { title: 'Café' }), 'latin1')]);
  expect(readBib(bytes).diagnostics[0].message).toContain(message);
});

test.each([
  ['{MP}{Mud Press}', 'Mud Press'],
  ['{Mud}{}', 'Mud'],
])(String.raw`amsrefs' \DefinePublisher with the names %s gives %s`, async (names, expected) => {
  const source = String.raw`\DefinePublisher{mp}${names}{Mudford} \bib{a}{book}{title={Silt}, publisher={mp}}`;
  const [item] = JSON.parse(await exported(source, 'csl-json', {}, 'a.ltb'));
  expect(item).toMatchObject({ publisher: expected, 'publisher-place': 'Mudford' });
});

test.each(['doi', 'arxiv'])('a field %s that holds some other address is a plain link', async (name) => {
  const html = await fragment(entry('a', { title: 'Silt', [name]: 'https://example.org/silt' }));
  expect(linksOf(html)).toEqual([expect.stringMatching(/^(?!DOI|arXiv).* https:\/\/example.org\/silt$/)]);
});

test.each([
  ['5.12.2019', { year: 2019, month: 12, day: 5 }],
  ['25/12/2019', { year: 2019, month: 12, day: 25 }],
  ['12/13/2019', { year: 2019, month: 12, day: 13 }],
])('the date %s is %j', (date, expected) => expect(readBib(entry('a', { date })).first.date).toMatchObject(expected));

test.each(['JOUR', 'BOOK', 'CONF', 'THES', 'RPRT', 'PAT', 'COMP', 'ELEC', 'STAND', 'UNPB', 'BILL'])(
  'a RIS record of the type %s keeps its DOI',
  (type) => {
    const record = `TY  - ${type}\nTI  - Silt\nDO  - 10.5555/silt\nER  - \n`;
    expect(readBib(record, 'a.ris').first.doi).toBe('10.5555/silt');
  },
);

test("an entry that only steers BibTeX's style is left out with a note, and shared data without one", () => {
  const { publications, diagnostics } = readBib(entry('a', {}, 'IEEEtranBSTCTL') + entry('b', { year: 2020 }, 'xdata'));
  expect([publications, diagnostics]).toMatchObject([[], [{ code: 'not-a-work', line: 1 }]]);
});

test('after an unclosed value, a later one does not swallow the fields that follow it', () => {
  const { first } = readBib(
    '@misc{a,\n  title = {Silt,\n  note = {Mud,\n  year = {2020},\n  pages = {3}},\n  volume = 4\n',
  );
  expect(['title', 'note', 'year'].map((name) => first.text(name))).toEqual(['Silt', 'Mud', '2020']);
});

test.each([
  [{ eprint: '2025/115' }, ['ePrint https://eprint.iacr.org/2025/115']],
  [{ eprint: '2025/115', eprinttype: 'mudarchive' }, []],
])('%j links to %j', async (fields, links) =>
  expect(linksOf(await fragment(entry('a', { title: 'Silt', ...fields })))).toEqual(links),
);
