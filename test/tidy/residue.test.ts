import { expect, test } from 'vitest';
import { withoutProxy } from '../../src/tidy/residue/proxies.js';
import { tidied, work } from './support.js';

function shown(fields) {
  const catalog = tidied([work('a', fields)]);
  return catalog.tidied.shown(catalog.publications[0]);
}

test.each([
  ['ID: TN\\_mud\\_s10\\_5555', ''],
  ['cited By 12', ''],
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
])('the note %j', (note, rest) => expect(shown({ note }).text('note')).toBe(rest));

test.each([
  'Oral presentation',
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
])('the keywords %j', (keywords, rest) => expect(shown({ keywords }).keywords).toEqual(rest));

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
