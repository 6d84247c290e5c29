import { expect, test } from 'vitest';
import { check } from '../../../src/cli/commands/check.js';
import { openWorkspace } from '../../../src/node/workspace.js';
import { folderWith } from '../../support/files.js';
import { entry } from '../../support/library.js';

const WHOLE = { author: 'Doe, Jane', title: 'Ponds', journal: 'Mud Letters', year: 2020, abstract: 'We count.' };

async function adviceOn(changes, type = 'article', files = {}) {
  const fields = Object.fromEntries(Object.entries({ ...WHOLE, ...changes }).filter(([, value]) => value));
  const home = folderWith({ 'bib/a.bib': entry('k', fields, type), ...files });
  const { diagnostics } = await check(openWorkspace({ options: { tidy: false }, home }));
  return diagnostics.filter(({ severity }) => severity === 'note').map(({ message, fix }) => `${message}; ${fix}`);
}

test.each([
  [{ journal: '', jurnal: 'Mud Letters' }, 'jurnal is not a known field; rename it to journal'],
  [{ keyowrds: 'mud' }, 'keyowrds is not a known field; rename it to keywords'],
  [{ publishers: 'Press' }, 'publishers is not a known field; rename it to publisher'],
  [{ iisn: '0378-5955' }, 'iisn is not a known field; rename it to issn'],
  [{ doi: 'http://hdl.handle.net/1/2' }, 'doi "http://hdl.handle.net/1/2" is not a DOI; move it to url'],
  [{ isbn: '0378-5955' }, 'isbn "0378-5955" is an ISSN; move it to issn'],
  [{ pages: '483--416' }, 'pages "483--416" ends before it starts; put the first page first'],
  [{ year: 2202 }, 'year "2202" is far in the future; check it for a typing mistake'],
  [{ journal: '' }, '@article "k" has no journal; add journal'],
])('%j gets one piece of advice', async (changes, advice) => {
  expect(await adviceOn(changes)).toEqual([advice]);
});

test.each([
  [{ preprint: 'https://example.org/1', annotation: 'Read', annotate: 'Again', published: 'yes' }],
  [{ idnumber: '1', cmonth: '2', url2: 'https://example.org/', titlezh: '池', vote: '3', uml: 'x', papers: '2' }],
  [{ year: new Date().getFullYear() + 2 }],
  [{ page: '3', keyword: 'mud', editors: 'Roe, Rick' }],
  [{ autor: 'A second opinion, beside the author' }],
  [{ pages: 'e01786--19', isbn: '0306 40615 2' }],
  [{ journal: '', eprint: '2001.00001' }],
  [{ journal: '', year: 'submitted' }],
  [{ author: '', collaboration: 'POND' }],
  [{ journal: '', abstract: '', author: '', editor: 'Roe, Rick', publisher: 'Press' }, 'book'],
  [{ journal: '', abstract: '' }, 'software'],
  [{ journal: '', year: '', urldate: '2020-01-02', howpublished: 'https://example.org/' }, 'online'],
])('%j gets none', async (changes, type) => {
  expect(await adviceOn(changes, type)).toEqual([]);
});

test('a PDF over 5 MB is too large for Google Scholar', async () => {
  const withPdf = (bytes) => adviceOn({}, 'article', { 'files/k.pdf': Buffer.alloc(bytes) });
  expect(await withPdf(5 * 2 ** 20)).toEqual([]);
  expect(await withPdf(6 * 2 ** 20)).toEqual([
    'the PDF "files/k.pdf" has 6 MB, and Google Scholar accepts at most 5 MB; compress its images',
  ]);
});

test('the advice on Google Scholar is given once, with counts', async () => {
  const bare = (key, year) => entry(key, { author: 'Doe, Jane', title: `On ${key}`, year }, 'misc');
  const advice = await adviceOn({}, 'article', { 'bib/b.bib': bare('x', 2020) + bare('y', 2021) + bare('z', '') });
  expect(advice.filter((text) => text.includes('Scholar'))).toEqual([
    'Google Scholar will not index 3 entries, such as "x", from this site; add an abstract or a local PDF to 3 of them, and a year to 1 of them',
  ]);
});
