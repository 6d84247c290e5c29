import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { toCsv } from '../../../../src/core/format/documents/csv.js';
import { exportTo, PAPERS } from '../../../support/documents.js';
import { entry } from '../../../support/library.js';

const me = 'Nora Quillfeather';
const rowsOf = ({ stdout }) => stdout.split('\r\n').slice(1, -1);
const paper = (key, author, fields = {}) => entry(key, { author, title: `On ${key}`, year: 2020, ...fields });

test('csv has a byte order mark, and one row for each work', async () => {
  expect((await exportTo('csv', PAPERS)).stdout.split('\r\n')).toEqual([
    '\ufeffYear,Kind,Title,Authors,Position,Venue,Volume,Pages,DOI,Citations',
    '2024,Journal article,H₂O and ¹⁴C in Lemna minor for x²≤α,"Tam Brindlewood; Nora Quillfeather; Łukasz Dąbnik",first,Mud Letters,3–4,1–9,10.5555/mud_(1),12',
    '2021,Conference paper,Ponds,"T. Brindlewood; N. Quillfeather",last,Pond Days,,,,',
    '2020,Other,"池塘, Пруды, שלום עולם","Nora Quillfeather; 王小明",first,,,,,',
    '2019,Book,Moss,Nora Quillfeather,sole,Example Press,,,,',
    '2018,Journal article,Newts,Nora Quillfeather,sole,Mud Letters,,,,',
    '',
  ]);
});

test.each([{ labels: 'number' }, { groupBy: 'author' }, { lists: [{ name: 'a' }, { name: 'b' }] }])(
  'a table counts each work once under %j',
  async (config) => {
    expect(rowsOf(await exportTo('csv', PAPERS, config))).toHaveLength(5);
    expect(rowsOf(await exportTo('coauthors', PAPERS, config))).toEqual([
      '"Brindlewood, Tam",2024,2',
      '"Dąbnik, Łukasz",2024,1',
      '王小明,2020,1',
    ]);
  },
);

test.each([
  ['=1+1', "'=1+1"],
  [' \t+1', "'+1"],
  ['-1+1', "'-1+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['＝1', "'＝1"],
  ['Silt;=1+1', `"Silt;'=1+1"`],
  ['Silt\n=1+1', 'Silt =1+1'],
  ['P = "NP"', '"P = ""NP"""'],
  [-350, '-350'],
])('the cell %j is written as %s', (cell, expected) => expect(toCsv([[cell]])).toBe(`\ufeff${expected}\r\n`));

test("a collaboration's authors fit in a cell, and all are co-authors", async () => {
  const names = Array.from({ length: 300 }, (_, index) => `Al Name${'x'.repeat(index)}`);
  const bib = paper('big', [...names, me].join(' and '), { collaboration: 'POND Collaboration' });
  const config = { me, tidy: false };
  const [row] = rowsOf(await exportTo('csv', bib, config));
  expect(row).toMatch(/"POND Collaboration; Al Name; .*; et al.",last/);
  expect(row.length).toBeLessThan(32_767);
  const coauthors = await exportTo('coauthors', bib, config);
  expect([rowsOf(coauthors).length, coauthors.stderr]).toEqual([300, '']);
});

test("coauthors leaves out others' works and organisations, and says where names are missing", async () => {
  const bib = [
    paper('a', `${me} and Ann Poe and others`),
    paper('b', `${me} and {POND Consortium}`),
    paper('c', 'Bo Roe and others'),
    paper('d', 'Cy Stranger and Ann Poe', { year: 2023 }),
    paper('e', `${me} and Di Toe`, { year: 'in press' }),
    paper('f', `${me} and Di Toe`),
  ].join('');
  const result = await exportTo('coauthors', bib, { me });
  expect(rowsOf(result)).toEqual(['"Poe, Ann",2020,1', '"Roe, Bo",2020,1', '"Toe, Di",In press,2']);
  expect(result.stderr.trimEnd().split('\n')).toEqual([
    expect.stringMatching(/^papers.bib:1:1: warning: .*"a".*"et al\."/),
    expect.stringMatching(/^papers.bib:6:1: warning: .*"b".*"POND Consortium"/),
    expect.stringMatching(/^papers.bib:11:1: warning: .*"c".*"et al\."/),
  ]);
});

test('coauthors asks whose they are, where no owner stands out', async () => {
  const refused = { status: 2, stdout: '', stderr: expect.stringContaining('--me') };
  expect(await exportTo('coauthors', paper('a', 'Ann Poe and Bo Roe'))).toMatchObject(refused);
});

test('coauthors names every incomplete entry, however many there are', async () => {
  const bib = Array.from({ length: 9 }, (_, index) => paper(`a${index}`, `${me} and others`, { year: 2000 + index }));
  expect((await exportTo('coauthors', bib.join(''), { me })).stderr.match(/are incomplete/g)).toHaveLength(9);
});

/** The cells of a workbook by their place, with numbers as numbers. */
async function cellsOf(format, bib, config) {
  const { folder } = await exportTo(format, bib, config, '--out', 'a.xlsx');
  const sheet = strFromU8(unzipSync(readFileSync(join(folder, 'a.xlsx')))['xl/worksheets/sheet1.xml']);
  const cells = [...sheet.matchAll(/<c r="(\w+)"[^>]*>(?:<v>(\d+)|<is><t>([^<]*))/g)];
  return Object.fromEntries(cells.map(([, place, number, text]) => [place, text ?? Number(number)]));
}

test('xlsx keeps text as text, and counts as numbers', async () => {
  const fields = {
    volume: '12/13',
    pages: '054033',
    citations: 7,
    grant: '=A1 \\_x0041\\_',
    abstract: 'x'.repeat(40_000),
  };
  const cells = await cellsOf('xlsx', paper('a', me, fields), {
    columns: 'year,volume,pages,citations,grant,abstract',
  });
  expect(cells).toMatchObject({ A1: 'Year', A2: 2020, B2: '12/13', C2: '054033', D2: 7, E2: '=A1 _x005F_x0041_' });
  expect(cells.F2).toHaveLength(32_767);
});

test('the co-author workbook has the columns of Table 4 in the NSF form', async () => {
  const bib = paper('a', `${me} and Ann Poe`) + paper('b', `${me} and Di Toe`, { year: 'in press' });
  const { A1, B1, C1, D1, E1, ...rows } = await cellsOf('coauthors', bib, { me });
  expect([A1, B1, C1, D1, E1].join('|')).toBe(
    '4|Name:|Organizational Affiliation|Optional (email, Department)|Last Active',
  );
  expect(rows).toEqual({ A2: 'A:', B2: 'Poe, Ann', E2: '2020', A3: 'A:', B3: 'Toe, Di' });
});

test("columns can name any field and a lab's members, but cannot reach a private field", async () => {
  const fields = { editor: 'Roe, Bo and Toe, Di', url: 'https://example.org/~a--b', number: 4, secret: 'Rejected' };
  const bib = paper('a', 'N. Quillfeather and Ann Poe and Cy Stranger', fields);
  const config = { members: [{ name: me }, { name: 'Ann Poe', to: 2015 }], privateFields: 'secret' };
  const { stdout, stderr } = await exportTo('csv', bib, config, '--columns', 'key,members,editor,url,issue,secret');
  expect(stdout).toBe(
    `\ufeffKey,Members,Editor,URL,Issue,Secret\r\na,${me},"Bo Roe; Di Toe",https://example.org/~a--b,4,\r\n`,
  );
  expect(stderr).toMatch(/^[^\n]*column "secret".*\[empty-column\]\n$/);
});
