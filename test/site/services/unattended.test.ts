import { afterEach, expect, test, vi } from 'vitest';
import { exportAs } from '../../../src/cli/commands/export.js';
import { filesIn, hashesOf, read } from '../../support/files.js';
import { entry, site } from '../../support/library.js';
import { ADA, article, articles, BEN, mockServices } from '../../support/services.js';
import { skipWaits } from '../../support/waits.js';

const waits = skipWaits();
const start = mockServices();
const OPTIONS = { sources: `orcid:${ADA}`, enrich: true, cacheDir: 'cache' };

const passDays = (days) => vi.setSystemTime(Date.now() + days * 24 * 3600 * 1000);
afterEach(() => vi.useRealTimers());
const hostsOf = (requests) => requests.splice(0).map(({ host }) => host.split('.')[1]);

test('500 works take few requests, paced and with progress, and a second run asks only for the list', async () => {
  const { load, requests } = await start({ works: articles(500) });
  const shown = [];
  passDays(0);
  const { publications } = await load(OPTIONS, { progress: (activity) => shown.push(activity) });
  expect(publications.filter((work) => work.authors.names.length)).toHaveLength(500);
  expect([requests.length, waits.filter((wait) => wait === 1000).length]).toEqual([18, 9]);
  expect([shown.includes('asking Crossref: 450 of 500 works'), shown.at(-1)]).toEqual([true, '']);
  requests.length = 0;
  await load(OPTIONS);
  expect(requests.map(({ url }) => url)).toEqual([`/pub.orcid.org/v3.0/${ADA}/works`]);
});

test('long DOIs make smaller batches', async () => {
  const works = articles(50).map((work) => ({ ...work, doi: `${work.doi}.${'<>'.repeat(40)}` }));
  const { load, requests } = await start({ works });
  await load({ sources: OPTIONS.sources });
  expect(hostsOf(requests).filter((host) => host === 'crossref')).toHaveLength(5);
});

test('counts expire before records do, and a changed fact is not skipped as "nothing changed"', async () => {
  const world = { works: [article(1, { citations: 1 })] };
  const { home, requests } = await start(world);
  await site(home, OPTIONS);
  Object.assign(world.works[0], { citations: 2, notices: { retraction: '10.5555/r' } });
  expect(await site(home, OPTIONS)).toMatchObject({ updated: 0 });
  passDays(3);
  requests.length = 0;
  expect([(await site(home, OPTIONS)).page().includes('Cited by 2'), hostsOf(requests)]).toEqual([
    true,
    ['orcid', 'openalex'],
  ]);
  passDays(4);
  expect((await site(home, OPTIONS)).page()).toContain('bib-retracted');
});

const MIXED = [
  article(1, { citations: 5, abstract: 'Moss.' }),
  article(2, { doi: undefined, arxiv: '2401.00002', venue: undefined, publishedAs: '10.5555/a.5' }),
  article(3, { doi: undefined, pmid: '33' }),
  article(4, { doi: undefined, authors: ['Voss, Ada'] }),
  article(5, { records: [] }),
];

test.each([
  ['an outage', [503]],
  ['a spent budget', [429, '{}', { 'retry-after': '40000' }]],
  ['a cut-off reply', [200, '{"group": [{"work-summ']],
  ['a reply of another form', [200, '{}']],
  ['a reply without end', [200, '', { 'content-length': 2 ** 27 }]],
  ['a redirect', [302, '', { location: '/elsewhere/' }]],
])('%s changes nothing, and gives one warning for each service', async (_, reply) => {
  const world = { works: MIXED };
  const { load, requests } = await start(world);
  const factsOf = async (catalog) => [
    await exportAs('bibtex', catalog),
    catalog.byKey['doi:10.5555/a.1'].text('citations'),
  ];
  const before = await factsOf(await load(OPTIONS));
  passDays(400);
  world.fault = () => reply;
  const after = await load(OPTIONS);
  expect(await factsOf(after)).toEqual(before);
  expect(after.warnings.map(({ file }) => file)).toEqual(['ORCID', 'Crossref', 'DataCite', 'Europe PMC', 'OpenAlex']);
  expect([Math.max(0, ...waits) <= 1000, requests.some(({ host }) => host === 'elsewhere')]).toEqual([true, false]);
});

test('a work that a service no longer gives keeps its facts', async () => {
  const world = { works: [article(1, { citations: 5, volume: '4' })] };
  const { home } = await start(world);
  const before = hashesOf((await site(home, OPTIONS)).folder);
  passDays(8);
  world.works[0].isUnregistered = true;
  expect(hashesOf((await site(home, OPTIONS)).folder)).toEqual(before);
});

test('a first run survives the failure of all but ORCID, and the next one catches up', async () => {
  const world = { works: [article(1, { volume: '4' })], fault: (host) => (host.includes('orcid') ? undefined : [500]) };
  const { load } = await start(world);
  const first = await load(OPTIONS);
  expect([first.publications[0].text('title'), first.warnings.length]).toEqual(['Lichen survey of plot 1', 3]);
  world.fault = undefined;
  const second = await load(OPTIONS);
  expect([second.keys, second.publications[0].text('volume'), second.warnings]).toEqual([first.keys, '4', []]);
});

test.each([{ sources: `orcid:${ADA}` }, { sources: 'doi:10.5555/a.1' }, { members: [{ name: 'Ben', orcid: BEN }] }])(
  'with %j and no copy, an outage stops the run and does not shrink the site',
  async (options) => {
    const { load } = await start({ works: [], fault: () => [503] });
    await expect(load(options)).rejects.toThrow('no earlier copy');
  },
);

test('offline, old facts serve and nothing is asked', async () => {
  const { load, requests } = await start({ works: MIXED }, { 'new.bib': entry('n', { title: 'N', doi: '10.5555/n' }) });
  const before = await exportAs('bibtex', await load(OPTIONS));
  passDays(400);
  requests.length = 0;
  const after = await load({ ...OPTIONS, offline: true });
  expect([await exportAs('bibtex', after), after.warnings]).toEqual([before, []]);
  const { warnings } = await load({ ...OPTIONS, sources: 'new.bib', offline: true });
  expect([warnings[0].fix, requests]).toEqual([expect.stringContaining('--offline'), []]);
});

test('the rebuilds of a preview ask nothing again, not even a service that failed', async () => {
  const { load, requests } = await start({
    works: MIXED,
    fault: (host) => (host.includes('openalex') ? [500] : undefined),
  });
  await load(OPTIONS, { isPreview: true });
  requests.length = 0;
  expect([(await load(OPTIONS, { isPreview: true })).keys.length, requests]).toEqual([5, []]);
});

test('the key and the contact address go to their own services, and reach no message, page or cache', async () => {
  const world = { works: MIXED, fault: (host) => (host.includes('openalex') ? [401, 'SECRET'] : undefined) };
  const { home, requests } = await start(world);
  vi.stubEnv('OPENALEX_API_KEY', 'SECRET');
  const { diagnostics } = await site(home, { ...OPTIONS, contact: 'SECRET@example.org', url: 'https://example.org' });
  const told = requests.flatMap(({ host, url, headers }) =>
    [url, ...Object.values(headers)]
      .filter((text) => text.includes('SECRET'))
      .map((text) => `${host} ${text.replace(/^.*\(/, '(')}`),
  );
  expect(new Set(told)).toEqual(
    new Set([
      'api.crossref.org (mailto:SECRET@example.org)',
      'api.datacite.org (mailto:SECRET@example.org)',
      'api.openalex.org Bearer SECRET',
    ]),
  );
  expect(diagnostics.map(({ fix }) => fix)).toContainEqual(expect.stringContaining('check the key'));
  expect(JSON.stringify([diagnostics, filesIn(home).map((name) => read(home, name))])).not.toContain('SECRET');
});
