import { expect, test } from 'vitest';
import { exportAs } from '../../../src/cli/commands/export.js';
import { write } from '../../support/files.js';
import { entry } from '../../support/library.js';
import { ADA, article, articles, BEN, CLEO, mockServices, textsOf } from '../../support/services.js';
import { skipWaits } from '../../support/waits.js';

skipWaits();
const start = mockServices();
const RECORD = `orcid:${ADA}`;

const WORKS = [
  article(1, {
    doi: '10.5555/A.1',
    authors: ['Voss, Ada', 'van Loon, Ben'],
    volume: '4',
    pages: '1-9',
    abstract: 'Moss.',
  }),
  article(2, { doi: undefined, venue: undefined, arxiv: '2401.00002' }),
  article(3, { doi: undefined, pmid: '333' }),
  article(4, { isSoftware: true }),
  article(5, { doi: undefined, bibtex: '@article{x, author = {B{\\"o}ck, Ida}, pages = {7--8}, pdf = {secret.pdf}}' }),
  article(6, { isUnregistered: true, authors: ['Ada Voss', 'Ben van Loon'] }),
  article(7, { doi: undefined, orcidType: 'lecture-speech', venue: undefined, year: undefined }),
];

test('each work of a record is completed by its id, its BibTeX or its full form, and none is dropped', async () => {
  const { load } = await start({ works: WORKS });
  const { publications, library, warnings } = await load({ sources: RECORD });
  const rows = publications.map((work) => [work.key, work.kind, work.authors.names.at(-1)?.family, work.pages]);
  expect(rows).toEqual([
    ['arxiv:2401.00002', 'preprint', 'Voss', ''],
    ['doi:10.5555/a.1', 'article', 'Loon', '1–9'],
    ['doi:10.5555/a.4', 'software', 'Voss', ''],
    ['doi:10.5555/a.6', 'article', 'Loon', ''],
    ['orcid:5', 'article', 'Böck', '7–8'],
    ['orcid:7', 'talk', undefined, ''],
    ['pmid:333', 'article', 'Voss', ''],
  ]);
  expect(publications.flatMap((work) => textsOf(work, 'pdf abstract')).join('')).toBe('');
  expect([library.recordOwner, library.services, warnings]).toEqual([
    'Ada Voss',
    ['Crossref', 'DataCite', 'Europe PMC', 'ORCID'],
    [],
  ]);
});

test('the order of a record changes nothing, and a work that gains a DOI keeps its key as a former one', async () => {
  const world = { works: WORKS };
  const { load } = await start(world);
  const before = await exportAs('bibtex', await load({ sources: RECORD }));
  world.works = WORKS.toReversed();
  expect(await exportAs('bibtex', await load({ sources: `https://orcid.org/${ADA}`, cacheDir: 'new' }))).toBe(before);
  world.works = [article(2, { arxiv: '2401.00002' })];
  const { library } = await load({ sources: RECORD, acceptLoss: true });
  expect(library.find('arxiv:2401.00002').key).toBe('doi:10.5555/a.2');
});

test('a conference paper whose only id is its preprint stays a conference paper', async () => {
  const paper = { doi: undefined, arxiv: '2401.00002', orcidType: 'conference-paper', orcidVenue: 'Proc. Pretend' };
  const { load } = await start({ works: [article(1, paper)] });
  const [work] = (await load({ sources: RECORD })).publications;
  expect([work.kind, work.arxiv, ...textsOf(work, 'booktitle author')]).toEqual([
    'inproceedings',
    '2401.00002',
    'Proc. Pretend',
    'Voss, Ada',
  ]);
});

test('ids are sources in any spelling, share a request, and give a clean entry', async () => {
  const odd = article(8, { doi: '10.5555/(x)8,<y>#1' });
  const { load, requests } = await start({ works: [...WORKS, odd] });
  const sources = [
    'DOI:https://doi.org/10.5555/a.1',
    'doi:10.5555/A.1',
    'arXiv:2401.00002v3',
    'pmid:333',
    `doi:${odd.doi}`,
  ];
  const { keys, byKey, warnings } = await load({ sources });
  expect([keys.slice(0, 3), byKey[keys[3]].doi, keys.length, requests.length, warnings]).toEqual([
    ['doi:10.5555/a.1', 'arxiv:2401.00002', 'pmid:333'],
    odd.doi,
    4,
    4,
    [],
  ]);
  expect(await exportAs('bibtex', await load({ sources: sources[0] }))).toBe(`@article{doi:10.5555/a.1,
  author = {Voss, Ada and van Loon, Ben},
  title = {Lichen survey of plot 1},
  journal = {Made-Up Mycology},
  volume = {4},
  pages = {1--9},
  year = {2020},
  doi = {10.5555/a.1},
}
`);
});

test.each([
  ['orcid:0000-0000-5555-0018', 'check digit', 0],
  ['orcid:0000-5555', 'is not an ORCID iD', 0],
  ['doi:hello', 'write it as in doi:10.', 0],
  [ADA, 'put "orcid:" before', 0],
  ['doi:10.5555/none', 'unknown to Crossref and DataCite', 2],
])('the source %s fails with "%s" after %i requests', async (source, message, count) => {
  const { load, requests } = await start({ works: [] });
  await expect(load({ sources: source })).rejects.toThrow(message);
  expect(requests).toHaveLength(count);
});

test.each([
  [404, 9016, 'no record with this iD'],
  [409, 9018, 'is locked'],
  [409, 9044, 'is deactivated'],
])('ORCID status %i with code %i is told as "%s"', async (status, code, message) => {
  const { load } = await start({ works: [], people: { [ADA]: { reply: [status, { 'error-code': code }] } } });
  await expect(load({ sources: RECORD })).rejects.toThrow(message);
});

test('a moved record is read at its new iD, with a warning that names it', async () => {
  const reply = [301, '', { location: `/elsewhere/v3.0/${ADA}/works` }];
  const { load, requests } = await start({ works: articles(1), people: { [BEN]: { reply } } });
  const { keys, warnings } = await load({ sources: `orcid:${BEN}` });
  expect([keys, warnings.map(({ message }) => message)]).toEqual([['doi:10.5555/a.1'], [expect.stringContaining(ADA)]]);
  expect(requests.map(({ host }) => host)).not.toContain('elsewhere');
});

test('a record that is suddenly empty is refused until the loss is accepted', async () => {
  const world = { works: articles(2) };
  const { load } = await start(world);
  await load({ sources: RECORD });
  world.works = [];
  const { keys, warnings } = await load({ sources: RECORD });
  expect([keys.length, warnings]).toMatchObject([
    2,
    [{ isUrgent: true, fix: expect.stringContaining('--accept-loss') }],
  ]);
  expect((await load({ sources: RECORD, acceptLoss: true })).keys).toEqual([]);
});

test('an edit at ORCID shows in the next run', async () => {
  const world = { works: [article(1, { doi: undefined, authors: ['Voss, Ada'] })] };
  const { load } = await start(world);
  await load({ sources: RECORD });
  Object.assign(world.works[0], { authors: ['Voss, Ada', 'Loon, Ben'], changed: 2 });
  expect((await load({ sources: RECORD })).publications[0].authors.names).toHaveLength(2);
});

test('local entries add to works or hide them, and a hidden work is sent to no service', async () => {
  const local =
    entry('doi:10.5555/a.1', { award: 'Prize', date: '2019-05' }, 'misc') +
    entry('x', { doi: 'https://doi.org/10.5555/A.2', hidden: 'true' }, 'misc') +
    entry('y', { eprint: '2401.00009', hidden: 'true' }, 'misc');
  const works = [...articles(2), article(9, { doi: undefined, arxiv: '2401.00009' })];
  const { load, requests } = await start({ works }, { 'local.bib': local });
  const { keys, publications, warnings } = await load({ sources: [RECORD, 'local.bib'], enrich: true });
  expect([keys, warnings, textsOf(publications[0], 'award year journal')]).toEqual([
    ['doi:10.5555/a.1'],
    [],
    ['Prize', '', 'Made-Up Mycology'],
  ]);
  expect(requests.filter(({ url }) => /a\.2|00009/.test(url))).toEqual([]);
});

test('a hidden line that matches nothing warns even when quiet, but one that is false does not', async () => {
  const local = entry('gone', { secret: 'true' }, 'misc') + entry('other', { secret: 'false' }, 'misc');
  const { load } = await start({ works: articles(1) }, { 'local.bib': local });
  const { warnings } = await load({ sources: [RECORD, 'local.bib'], hideField: 'secret' });
  expect(warnings.map(({ code, isUrgent }) => [code, isUrgent])).toEqual([
    ['unmatched-addition', true],
    ['unmatched-addition', undefined],
  ]);
});

test("a whole local entry keeps its key and its fields, and is listed once with the record's work", async () => {
  const typed = { author: 'Voss, A.', title: 'Lichen survey', journaltitle: 'Mycol.', doi: '10.5555/a.1' };
  const later = { author: 'Voss, A.', title: 'Longer', journal: 'J', doi: '10.5555/other', eprint: '2401.00009' };
  const works = [article(1, { volume: '4' }), article(9, { doi: undefined, venue: undefined, arxiv: '2401.00009' })];
  const { load } = await start({ works }, { 'local.bib': entry('mine', typed) + entry('later', later) });
  const { keys, byKey } = await load({ sources: ['local.bib', RECORD] });
  expect(keys.toSorted()).toEqual(['arxiv:2401.00009', 'later', 'mine']);
  expect([...textsOf(byKey.mine, 'title journal volume'), byKey.mine.formerKeys]).toEqual([
    'Lichen survey',
    'Mycol.',
    '4',
    ['orcid:1', 'doi:10.5555/a.1'],
  ]);
});

test('a hidden line with a title and a wrong DOI warns only if a remote entry has that title', async () => {
  const local = ['Lichen survey of plot 1', 'A draft'].map((title, index) =>
    entry(`h${index}`, { title, doi: `10.5555/typo.${index}`, hidden: 'true' }),
  );
  const { load } = await start({ works: articles(1) }, { 'local.bib': local.join('') });
  const { warnings } = await load({ sources: [RECORD, 'local.bib'] });
  expect(warnings).toMatchObject([{ isUrgent: true, message: expect.stringContaining('"h0"') }]);
});

test('two whole entries with the DOI of one work both stay', async () => {
  const local = ['Rocks', 'Bark'].map((title) => entry(title, { title, author: 'Voss, A.', doi: '10.5555/a.1' }));
  const { load } = await start({ works: articles(1) }, { 'local.bib': local.join('') });
  expect((await load({ sources: [RECORD, 'local.bib'] })).keys).toEqual(['Rocks', 'Bark']);
});

const MEMBERS = [
  { name: 'Ada Voss', orcid: ADA },
  { name: 'Ben van Loon', orcid: `https://orcid.org/${BEN}`, from: 2019, to: 2021 },
  { name: 'Cleo Marsh', orcid: CLEO },
];

test('members add the works of their years, each once, and an empty or locked record fails nothing', async () => {
  const talk = { doi: undefined, title: 'Forty years of lichen surveys' };
  const world = {
    works: [
      article(1, { records: [ADA, BEN] }),
      article(2, { records: [BEN], year: 2018 }),
      article(3, { records: [BEN], year: 2021 }),
      article(4, { records: [BEN], year: 2022 }),
      article(5, talk),
      article(6, { ...talk, records: [BEN] }),
      article(7, { pmid: '777' }),
      article(8, { doi: undefined, pmid: '777', records: [BEN] }),
    ],
  };
  const { load, home } = await start(world);
  const expected = ['doi:10.5555/a.1', 'doi:10.5555/a.3', 'doi:10.5555/a.7', 'orcid:5'];
  for (const members of [MEMBERS, MEMBERS.toReversed()]) {
    const { keys, warnings, library, byKey } = await load({ members });
    expect([keys.toSorted(), warnings, library.recordOwner]).toEqual([expected, [], undefined]);
    expect(new Set(library.originsOf(byKey[expected[0]])).size).toBe(2);
  }
  write(home, { 'bib/own.bib': entry('own', { title: 'Own' }) });
  world.people = { [CLEO]: { reply: [409, { 'error-code': 9018 }] } };
  const { keys, warnings } = await load({ members: MEMBERS, cacheDir: 'new' });
  expect([keys.length, warnings.map(({ message }) => message)]).toEqual([5, [expect.stringContaining('locked')]]);
});

test('a list with its own source has the papers that it shares with another', async () => {
  const { load } = await start({ works: [article(1, { records: [ADA, BEN] }), article(2)] });
  const { listSources } = await load({ sources: [RECORD, `orcid:${BEN}`] });
  expect((await listSources.of(`orcid:${BEN}`)).publications.map(({ key }) => key)).toEqual(['doi:10.5555/a.1']);
});

test('works that only look alike stay apart', async () => {
  const talk = { doi: undefined, title: 'Forty years of lichen surveys' };
  const chapter = (title) => ({ doi: undefined, title, bibtex: '@incollection{x, doi = {10.5555/book}}' });
  const works = [
    article(1, talk),
    article(2, talk),
    article(3, { ...talk, year: 2021, records: [BEN] }),
    article(4, { doi: undefined, title: 'Editorial' }),
    article(5, { doi: undefined, title: 'Editorial', records: [BEN] }),
    article(6, chapter('Rocks')),
    article(7, chapter('Bark')),
    article(8, { arxiv: '2401.00008' }),
    article(9, { arxiv: '2401.00008', records: [BEN] }),
  ];
  const { load } = await start({ works });
  expect((await load({ members: MEMBERS })).keys).toHaveLength(works.length);
});
