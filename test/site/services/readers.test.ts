import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bibtexOf } from '../../../src/site/services/bibtex.js';
import { readCrossref } from '../../../src/site/services/crossref/reader.js';
import { readDatacite } from '../../../src/site/services/datacite/reader.js';
import { readEuropePmc } from '../../../src/site/services/europepmc/reader.js';
import { texOfAbstract, texOfMarkup, texOfName, texOfTyped } from '../../../src/site/services/markup.js';
import { readOpenAlex } from '../../../src/site/services/openalex/reader.js';
import { readOrcidGroup, readOrcidName, readOrcidWork } from '../../../src/site/services/orcid/reader.js';
import { readBib } from '../../support/library.js';

const entryWith = (fields, type = 'misc') => readBib(bibtexOf([{ key: 'k', type, fields }]));

test.each([
  ['Moss (\n    <i>Bryum</i>\n    ) in CO\n    <sub>2</sub>\n    today', 'Moss (Bryum) in CO₂ today'],
  ['R&amp;D at 5% for $3 or $4, a_b {c} \\input{x}', 'R&D at 5% for $3 or $4, a_b {c} \\input{x}'],
  ['On $$\\alpha$$-sets', 'On α-sets'],
  ['<jats:title>Abstract</jats:title><jats:p>See <jats:xref rid="a">this</jats:xref>.</jats:p>', 'See this.'],
  ['<h4>Aim</h4>One.<h4>Results:</h4>Two.', 'Aim: One. Results: Two.'],
  [
    'An <jats:alternatives><jats:tex-math>$$x$$</jats:tex-math><mml:math><mml:mi>x</mml:mi></mml:math></jats:alternatives> axis',
    'An x axis',
  ],
])('the markup %j reads as %j', (markup, text) => {
  const { first, codes } = entryWith({ abstract: texOfAbstract(markup) });
  expect([first.text('abstract'), codes]).toEqual([text, []]);
});

test('no text of a reply can end its field, add an entry or split a name', () => {
  const pieces = [
    '{',
    '}',
    '\\',
    '$',
    '\n',
    '@misc{x,',
    ', pdf = {a}',
    '"',
    '%',
    ' and ',
    ' & ',
    ';',
    'a',
    '<math>',
    '</math>',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));
  const property = fc.property(text, (value) => {
    const fields = {
      title: texOfMarkup(value),
      note: texOfTyped(value),
      url: value,
      author: texOfName(`A${value}`, 'B'),
      year: '2020',
    };
    const { publications, first } = entryWith(fields);
    expect([publications.length, first.entry.fields.map(({ name }) => name)]).toEqual([1, Object.keys(fields)]);
    expect(first.authors.names).toHaveLength(1);
  });
  fc.assert(property, { seed: 14, numRuns: 300 });
});

test('a reply of any shape is read without a throw', () => {
  const names =
    'title author attributes creators dates work-summary citation contributors name abstract_inverted_index';
  const reply = fc.dictionary(fc.constantFrom(...names.split(' ')), fc.jsonValue({ maxDepth: 2 }));
  const readers = [
    readCrossref,
    readDatacite,
    readEuropePmc,
    readOpenAlex,
    readOrcidGroup,
    readOrcidWork,
    readOrcidName,
  ];
  const property = fc.property(fc.oneof(reply, fc.jsonValue()), (json) => {
    for (const reader of readers) expect(() => reader(json)).not.toThrow();
  });
  fc.assert(property, { seed: 14, numRuns: 200 });
});

test("Crossref: a chapter's book follows its series, the printed year is cited, and a group is one name", () => {
  const { type, fields, years } = readCrossref({
    type: 'book-chapter',
    title: ['Traps'],
    subtitle: ['A history'],
    'container-title': ['Pretend Notes', 'Field Methods'],
    author: [{ name: 'Moss and Fern Group' }, { family: 'Voss', given: 'Ada', suffix: 'Jr.' }],
    issued: { 'date-parts': [[2019, 12, 30]] },
    'published-print': { 'date-parts': [[2020]] },
  });
  expect([type, years, fields]).toEqual([
    'incollection',
    ['2020', '2019'],
    {
      author: '{Moss and Fern Group} and Voss, Jr., Ada',
      title: 'Traps: A history',
      series: 'Pretend Notes',
      booktitle: 'Field Methods',
      year: '2020',
    },
  ]);
});

test('Crossref: a preprint on any server is one, but a blog post is not', () => {
  const posted = (subtype) => readCrossref({ type: 'posted-content', subtype, institution: [{ name: 'MossBase' }] });
  expect(['preprint', 'other'].map((subtype) => entryWith(posted(subtype).fields).first.kind)).toEqual([
    'preprint',
    'other',
  ]);
});

test('DataCite: only on arXiv does IsVersionOf name a publication', () => {
  const relatedIdentifiers = [{ relationType: 'IsVersionOf', relatedIdentifier: '10.5555/b' }];
  const works = ['10.48550/arxiv.2401.00001', '10.5555/repo.1'].map((doi) =>
    readDatacite({ attributes: { doi, relatedIdentifiers } }),
  );
  expect(works.map(({ publishedAs }) => publishedAs)).toEqual(['10.5555/b', undefined]);
});

test('Europe PMC: a retraction has its notice, a comment is none, and an abbreviation keeps its stop', () => {
  const linked = (type, title) =>
    readEuropePmc({ title, commentCorrectionList: { commentCorrection: [{ id: '7', type }] } });
  expect([linked('Retraction in', 'Moss.'), linked('Comment in', 'In the U.S.')]).toMatchObject([
    { fields: { title: 'Moss' }, retraction: { notice: 'https://pubmed.ncbi.nlm.nih.gov/7/' } },
    { fields: { title: 'In the U.S.' }, retraction: undefined },
  ]);
});

const idsOf = (relations) => ({
  'external-id': Object.entries(relations).map(([value, relation]) => ({
    'external-id-type': 'doi',
    'external-id-value': value,
    'external-id-relationship': relation,
  })),
});

test("ORCID: the preferred version gives the title, an article outranks its preprint, and a book's DOI is not taken", () => {
  const version = (code, index, type, ids) => ({
    'put-code': code,
    'display-index': index,
    type,
    title: { title: { value: `Title ${code}` } },
    'external-ids': idsOf(ids),
  });
  const versions = [
    version(1, '9', 'preprint', { '10.5555/pre': 'self' }),
    version(2, '0', 'book-chapter', { '10.5555/book': 'part-of' }),
    version(3, '1', 'book-chapter', { '10.5555/own': 'self' }),
  ];
  for (const order of [versions, versions.toReversed()]) {
    const { work, ids, code, firstCode } = readOrcidGroup({ 'work-summary': order });
    expect([work.fields.title, ids.map(({ value }) => value), code, firstCode]).toEqual([
      'Title 3',
      ['10.5555/own', '10.5555/pre'],
      '3',
      '1',
    ]);
  }
});

test('ORCID: embedded BibTeX gives only what describes the work', () => {
  const bibtex =
    '@inbook{x, pages = 7, doi = {10.5555/book}, url = {../a.pdf}, file = {a.pdf}, hidden = {true}, crossref = {y}';
  const citation = { 'citation-type': 'bibtex', 'citation-value': bibtex };
  expect(readOrcidWork({ citation, 'external-ids': idsOf({ '10.5555/book': 'part-of' }) })).toEqual({
    type: 'inbook',
    fields: { pages: '7' },
  });
});

test.each([
  [{ type: 'retraction', title: 'Silt settles' }, false],
  [{ type: 'erratum', title: 'Retraction Note: Silt settles' }, false],
  [{ type: 'article', title: 'RETRACTED: Silt settles' }, true],
  [{ type: 'article', title: 'Retraction of mud banks: a survey' }, true],
])('OpenAlex marks %j as retracted, and we take that as %s', (work, expected) =>
  expect(readOpenAlex({ ...work, is_retracted: true }).isRetracted).toBe(expected),
);

test.each([
  ['conference-output', 'inproceedings'],
  ['newsletter-article', 'article'],
  ['journal-issue', 'proceedings'],
  ['standards-and-policy', 'standard'],
  ['data-management-plan', 'report'],
])("ORCID's %s is of the kind %s", (type, kind) => {
  const { work } = readOrcidGroup({ 'work-summary': [{ 'put-code': 1, type, title: { title: { value: 'Silt' } } }] });
  expect(entryWith(work.fields, work.type).first.kind).toBe(kind);
});
