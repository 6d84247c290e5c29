import { expect, test } from 'vitest';
import { ROOT, read } from '../../support/files.js';
import { cslOf, entry, exported, fragment, linesOf, readBib } from '../../support/library.js';

const BIBLATEX = read(ROOT, 'test/fixtures/biblatex-types.bib');

test("biblatex's types go out as BibTeX's, and are read back as the same kinds", async () => {
  const { publications } = readBib(await exported(BIBLATEX, 'bibtex'));
  expect(publications.map(({ type }) => type).join(' ')).toBe(
    'article phdthesis mastersthesis mastersthesis techreport book incollection incollection book book inproceedings ' +
      'misc misc misc techreport misc',
  );
  const kinds = (works) => works.filter(({ key }) => key !== 'standard').map(({ kind }) => kind);
  expect(kinds(publications)).toEqual(kinds(readBib(BIBLATEX).publications));
});

test.each([
  ['inbook', { title: 'Pond Life', chapter: 3, publisher: 'Press' }],
  ['misc', { title: 'T', eprint: '2001.00001', howpublished: 'On arXiv' }],
  ['phdthesis', { title: 'T', type: 'Habilitation', school: 'S', institution: 'I' }],
  ['article', { title: 'T', journal: 'J', journaltitle: 'Journal', address: 'A', location: 'L' }],
  ['software', { title: 'T', version: 2 }],
])('@%s with %j goes out as it is', async (type, fields) => {
  expect(await exported(entry('k', fields, type), 'bibtex')).toBe(entry('k', fields, type));
});

test('a family name with a particle inside stays whole in BibTeX', async () => {
  const text = entry('k', { author: '{García de Paz}, Ana and de la Paz, Eva' });
  expect(await exported(text, 'bibtex')).toContain(String.raw`{{Garc{\'{\i}}a de Paz}, Ana and de la Paz, Eva}`);
});

test('RIS keeps every range of pages', async () => {
  expect(await exported(entry('k', { pages: '1--9, 21--29' }), 'ris')).toContain('SP  - 1-9, 21-29\nER');
});

test('the plain style and amsrefs say where a talk, a patent or a standard is found', async () => {
  const query = '@talk, @patent, @standard';
  expect(linesOf(await fragment(BIBLATEX, { style: 'unsrt', query }))).toEqual([
    'Jane Doe. Pump. Patent EP 123, 2011.',
    'Jane Doe. Sampling. Standard 42, Pond Council, 2010.',
    'Jane Doe. Why ponds. Pond Day, Oslo, 2023.',
  ]);
  expect(await exported(BIBLATEX, 'amsrefs', { query })).toContain('note={Pond Day}');
});

test('an event that stands in for the proceedings is named once in CSL', async () => {
  const [item] = await cslOf(entry('k', { eventtitle: 'E' }, 'inproceedings'));
  expect([item['container-title'], item['event-title']]).toEqual(['E', undefined]);
});

test('a manuscript has the RIS type that Zotero knows', async () => {
  expect(await exported(entry('k', { title: 'T' }, 'unpublished'), 'ris')).toMatch(/^TY {2}- MANSCPT\n/);
});

test.each([
  ['talk', { eventtitle: 'E', venue: 'Oslo' }, { type: 'speech', 'event-title': 'E', 'event-place': 'Oslo' }],
  ['standard', { number: 'S 1' }, { type: 'standard', number: 'S 1' }],
  [
    'patent',
    { holder: 'Pond Inc', location: 'Norway' },
    { type: 'patent', publisher: 'Pond Inc', jurisdiction: 'Norway' },
  ],
  [
    'book',
    { origdate: 1900, translator: 'Poe, Pat' },
    { 'original-date': { 'date-parts': [[1900]] }, translator: [{ family: 'Poe' }] },
  ],
])('@%s keeps its facts in CSL', async (type, fields, item) => {
  expect(await cslOf(entry('k', { title: 'T', ...fields }, type))).toMatchObject([item]);
});

test.each([
  [{}, '@thesis{', 'howpublished = {Thesis, Mudford University}'],
  [{ type: 'Essay' }, '@thesis{', 'howpublished = {Essay, Mudford University}'],
  [{ type: 'MSc dissertation' }, '@mastersthesis{', 'type = {MSc dissertation}'],
  [{ type: 'Tesis doctoral' }, '@phdthesis{', 'type = {Tesis doctoral}'],
])('a @thesis with %j claims no degree that it does not name', async (fields, start, line) => {
  const text = await exported(entry('k', { title: 'T', school: 'Mudford University', ...fields }, 'thesis'), 'bibtex');
  expect(text).toContain(start);
  expect(text).toContain(line);
});
