import { expect, test } from 'vitest';
import { scholarTags } from '../../../src/core/format/meta/tags.js';
import { cslOf, entry, exported, fragment, linesOf, linksOf, readBib } from '../../support/library.js';

const work = (fields, type = 'article') => entry('k', { title: 'T', author: 'Doe, Jane', year: 2020, ...fields }, type);
const lines = async (fields, type, options) => linesOf(await fragment(work(fields, type), options));

test.each([
  ['Ripples in ponds.', 'Ripples in ponds'],
  ['Diet of \\emph{Rana limosa}.', 'Diet of Rana limosa'],
  ['Frogs lack vitamin D.', 'Frogs lack vitamin D'],
  ['Ripples. A review.', 'Ripples. A review'],
  ['Inﬂuence of ﬁne silt', 'Influence of fine silt'],
  ['\u001b[32mGreen\u001b[0m mud', 'Green mud'],
  ['Ponds of the U.S.'],
  ['Reply to Brask et al.'],
  ['Rana limosa sp. nov.'],
  ['Roots of Typha latifolia L.'],
  ['Mud at [32m depth]'],
])('the title %j is listed as %j', async (title, shown = title) => {
  expect((await lines({ title }))[0]).toBe(shown);
});

test('exports and tags keep the period of a title, and add no year', async () => {
  const text = entry('k', { title: 'Ripples.', eprint: '1705.00001' }, 'misc');
  expect(await exported(text, 'bibtex')).toMatch(/^(?!.*year).*title = \{Ripples\.\}/s);
  expect((await cslOf(text))[0].title).toBe('Ripples.');
  expect(await exported(text, 'ris')).toContain('TI  - Ripples.');
  expect(scholarTags(readBib(text).publications[0], {})[0].content).toBe('Ripples.');
});

test('a set is headed by the titles of its members', async () => {
  const text = `${entry('a', { title: 'Mud' })}${entry('b', { title: 'Silt' })}@set{s, entryset = {a, b, none}}`;
  expect(linesOf(await fragment(text))).toContain('Mud; Silt');
});

test.each([
  ['Journal of pond research', 'Journal of Pond Research'],
  ['JOURNAL OF THE AMERICAN POND SOCIETY', 'Journal of the American Pond Society'],
  ['IEEE TRANSACTIONS ON MUD', 'IEEE Transactions on Mud'],
  ['ASCE JOURNAL OF SILT', 'ASCE Journal of Silt'],
  ['Journal Of Mud And Silt', 'Journal of Mud and Silt'],
  ['PloS one', 'PLoS One'],
  ['npj pond systems', 'npj Pond Systems'],
  ['Pond review. E, Mud, silt, and soft matter', 'Pond Review E'],
  ['Pond pathology : the American journal of mud', 'Pond Pathology'],
  ['Journal of Ponds : Conference Series'],
  ['Journal of pond research : JPR', 'Journal of Pond Research'],
  ['Ponds: a journal of mud', 'Ponds: A Journal of Mud'],
  ['IEEE Trans. on Mud'],
  ['Pond Rev. B'],
  ['Revue de biologie des mares'],
  ['Acta physica of ponds'],
  ['Studia logica'],
  ['IEEE ITS Magazine'],
  ['Research at AT&T'],
  ['To appear in Mud Letters'],
])('a tidy list names the journal %j as %j', async (journal, shown = journal) => {
  expect((await lines({ journal }, 'article', { tidy: true })).at(-1)).toBe(`${shown}, 2020`);
  expect((await lines({ journal })).at(-1)).toBe(`${journal}, 2020`);
});

const M = { journal: 'M' };
const BOOK = { booktitle: 'Mud', editor: 'E. Ed', publisher: 'Press', pages: '5--9' };

test.each([
  [{ ...M, month: 'fall' }, 'M, Fall 2020'],
  [{ ...M, year: 'Spring/Summer 2004' }, 'M, Spring/Summer 2004'],
  [{ ...M, year: '', date: '2004-22' }, 'M, Summer 2004'],
  [{ ...M, year: '2020-21' }, 'M, 2020–2021'],
  [{ ...M, year: 'circa 2020' }, 'M, 2020'],
  [{ year: '', eprint: '1705.00001' }, 'arXiv:1705.00001, 2017'],
  [{ year: '', eprint: 'hep-ph/9901001' }, 'arXiv:hep-ph/9901001, 1999'],
  [{ ...M, year: '', eprint: '1705.00001' }, 'M'],
  [{ ...M, volume: '08', number: '05' }, 'M 08(5), 2020'],
  [{ ...M, volume: '16 (Suppl 1)', number: 'Suppl 1' }, 'M 16 (Suppl 1), 2020'],
  [{ ...M, volume: 4, number: 'May2020', month: 5 }, 'M 4, May 2020'],
  [{ ...M, volume: 4, number: 'May2020' }, 'M 4(May2020), 2020'],
  [{ ...M, volume: 4, number: 'http://dx.doi.org/10.5555/x' }, 'M 4, 2020'],
  [{ ...M, pages: '10.5555/X', doi: '10.5555/x' }, 'M, 2020'],
  [{ ...M, pages: '10.5555/y', doi: '10.5555/x' }, 'M, 10.5555/y, 2020'],
  [{ ...M, note: 'DOI: 10.5555/x', doi: '10.5555/x' }, 'M, 2020'],
  [{ ...M, note: 'DOI: 10.5555/y', doi: '10.5555/x' }, 'M, 2020. DOI: 10.5555/y'],
  [{ ...M, volume: 'TBD', pages: 'xx--xx' }, 'M, 2020'],
  [{ ...M, volume: 'XX', pages: 'Pages 1-5' }, 'M XX, 1–5, 2020'],
  [{ ...M, volume: 'in press', pages: 'in press' }, 'M, 2020, in press'],
  [{ ...M, volume: 'in press', note: 'Invited' }, 'M in press, 2020. Invited'],
  [{ ...M, volume: 2, 'elocation-id': 'e12' }, 'M 2, e12, 2020'],
  [{ ...M, volume: '12 3' }, 'M 12(3), 2020'],
  [{ ...M, volume: '12 3', number: 4 }, 'M 12 3(4), 2020'],
  [{ journal: 'ArXiv', volume: 'abs/2001.00001' }, 'arXiv:2001.00001, 2020'],
  [{ ...M, volume: 2, number: '1 DOI: 10.5555/x' }, 'M 2(1), 2020'],
  [{ ...M, volume: 2, pages: 'https://example.org/a-b' }, 'M 2, 2020'],
  [{ ...M, volume: 'https://example.org/a', url: 'https://example.org/b' }, 'M https://example.org/a, 2020'],
  [BOOK, 'In E. Ed (ed.), Mud, pp. 5–9, Press, 2020'],
  [{ ...BOOK, ...M, volume: 2 }, 'M 2, 5–9, 2020'],
])('the line of an article with %j is %j', async (fields, line) => {
  expect((await lines(fields)).at(-1)).toBe(line);
});

test.each([
  [{ organization: 'SILTY PRESS INC 360 PARK AVE SOUTH, NEW YORK, NY 10010 USA' }, 'In PD, Silty Press Inc, 2020'],
  [{ organization: 'IEEE COMPUTER SOC 10662 MUD ST, LOS ALAMITOS' }, 'In PD, IEEE Computer Soc, 2020'],
  [{ publisher: 'Moor Teichstrasse 10, CH-4009 Basel' }, 'In PD, Moor, 2020'],
  [{ publisher: 'Studio 54 Press, Mudford' }, 'In PD, Studio 54 Press, Mudford, 2020'],
  [{ booktitle: '', conference: 'Pond Days' }, 'In Pond Days, 2020'],
  [{ organization: 'Citeseer' }, 'In PD, 2020'],
  [{ booktitle: 'Mud: A Natural History: A Natural History' }, 'In Mud: A Natural History, 2020'],
  [{ booktitle: 'Mud: A Natural History: A Natural Future' }, 'In Mud: A Natural History: A Natural Future, 2020'],
  [{ location: '<conf-loc>, <city>Mudford</city>, <country>UK</country>, </conf-loc>' }, 'In PD, Mudford, UK, 2020'],
  [{ booktitle: 'Pond Days', series: 'Pond Days (PD)' }, 'In Pond Days, PD, 2020'],
  [{ booktitle: 'Pond Days', series: 'Mud Notes (MN)' }, 'In Pond Days, Mud Notes (MN), 2020'],
])('the line of a paper with %j is %j', async (fields, line) => {
  expect((await lines({ booktitle: 'PD', ...fields }, 'inproceedings')).at(-1)).toBe(line);
});

test.each([
  ['International audience', ''],
  ['cite arxiv:2001.00001Comment: 12 pages', ''],
  ['1234-5678 (Electronic) Doe, Jane Journal Article England', ''],
  ['Query date: 2020-01-01 10:00:00', ''],
  ['Accepted: 2020-01-02T10:00:00Z', ''],
  ['Edition: 2020/01/02', ''],
  ['Best paper. Cited By :12', '. Best paper.'],
  ['Accepted: 2020-01-02', '. Accepted: 2020-01-02'],
  ['Edition: revised', '. Edition: revised'],
  ['For an international audience', '. For an international audience'],
  ['2019-2020 Best Paper Award', '. 2019-2020 Best Paper Award'],
  ['2019-2020 Winner, Pond Prize', '. 2019-2020 Winner, Pond Prize'],
])('the note %j adds %j to a tidy line', async (note, rest) => {
  expect((await lines({ ...M, note }, 'article', { tidy: true })).at(-1)).toBe(`M, 2020${rest}`);
});

test.each([
  ['PhD thesis', 'thesis'],
  ['PhD thesis, revised and enlarged', 'book'],
])('a book with the note %j is a %s', (note, kind) => {
  expect(readBib(work({ note }, 'book')).first.kind).toBe(kind);
});

test.each([
  ['Quillon, Mara, PhD and Odo Brask, Ph.D.', 'Mara Quillon and Odo Brask'],
  ['Brask, J-M and Mud, GI van', 'J.-M. Brask and G. I. van Mud'],
  ['Brask, a N and Quillon, Mara a.', 'A. N. Brask and Mara A. Quillon'],
  ['Kempis, Thomas a and Mud, Jo van', 'Thomas a Kempis and Jo van Mud'],
  ['Quillon, Mara and Brask, Ph.D.', 'Mara Quillon and Ph.D. Brask'],
])('the authors %j are %j', async (author, shown) => {
  expect((await lines({ author }))[1]).toBe(shown);
});

const ARTICLE = { doi: '10.5555/mud.7', volume: 31, pages: '149--160' };

test.each([
  [{ ...ARTICLE, url: 'https://example.org/content/31/1/149.abstract' }, 'DOI'],
  [{ ...ARTICLE, url: 'https://example.org/mud/v31/p149-160/' }, 'DOI'],
  [{ ...ARTICLE, url: 'https://example.org/content/31/1/149.pdf' }, 'DOI PDF'],
  [{ ...ARTICLE, url: 'https://example.org/content/31/1/161' }, 'DOI example.org'],
  [{ ...ARTICLE, url: 'https://example.org/eprint/149' }, 'DOI example.org'],
  [{ ...ARTICLE, html: 'https://doi.org/10.5555/mud.7' }, 'DOI'],
  [{ ...ARTICLE, html: 'https://example.org/content/31/1/149' }, 'DOI'],
  [{ ...ARTICLE, html: 'https://example.org/read' }, 'DOI HTML'],
  [{ url: 'DOI: 10.5555/mud.7' }, 'DOI'],
  [{ note: 'doi: 10.5555/mud.7' }, 'DOI'],
  [{ note: 'DOI 10.5555/mud.7 has the data' }, ''],
  [{ youtube: 'aB3dE5gH7jK' }, 'Video'],
  [{ youtube: 'Coming-Soon' }, ''],
])('%j has the links %j', async (fields, labels) => {
  const links = linksOf(await fragment(work(fields)));
  expect(links.map((link) => link.split(' ')[0]).join(' ')).toBe(labels);
});
