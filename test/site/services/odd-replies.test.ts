import { expect, test } from 'vitest';
import { readCrossref } from '../../../src/site/services/crossref/reader.js';
import { readDatacite } from '../../../src/site/services/datacite/reader.js';
import { texOfMarkup } from '../../../src/site/services/markup.js';
import { entry } from '../../support/library.js';
import { ADA, article, mockServices, textsOf } from '../../support/services.js';

// Invented replies, in the shapes in which real ones depart from the usual.

import { skipWaits } from '../../support/waits.js';

skipWaits();
const start = mockServices();
const RECORD = `orcid:${ADA}`;
const PREPRINT = { code: 1, doi: '10.1101/123456', title: 'Lichens, a draft', server: 'bioRxiv', year: 2019 };

test.each([
  ['other', 3],
  ['working-paper', 0],
  ['journal-article', 0],
])('an article beside an older preprint typed %s is completed as the article, at its old key', async (type, index) => {
  const versions = [{ ...PREPRINT, orcidType: type }];
  const { load } = await start({ works: [article(2, { versions, displayIndex: index, volume: '4' }), PREPRINT] });
  const { publications } = await load({ sources: RECORD });
  expect(publications.map((work) => [work.key, work.doi, work.text('volume'), work.formerKeys])).toEqual([
    ['doi:10.1101/123456', '10.5555/a.2', '4', ['doi:10.5555/a.2', 'orcid:1', 'orcid:2']],
  ]);
});

test('of two published versions the preferred one is shown, and else the oldest', async () => {
  const erratum = article(2, { title: 'Erratum', records: [] });
  for (const [displayIndex, doi] of [
    [0, '10.5555/a.1'],
    [1, '10.5555/a.2'],
  ]) {
    const { load } = await start({ works: [article(1, { versions: [{ ...erratum, displayIndex }] }), erratum] });
    expect((await load({ sources: RECORD })).byKey['doi:10.5555/a.1'].doi).toBe(doi);
  }
});

test("an article's PMID comes before its preprint's DOI", async () => {
  const listed = article(2, {
    doi: undefined,
    pmid: '22',
    isUnregistered: true,
    versions: [{ ...PREPRINT, orcidType: 'other' }],
  });
  const { load } = await start({ works: [article(2, { pmid: '22', records: [] }), listed, PREPRINT] });
  const [work] = (await load({ sources: RECORD })).publications;
  expect([work.doi, work.kind]).toEqual(['10.5555/a.2', 'article']);
});

test('a work that gains a DOI is still found, and hidden, by its old key', async () => {
  const { load } = await start({ works: [article(7), article(8)] }, { 'a.bib': entry('orcid:7', { hidden: 'true' }) });
  const { keys, library, warnings } = await load({ sources: [RECORD, 'a.bib'] });
  expect([keys, library.find('orcid:8').key, warnings]).toEqual([['doi:10.5555/a.8'], 'doi:10.5555/a.8', []]);
});

test("ORCID's odd values: a book's publisher, dirty DOIs, a PMC id, a handle and a repository", async () => {
  const bare = { isUnregistered: true };
  const works = [
    article(1, { doi: undefined, orcidType: 'book', venue: 'Pond Press', handle: 'http://hdl.handle.net/1234/56' }),
    article(2, { ...bare, doi: 'ARTN 054033\nDOI 10.5555/A.2', pmc: 'PMC77' }),
    article(3, { ...bare, doi: 'ARTN 054033' }),
    article(4, { orcidType: 'data-set', venue: 'Pondshare', publisher: 'pondshare', isSoftware: true }),
  ];
  const { byKey, links } = await (await start({ works })).load({ sources: RECORD });
  const hrefs = (key) => links.linksOf(byKey[key]).map(({ href }) => href);
  expect(textsOf(byKey['orcid:1'], 'publisher series')).toEqual(['Pond Press', '']);
  expect(hrefs('orcid:1')).toEqual(['https://hdl.handle.net/1234/56']);
  expect(hrefs('doi:10.5555/a.2')).toEqual(['https://doi.org/10.5555/a.2', expect.stringMatching(/PMC77$/)]);
  expect(hrefs('orcid:3')).toEqual([]);
  expect(textsOf(byKey['doi:10.5555/a.4'], 'publisher howpublished')).toEqual(['pondshare', '']);
});

test("another agency's DOI is left out with a warning, unless a local entry describes it", async () => {
  const files = { 'a.bib': entry('mine', { doi: '10.1393/x', title: 'Licheni', author: 'Voss, Ada' }) };
  const { load } = await start({ works: [article(1)] }, files);
  const sources = ['doi:10.5555/a.1', 'doi:10.1393/x'];
  expect(await load({ sources })).toMatchObject({
    keys: ['doi:10.5555/a.1'],
    warnings: [{ isUrgent: true, message: expect.stringContaining('another agency') }],
  });
  expect(await load({ sources: [...sources, 'a.bib'] })).toMatchObject({
    keys: ['doi:10.5555/a.1', 'mine'],
    warnings: [],
  });
});

test.each([
  ['Master of Science in Mud (MSM)', 'mastersthesis', undefined],
  ['M.Phil.', 'mastersthesis', undefined],
  ['Doctor of Philosophy (PhD)', 'phdthesis', undefined],
  ['Doutorado em Lama', 'phdthesis', undefined],
  ['Doctor of Education', 'thesis', 'Doctor of Education'],
  [undefined, 'thesis', undefined],
])('the degree %s makes a %s', (degree, type, named) => {
  const work = readCrossref({ type: 'dissertation', degree: [degree], institution: [{ name: 'Pond U' }] });
  expect([work.type, work.fields.type, work.fields.school]).toEqual([type, named, 'Pond U']);
});

test.each([
  ['LICHENS AND RISK OF FROST', 'journal-article', false],
  ['Growing lichen on granite', 'journal-article', false],
  ['Growing lichen on granite', 'book-chapter', true],
  ['A field study', 'journal-article', true],
  ['Lessons for lichen keepers', 'journal-article', true],
  ['II. Lichens on granite', 'journal-article', true],
])('the subtitle %j of a %s is kept: %s', (subtitle, type, isKept) => {
  const title = 'Lichens grow slowly on wet granite';
  expect(readCrossref({ type, title: [title], subtitle: [subtitle] }).fields.title).toBe(
    isKept ? `${title}: ${subtitle}` : title,
  );
});

test.each([
  ['PondBriefs in Ecology', 'Life in Mud'],
  ['Lecture Notes in Mud', 'Advances in Silt'],
  ['Studies in Mud', 'Life in Silt'],
  ['Ecological Muds', 'Proceedings of the Silt Workshop'],
])('%j is the series of %j in either order', (series, booktitle) => {
  for (const titles of [
    [series, booktitle],
    [booktitle, series],
  ])
    expect(readCrossref({ type: 'book-chapter', 'container-title': titles }).fields).toEqual({ series, booktitle });
});

test("a meeting's start gives only a missing year", () => {
  const item = { type: 'proceedings-article', event: { start: { 'date-parts': [[2007, 10]] } } };
  const yearWith = (year) => readCrossref({ ...item, issued: { 'date-parts': [[year]] } }).fields.year;
  expect([yearWith(null), yearWith(2008)]).toEqual(['2007', '2008']);
});

test.each([
  ['Growth of<i>Bryum lutum</i>BS1 in<i>β</i>-ponds', 'Growth of <i>Bryum lutum</i> BS1 in <i>β</i>-ponds'],
  ['A Moss,<i>Bryum</i>(Bryaceae)', 'A Moss, <i>Bryum</i> (Bryaceae)'],
  ['<i>Eco</i>RI, Na<i>v</i>1, 27<i>s</i>, (<i>n</i>th)'],
  ['The <i>trans</i>membrane part'],
])('italics in %j get the spaces that they lost, and no others', (markup, spaced = markup) => {
  expect(texOfMarkup(markup)).toBe(spaced);
});

test('DataCite gives the meeting, series, editors, volume, issue and pages', () => {
  const editor = { givenName: 'Ed', familyName: 'Itor', contributorType: 'Editor' };
  const container = { title: 'PONDS, Volume 2', volume: '2', number: '6', firstPage: '93', lastPage: '105' };
  const titles = [{ title: container.title }, { title: '8th Conference on Mud', titleType: 'Subtitle' }];
  const relatedItems = [
    { relatedItemType: 'Collection', titles: [{ title: 'Pond Series' }] },
    { relatedItemType: 'ConferenceProceeding', titles },
  ].map((item) => ({ ...item, relationType: 'IsPublishedIn' }));
  const contributors = [editor, { name: 'Help, Desk', contributorType: 'ContactPerson' }];
  const fieldsOf = (resourceTypeGeneral, more) =>
    readDatacite({ attributes: { types: { resourceTypeGeneral }, contributors, ...more } }).fields;
  const common = { volume: '2', pages: '93--105' };
  expect(fieldsOf('ConferencePaper', { container, relatedItems })).toEqual({
    ...common,
    booktitle: '8th Conference on Mud',
    series: 'Pond Series',
    editor: 'Itor, Ed',
  });
  expect(fieldsOf('JournalArticle', { container: { ...container, title: 'Mud', issue: '3' } })).toEqual({
    ...common,
    journal: 'Mud',
    number: '3',
  });
});

test.each([
  ['Text', 'Dissertation', 'thesis'],
  ['Text', 'Master Thesis', 'mastersthesis'],
  ['Text', 'Conference paper', 'inproceedings'],
  ['Text', 'Letter home', 'misc'],
  ['Dataset', 'Report', 'dataset'],
])('DataCite type %s with %j is a %s', (resourceTypeGeneral, resourceType, type) => {
  const container = { title: 'University of Mud', volume: 'Diss.', firstPage: '2014' };
  const work = readDatacite({
    attributes: { types: { resourceTypeGeneral, resourceType }, container, publisher: 'Lib' },
  });
  expect(work.type).toBe(type);
  if (type.endsWith('thesis')) expect(work.fields).toEqual({ school: 'University of Mud' });
});
