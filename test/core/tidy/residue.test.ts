import { expect, test } from 'vitest';
import { withoutProxy } from '../../../src/core/tidy/residue/proxies.js';
import { tidied, work } from './support.js';

function shown(fields) {
  const catalog = tidied([work('a', fields)]);
  return catalog.tidied.shown(catalog.publications[0]);
}

test.each([
  ['ID: TN\\_mud\\_s10\\_5555', ''],
  ['cited By 12', ''],
  ['Copyright - Copyright Mud Press', ''],
  ['Cited by: 3; All Open Access, Green Open Access', ''],
  [
    'cited By 0; Conference of 3rd Pond Days ; Conference Date: 2 May 2015 Through 4 May 2015;  Conference Code:1234',
    '',
  ],
  ['Place: Fenland\nPublisher: Mud Press\nISBN: 978-0-306-40615-7', ''],
  ['Publisher: Mud Press\nBest paper award', 'Best paper award'],
  ['Best paper award; Conference Code: 1234', 'Best paper award'],
  ['Invited. Funding Information: We thank\nthe Pond Society; and others', 'Invited'],
  ['Bandiera\\_abtest: a; Cc\\_license\\_type: cc\\_by', ''],
  ['Includes index.; ID: 01XX\\_1', ''],
  ['Poster, ISSN 1234-5679', 'Poster'],
  ['Qualis A2', ''],
  ['0000-0019\nQuillon, Mara T\nBrask, Odo\nJournal Article\nMud Lett. 2021;1:2.', ''],
  ['8 a 13 de julho de 2021', ''],
  ['13/09/2021', ''],
])('the note %j', (note, rest) => expect(shown({ note }).text('note')).toBe(rest));

test.each([
  'Oral presentation',
  'Includes a new proof',
  'Copyright transferred to Mud Press',
  'July 8, 2019',
  'Revised July 2021',
  'Quillon, Mara gave the talk',
  'ISBN: 978-0-306-40615-7',
  'Acceptance rate: 12 of 90; talk',
  'Second place: student prize',
  'Cited by the Pond Act of 2020',
])('the note %j stays', (note) => expect(shown({ note }).text('note')).toBe(note));

test("PubMed's numbers leave the note and stay links", () => {
  const entry = shown({ note: 'PMID: 10000001\nPMCID: PMC1000001' });
  expect(['note', 'pmid', 'pmcid'].map((name) => entry.text(name))).toEqual(['', '10000001', 'PMC1000001']);
});

test.each([
  ['Silt, 498, 1257, 1855', ['Silt']],
  ['Silt, 05C31, 14F05 (Primary), 03.67.Lx, FOS: Physical sciences, /unread', ['Silt']],
  ['silt reeds myown sys:relevantFor:mudlab', ['silt', 'reeds']],
  [
    '1848, 3D ponds, COVID-19, 5G, C\\#, galaxies: dwarf',
    ['1848', '3D ponds', 'COVID-19', '5G', 'C#', 'galaxies: dwarf'],
  ],
  ['Keywords: Silt, Reed beds., "Mud", CCS Concepts', ['Silt', 'Reed beds', 'Mud']],
  ['Computer Science - Machine Learning, Machine Learning (cs.LG), cs.AI', ['Machine Learning']],
  ['• Computing methodologies → Pond graphics; I.3.5 Reeds', ['Pond graphics', 'Reeds']],
  ['Silt, C13, D22, Q25', ['Silt']],
  ['Silt, mine, journal-accepted, z\\_MyPapers, project:mud', ['Silt']],
  ['silt quillon group\\_pond 2014', ['silt']],
  ['Animals\n*Silt/chemistry\nRats, Wistar', ['Animals', 'Silt', 'Rats, Wistar']],
  ['reed beds, pond\n  silt, mud', ['reed beds', 'pond silt', 'mud']],
  ['Silt · Reeds', ['Silt', 'Reeds']],
  ['mypubs, Silt, highlighted2, non-ref', ['Silt']],
  ['(8,4) silt code, Reeds (tall), Mud', ['(8,4) silt code', 'Reeds (tall)', 'Mud']],
])('the keywords %j', (keywords, rest) => expect(shown({ keywords }).keywords).toEqual(rest));

test.each([
  'Keyword spotting',
  'High Energy Physics - Theory',
  'B12',
  'machine_learning',
  'peer review',
  'Salix spp.',
  'n → π*',
  'std::vector',
  'Book history',
])('the keyword %j stays', (keywords) => expect(shown({ keywords }).keywords).toEqual([keywords]));

test('tags stay where the list is grouped by them', () => {
  const { tidied: decided, publications } = tidied([work('a', { keywords: 'journal' })], { groupBy: 'keyword' });
  expect(decided.shown(publications[0]).keywords).toEqual(['journal']);
});

test.each([
  [{ publisher: 'Mudford : Reed Press', address: 'Mudford' }, 'Reed Press'],
  [{ publisher: 'Mudford : Reed Press' }, 'Mudford: Reed Press'],
])('the publisher of %j', (fields, publisher) => expect(shown(fields).text('publisher')).toBe(publisher));

test.each([
  ['https://www-mud-example.ezproxy1.library.mudford.example/stable/1', 'https://www.mud.example/stable/1'],
  ['https://pond--press-com.proxy.mudford.example:2048/a?b=1', 'https://pond-press.com/a?b=1'],
  ['http://www.mud.example.libproxy.mudford.example/1', 'http://www.mud.example/1'],
  ['https://doi-org.mudford.idm.oclc.org/10.5555/1', 'https://doi.org/10.5555/1'],
  ['https://ezproxy.mudford.example/login?url=https://mud.example/1?a=2', 'https://mud.example/1?a=2'],
  ['https://go.openathens.net/redirector/mudford.example?url=https%3A%2F%2Fmud.example%2F1', 'https://mud.example/1'],
])('%s', (address, real) => expect(withoutProxy(address)).toBe(real));

test.each([
  'https://mud.example/proxy/1',
  'https://www.pondproxy.example/1',
  'https://docs.proxy.mud.example/1',
  'https://blog-de.pondproxy.io/1',
  'https://ezproxy.mudford.example/login?url=javascript:alert(1)',
])('%s stays', (address) => expect(withoutProxy(address)).toBe(address));
