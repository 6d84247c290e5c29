import { expect, test } from 'vitest';
import { cslOf, fragment, readBib } from '../../support/library.js';

/** "TY JOUR|TI Silt" as the lines of a RIS file. */
const lines = (text) => text.replace(/(?<=^|\|)(\w\w) ?/g, '$1  - ').replaceAll('|', '\n');
const ris = (text) => `${lines(text)}\nER  - \n`;
const issued = (...parts) => ({ issued: { 'date-parts': [parts] } });
const IN = 'container-title';
const PURE = 'PY 2022|Y1 2022|M3 Article|JO Mud Letters|JF Mud Letters';
const MEETING = 'T2 Pond Days 2022|Y2 2 May 2022 through 4 May 2022';

test.each([
  [`TY JOUR|T1 Silt|T2 A fast way|${PURE}`, { title: 'Silt: A fast way', [IN]: 'Mud Letters' }],
  [`TY JOUR|T1 Silt|${PURE}|${MEETING}`, { title: 'Silt', [IN]: 'Mud Letters', accessed: undefined }],
  [
    `TY GEN|T1 Silt|T2 A way|BT Ponds 2022|${MEETING}`,
    { type: 'paper-conference', title: 'Silt: A way', [IN]: 'Ponds 2022' },
  ],
  [`TY CONF|T1 Silt|T2 A way|PY 2022|Y1 2022|${MEETING}`, { title: 'Silt: A way', [IN]: 'Pond Days 2022' }],
  ['TY CHAP|T1 Silt|T2 A way|BT Deep Mud', { type: 'chapter', title: 'Silt: A way', [IN]: 'Deep Mud' }],
  ['TY BOOK|T1 Silt|T2 A way|BT Silt', { type: 'book', title: 'Silt: A way', 'collection-title': undefined }],
  ['TY GEN|T1 Silt|BT Silt', { type: 'document' }],
  ['TY JOUR|T1 Silt|T2 Mud Letters|JO Mud Lett.', { title: 'Silt', [IN]: 'Mud Letters' }],
  ['TY JOUR|T1 Silt|T2 J. Mud Res.|JF Journal of Mud Research', { title: 'Silt', [IN]: 'Journal of Mud Research' }],
  ['TY JOUR|T1 Silt|T2 Mud Letters|JF Mud Lett.', { title: 'Silt', [IN]: 'Mud Letters' }],
  ['TY JOUR|T1 Silt|JO Mud Lett.|JF Mud Letters', { [IN]: 'Mud Letters' }],
  ['TY CPAPER|TI Silt|T2 Pond Days|C3 Pond University|PU REED|AN WOS:1', { [IN]: 'Pond Days', publisher: 'REED' }],
  [`TY JOUR|T1 Silt|${PURE}|M1 45`, { page: '45', issue: undefined }],
  ['TY JOUR|TI Silt|C7 e12', { page: 'e12', issue: undefined }],
  ['TY JOUR|TI Silt|IS 2|M1 3', { issue: '2' }],
  ['TY JOUR|TI Silt|M1 (Oak A.) Room 4, Pond University', { issue: undefined, page: undefined }],
  ['TY THES|TI Silt|M1 Dissertation/Thesis', { number: undefined }],
  ['TY JOUR|TI Silt|VO 7|SP S1-S9|EP S9', { volume: '7', page: 'S1-S9' }],
  ['TY JOUR|TI Silt|SP 4-1|EP 4-12', { page: '4-1-4-12' }],
  ['TY JOUR|TI Silt|DA MAR 15|PY 2022', issued(2022, 3, 15)],
  ['TY JOUR|TI Silt|DA 2022-03-15|PY 2022', issued(2022, 3, 15)],
  ['TY CONF|TI Silt|PY 2022|Y1 6-9 Nov. 2022', issued(2022, 11)],
  ['TY JOUR|TI Silt|Y1 2022///Spring2022', issued(2022)],
  ['TY JOUR|TI Silt|Y1 2021/12/30|PY 2022', issued(2022)],
  [
    'TY JOUR|TI Silt|L3 10.5555/silt|AB We stir. [ABSTRACT FROM AUTHOR] Copyright',
    { DOI: '10.5555/silt', abstract: 'We stir.' },
  ],
  ['TY JOUR|TI Silt|M3 Article|C2 123456', { PMID: '123456', PMCID: undefined }],
  ['TY JOUR|TI Silt|C2 PMC123456', { PMID: undefined, PMCID: 'PMC123456' }],
  ['TY BOOK|TY THES|TI Silt', { type: 'thesis' }],
])('%s', async (record, expected) => {
  const [item, ...others] = await cslOf(ris(record));
  expect(Object.fromEntries(Object.keys(expected).map((name) => [name, item[name]]))).toEqual(expected);
  expect([others, readBib(ris(record)).diagnostics]).toEqual([[], []]);
});

test.each([
  'TI Silt|TY JOUR|ER|TI Sand|TY JOUR|ER',
  'TY JOUR|TI Silt|TY JOUR|TI Sand',
  'TY JOUR|TI Silt|TY JOUR|ER|TI Sand|ER|DB Local',
])('%s holds two works', async (text) =>
  expect((await cslOf(lines(text))).map(({ title }) => title)).toEqual(['Silt', 'Sand']),
);

test('a subtitle leaves the invented key, and so the address of the page, as it was', () =>
  expect(readBib(ris(`TY JOUR|T1 Silt|T2 A way|${PURE}`)).first.key).toBe(
    readBib(ris(`TY JOUR|T1 Silt|${PURE}`)).first.key,
  ));

test('a link to the full text is shown only if it is a web address', async () => {
  const record = 'TY JOUR|TI Silt|UR https://example.org/a|L2 https://example.net/b|L1 https://example.org/c.pdf';
  expect((await fragment(ris(record))).match(/(?<=href=")https[^"]+/g)).toEqual(
    expect.arrayContaining(['https://example.org/a', 'https://example.net/b', 'https://example.org/c.pdf']),
  );
  for (const path of ['files/12/mine.pdf', 'internal-pdf://1/mine.pdf', 'file:///C:/Users/mine.pdf'])
    expect([...readBib(ris(`TY JOUR|TI Silt|L1 ${path}|L2 ${path}`)).first.fields.keys()]).toEqual(['title']);
});
