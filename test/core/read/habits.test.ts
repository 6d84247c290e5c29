import { describe, expect, test } from 'vitest';
import { withoutHabits } from '../../../src/core/read/habits/habits.js';
import { readInput } from '../../../src/core/read/read.js';
import { parse } from '../../../src/index.js';
import { entry, readBib } from '../../support/library.js';

function mended(content) {
  const [typed] = readInput({ name: 'input', content }, () => {}).entries;
  const { type, fields } = withoutHabits(typed);
  return { '@': type, ...Object.fromEntries(fields.map(({ name, value }) => [name, value])) };
}

const J = { journal: 'Mud Letters' };
const ORCID_KEY = 'Mara_Quillon100000001';

test.each([
  [
    'ahead of print',
    { ...J, doi: '10.5555/x', volume: 0, number: 'ja', pages: 'null', year: 0 },
    { ...J, doi: '10.5555/x', year: '0', pubstate: 'inpress' },
  ],
  ['n/a', { volume: 'n/a', number: '{N/A}', pages: 'n/a--n/a', doi: 'None' }, {}],
  ['IEEE', { volume: 'PP', number: 99, pages: '1-1' }, {}],
  ['Emerald', { volume: 'ahead-of-print', number: 'ahead-of-print' }, {}],
  ['scholarly', { pub_year: 2019, venue: 'Mud Letters' }, { pub_year: '2019', year: '2019', ...J }],
  ['early access', { 'Early Access Date': 'MAR 2021' }, { 'early access date': 'MAR 2021', year: 'MAR 2021' }],
  [
    'a patent',
    { journal: 'CN Patent App. CN 201,510', publisher: 'Google Patents' },
    { '@': 'patent', type: 'CN Patent App.', number: 'CN 201,510' },
  ],
  [
    'line breaks',
    { title: 'Frogs (\n   Rana\n   ) and\n   Bufo\n   , too' },
    { title: 'Frogs (Rana) and\n   Bufo, too' },
  ],
  ['an anchor', { url: 'doi:<a href="https://x.example/a">a</a>' }, { url: 'https://x.example/a' }],
  ['a Markdown link', { url: '[a](https://x.example/a(1))' }, { url: 'https://x.example/a(1)' }],
  [
    'labels',
    { url: 'https://x.example/a\nhttps://x.example/b,c, Project page\nhttps://x.example/d, PDF' },
    { url: 'https://x.example/a', 'url_project page': 'https://x.example/b,c', url_pdf: 'https://x.example/d' },
  ],
  ['Scopus', { keywords: 'A;  B, C;  D', source: 'Scopus' }, { keywords: 'A;  B; C;  D', source: 'Scopus' }],
  [
    'Scopus with MeSH',
    { keywords: 'rat;  silt, Animals;  Rats, Wistar', source: 'Scopus' },
    { keywords: 'rat;  silt; Animals;  Rats, Wistar', source: 'Scopus' },
  ],
  [
    'the owner twice',
    { author: 'Mara Quillon and Brask, Odo and Quillon, Mara' },
    { author: 'Brask, Odo and Quillon, Mara' },
  ],
  ['a DOI after the pages', { pages: '7--9, https://doi.org/10.5555/a-1' }, { pages: '7--9', doi: '10.5555/a-1' }],
  ['a DOI after a number', { pages: 'e12, DOI: 10.5555/a.' }, { pages: 'e12', doi: '10.5555/a' }],
  ['a DOI as the volume', { volume: 'doi.org/10.5555/a' }, { doi: '10.5555/a' }],
  ['a DOI after the journal', { journal: 'Mud Letters, [doi: 10.5555/a]' }, { ...J, doi: '10.5555/a' }],
  ['the issue in the volume', { volume: 'No. 4 Vol. 32' }, { volume: '32', number: '4' }],
  ['a month as the volume', { volume: '2018-Octob' }, {}],
  [
    "Mendeley's stray record",
    { arxivid: 'arXiv:1011.1669v3', pmid: '25246403', doi: '10.5555/own', volume: 53, pages: '1689--1699' },
    { doi: '10.5555/own' },
  ],
  ['quotes around a journal', { journal: '"Mud Letters"' }, J],
  ['an arXiv number as the address', { url: '2101.00001' }, { arxiv: '2101.00001' }],
  ['a journal as the series', { series: 'Mud Letters', issn: '1234-5679' }, { ...J, issn: '1234-5679' }],
])('%s', (_, typed, meant) => expect(mended(entry('k', typed))).toEqual({ '@': 'article', ...meant }));

test("ORCID's key names the owner, whose second mention may be short", () =>
  expect(mended(entry(ORCID_KEY, { author: 'Mara Quillon and O. Brask and M. Quillon' })).author).toBe(
    'O. Brask and M. Quillon',
  ));

test.each([
  [{ author: 'Wei Lun and Pia Harl and Wei Lun' }],
  [{ author: 'Mara Quillon and Quillon, Milo' }, ORCID_KEY],
  [{ author: 'Mara Quillon and Brask, Odo' }, ORCID_KEY],
  [{ journal: 'Pond Patent Review', volume: '10', pages: '0123' }],
  [{ ...J, note: 'US Patent 99,000,001' }],
  [{ note: 'US Patent 99,000,001 covers this' }],
  [{ year: '2020', earlyaccessdate: 'NOV 2019' }],
  [{ year: '0' }],
  [{ title: 'Null', venue: 'Mudford' }],
  [{ title: 'Ponds in\n  .NET' }],
  [{ keywords: 'Rats, Wistar; Silt' }],
  [{ url: 'https://x.example/a, https://x.example/b' }],
  [{ pages: '7, doi: 10.5555/a', doi: '10.5555/b' }],
  [{ volume: 'Vol. 3 Suppl. 2' }],
  [{ booktitle: 'Report EU1234567' }],
  [{ title: 'On orthogonal polynomials', arxivid: 'arXiv:1011.1669v3' }],
  [{ journal: '"Mud" and "Silt"' }],
  [{ ...J, series: 'New Series', issn: '1234-5679' }],
  [{ series: 'Mud Notes', volume: '3' }],
  [{ title: 'Ponds', chapter: 'Silt at Rest' }],
])('%j is left alone', (typed, key = 'k') => expect(mended(entry(key, typed))).toEqual({ '@': 'article', ...typed }));

describe('Semantic Scholar', () => {
  test.each([
    ["['JournalArticle', 'Conference']", { booktitle: 'Pond Days' }, 'inproceedings'],
    ["['JournalArticle', 'Review']", { booktitle: 'Mud Letters', ...J }, 'article'],
    ["['Book']", { title: 'Ponds' }, 'book'],
    ['None', J, 'article'],
  ])('@%s', (type, fields, meant) => expect(mended(entry('k', fields, type))['@']).toBe(meant));

  test('the list can be replaced by a type', () => {
    const bibliography = parse("@['Review']{k, title = {Silt}}");
    bibliography.get('k').type = 'article';
    expect(bibliography.toString()).toBe('@article{k, title = {Silt}}');
  });
});

test('editing sees the entry as typed', () =>
  expect(
    parse(entry('k', { volume: 'n/a' }))
      .get('k')
      .get('volume').raw,
  ).toBe('n/a'));

test('a doubled comma gets a warning, and costs no field', () => {
  const { first, diagnostics } = readBib('@misc{k,\n title = {A,, B},,\n year = 2020,\n}');
  expect([first.text('title'), first.date.year]).toEqual(['A,, B', 2020]);
  expect(diagnostics).toMatchObject([{ code: 'extra-comma', line: 2, column: 18 }]);
});

describe('RIS', () => {
  const ris = (type, ...lines) => mended([`TY  - ${type}`, ...lines, 'ER  - '].join('\n'));

  test.each(['JOUR', 'BOOK', 'THES', 'GEN', 'CONF', 'UNPB'])("the owner's notes stay out of a %s", (type) =>
    expect(
      JSON.stringify(ris(type, 'T1  - Silt', 'N1  - secret', 'more secret', 'RN  - secret', 'N2  - We stir.')),
    ).not.toContain('secret'),
  );

  test('authors keep their order across tags', () =>
    expect(ris('JOUR', 'A1  - Oak, A.', 'AU  - Elm, B.', 'A1  - Ash, C.').author).toBe(
      'Oak, A. and Elm, B. and Ash, C.',
    ));

  test('an edited book', () =>
    expect(ris('EDBOOK', 'AU  - Oak, A.', 'TI  - Silt')).toEqual({ '@': 'book', title: 'Silt', editor: 'Oak, A.' }));

  test('a translated title follows the real one, or stands in for it', () => {
    expect(ris('JOUR', 'TT  - Mud', 'TI  - Schlamm')).toMatchObject({ title: 'Schlamm', titleaddon: '[Mud]' });
    expect(ris('JOUR', 'TT  - Mud').title).toBe('Mud');
  });
});

test.each([
  ['Citation Key: k\nPMID: 101\ntex.ids: old\nRead Status: To read\n12 citations (Crossref)', { pmid: '101' }],
  ['Best paper award\narXiv:2001.00001 [cs]', { note: 'Best paper award', arxiv: '2001.00001' }],
  ['Erratum: volume 3', { note: 'Erratum: volume 3' }],
  ['See https://x.example/a', { note: 'See https://x.example/a' }],
])("Zotero's Extra field %j", (note, meant) =>
  expect(mended(JSON.stringify([{ type: 'book', note }]))).toEqual({ '@': 'book', ...meant }),
);

test("a patent's number is no venue", () =>
  expect(mended(entry('k', { booktitle: 'Patent: XX100000001' }, 'patent'))).toEqual({
    '@': 'patent',
    howpublished: 'Patent: XX100000001',
  }));

test.each([
  ['Silt at Rest', { title: 'Silt at Rest', booktitle: 'Ponds' }],
  ['Chapter on the silt', { title: 'Ponds', chapter: 'Chapter on the silt' }],
  ['3 and 4', { title: 'Ponds', chapter: '3 and 4' }],
])('an @inbook with the chapter %j', (chapter, meant) =>
  expect(mended(entry('k', { title: 'Ponds', chapter }, 'inbook'))).toEqual({ '@': 'inbook', ...meant }),
);
