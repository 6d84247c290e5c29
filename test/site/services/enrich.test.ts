import { expect, test } from 'vitest';
import { allOf, entry, keysOf, site } from '../../support/library.js';
import { ADA, article, mockServices, textsOf } from '../../support/services.js';
import { skipWaits } from '../../support/waits.js';

skipWaits();
const start = mockServices();

const FULL = article(1, {
  volume: '4',
  pages: '1-9',
  month: 5,
  abstract: 'Moss.',
  citations: 12,
  open: 'https://example.org/a.pdf',
});
const stub = (key, fields) => entry(key, fields, 'misc');

async function enriched(works, bib, options = {}) {
  const { load, requests } = await start({ works }, { 'a.bib': bib });
  return { ...(await load({ sources: 'a.bib', enrich: true, ...options })), requests };
}

test('nothing is asked unless enrich is on', async () => {
  const { requests, byKey } = await enriched([FULL], stub('k', { doi: FULL.doi }), { enrich: false });
  expect([requests, byKey.k.text('title')]).toEqual([[], '']);
});

test.each([
  ['misc', { howpublished: 'Leaflet' }, 'other'],
  ['misc', { type: 'Leaflet' }, 'other'],
  ['book', {}, 'book'],
])('a @%s with %j keeps its own kind', async (type, fields, kind) => {
  const { byKey } = await enriched([{ ...FULL, volume: undefined }], entry('k', { doi: FULL.doi, ...fields }, type));
  expect(byKey.k.kind).toBe(kind);
});

test('an id is enough for a whole entry, also beside a remote source', async () => {
  const works = [{ ...FULL, records: [] }, article(2), article(3, { doi: undefined, pmid: '33', records: [] })];
  const bib = stub('k', { doi: FULL.doi }) + stub('p', { pmid: '33' });
  const { byKey, warnings, library } = await enriched(works, bib, { sources: ['a.bib', `orcid:${ADA}`] });
  expect([byKey.k.kind, ...textsOf(byKey.k, 'author journal pages abstract citations openaccess')]).toEqual([
    'article',
    'Voss, Ada',
    'Made-Up Mycology',
    '1–9',
    'Moss.',
    '12',
    FULL.open,
  ]);
  expect([byKey.p.text('title'), warnings, library.services]).toEqual([
    'Lichen survey of plot 3',
    [],
    ['Crossref', 'Europe PMC', 'OpenAlex', 'ORCID'].sort(),
  ]);
});

test('what is typed wins under any of its names, and a disagreement is a note', async () => {
  const typed = {
    doi: FULL.doi,
    title: 'Something else',
    author: 'Voss, A.',
    journaltitle: 'MUM',
    year: 2011,
    eid: 'e5',
  };
  const { byKey, diagnostics } = await enriched([FULL], entry('k', typed));
  expect(textsOf(byKey.k, 'title journal year month pages volume')).toEqual([
    'Something else',
    'MUM',
    '2011',
    '',
    'e5',
    '4',
  ]);
  expect(diagnostics.map(({ severity, line, message }) => [severity, line, message])).toEqual([
    ['note', 3, 'Crossref gives the title "Lichen survey of plot 1"'],
    ['note', 6, 'Crossref gives the year 2020, not 2011'],
  ]);
});

test('capitals, braces and a missing subtitle are no disagreement', async () => {
  const { diagnostics } = await enriched([FULL], entry('k', { doi: FULL.doi, title: '{L}ichen SURVEY', year: 2020 }));
  expect(diagnostics).toEqual([]);
});

test("the DOI of someone else's work adds nothing, and a title alone is never looked up", async () => {
  const retracted = { ...FULL, notices: { retraction: '10.5555/r' } };
  const bib =
    entry('k', { doi: FULL.doi, title: 'On beetles', author: 'Marsh, Cleo' }) + entry('t', { title: FULL.title });
  const { byKey, diagnostics, requests } = await enriched([retracted], bib);
  expect([byKey.k, byKey.t].flatMap((work) => textsOf(work, 'abstract retracted citations journal')).join('')).toBe('');
  expect([diagnostics[0].message, requests.length]).toEqual([expect.stringContaining('nothing is added'), 1]);
});

test("an article that names its preprint takes the abstract, but not the preprint's date", async () => {
  const preprint = article(1, {
    doi: undefined,
    arxiv: '2401.00001',
    abstract: '5% of $n$',
    publishedAs: '10.5555/a.2',
  });
  const { keys, byKey } = await enriched([preprint, article(2)], entry('k', { journal: 'J', eprint: '2401.00001' }));
  expect([keys, textsOf(byKey.k, 'abstract year published_as')]).toEqual([['k'], ['5% of n', '', '']]);
});

test.each([
  [{ citations: true }, ['', '', '12'], ['api.openalex.org']],
  [{ citations: false }, ['4', 'Moss.', ''], ['api.crossref.org', 'api.openalex.org']],
  [{ fields: true }, ['4', '', ''], ['api.crossref.org']],
])('enrich: %j adds %j', async (enrich, values, hosts) => {
  const { byKey, requests } = await enriched([FULL], stub('k', { doi: FULL.doi }), { enrich });
  expect([textsOf(byKey.k, 'volume abstract citations'), requests.map(({ host }) => host)]).toEqual([values, hosts]);
});

test("a private field is not added, and OpenAlex's abstract serves where the publisher has none", async () => {
  const work = article(1, { volume: '4', index: { grows: [1], Moss: [0] } });
  const { byKey } = await enriched([work], stub('k', { doi: work.doi }), { privateFields: 'volume' });
  expect(textsOf(byKey.k, 'volume abstract')).toEqual(['', 'Moss grows']);
});

test('an unknown id is a warning only where the entry has nothing else', async () => {
  const { diagnostics } = await enriched(
    [],
    stub('k', { doi: '10.5555/x' }) + stub('t', { doi: '10.5555/y', title: 'T' }),
  );
  expect(diagnostics.map(({ code, severity }) => `${severity} ${code}`)).toEqual([
    'warning unknown-id',
    'note unknown-id',
  ]);
});

const PREPRINT = article(1, { server: 'bioRxiv', publishedAs: '10.5555/a.2' });
const PUBLISHED = article(2, { title: 'Lichens, as published', citations: 3 });
const PUBLISHED_KEY = 'doi:10.5555/a.2';
const TYPED = { title: PUBLISHED.title, author: 'Voss, A.', journal: 'J', year: 2020 };

test.each([
  ['the sources lack it', '', PUBLISHED_KEY],
  ['the sources have it', entry('j', { ...TYPED, doi: '10.5555/A.2' }), 'j'],
  ['they have it without its DOI', entry('j', TYPED), 'j'],
])('a published preprint is listed once when %s', async (_, more, key) => {
  const { byKey, listed } = await enriched([PREPRINT, PUBLISHED], stub('k', { doi: PREPRINT.doi }) + more);
  expect([byKey.k.verbatim('published_as'), listed.map((work) => work.key)]).toEqual([key, [key]]);
});

test('a work with only the same title is not taken for the published version', async () => {
  const bib = stub('k', { doi: PREPRINT.doi }) + entry('j', { ...TYPED, author: 'Marsh, Cleo' });
  const { byKey } = await enriched([PREPRINT, PUBLISHED], bib);
  expect([byKey.k.verbatim('published_as'), byKey[PUBLISHED_KEY].text('citations')]).toEqual([PUBLISHED_KEY, '3']);
});

test('a local line adds to the published version by its key', async () => {
  const bib = stub('k', { doi: PREPRINT.doi }) + stub(PUBLISHED_KEY, { award: 'Prize' });
  const { byKey } = await enriched([PREPRINT, PUBLISHED], bib);
  expect(textsOf(byKey[PUBLISHED_KEY], 'title award')).toEqual([PUBLISHED.title, 'Prize']);
});

test("a preprint that carries its article's DOI gets no volume, but the article", async () => {
  const typed = { title: PUBLISHED.title, journal: 'arXiv preprint arXiv:2401.00001', doi: PUBLISHED.doi };
  const { byKey } = await enriched([{ ...PUBLISHED, volume: '4' }], entry('k', typed));
  expect([textsOf(byKey.k, 'volume published_as'), byKey[PUBLISHED_KEY].text('volume')]).toEqual([
    ['', PUBLISHED_KEY],
    '4',
  ]);
});

test.each([
  stub('h', { doi: PUBLISHED.doi, hidden: 'true' }),
  stub(PUBLISHED_KEY, { hidden: 'true' }),
  entry('h', { ...TYPED, doi: PUBLISHED.doi, hidden: 'true' }),
])('a hidden published version is neither added nor sent: %s', async (hiding) => {
  for (const sources of [['a.bib'], ['a.bib', `doi:${PREPRINT.doi}`]]) {
    const bib = (sources.length > 1 ? '' : stub('k', { doi: PREPRINT.doi })) + hiding;
    const { publications, requests, warnings } = await enriched([PREPRINT, PUBLISHED], bib, { sources });
    expect([publications.map(({ doi }) => doi), warnings]).toEqual([[PREPRINT.doi], []]);
    expect(requests.filter(({ url }) => url.includes(PUBLISHED.doi))).toEqual([]);
  }
});

test('counts, retractions and free copies show in the list and on the page', async () => {
  const works = [
    article(1, { citations: 9, notices: { correction: '10.5555/c' }, open: 'https://example.org/a.pdf' }),
    article(2, { citations: 120, notices: { retraction: '10.5555/r' } }),
    article(3, { title: '<script>alert(1)</script>} @misc{x, pdf = {a.bib}', open: 'a.bib' }),
  ];
  const bib =
    works.map(({ doi, code }) => stub(`k${code}`, { doi })).join('') + entry('old', { title: 'T', citations: 5 });
  const { home } = await start({ works }, { 'a.bib': bib });
  const options = { sources: 'a.bib', cacheDir: 'cache', enrich: true, sort: '-citations', groupBy: 'none' };
  const { page, codes } = await site(home, options);
  expect([keysOf(page()), codes]).toEqual([['k2', 'k1', 'old', 'k3'], []]);
  expect(allOf(page(), /bib-cited">(.*?)<\/div>/g)).toEqual(['Cited by 120 (OpenAlex)', 'Cited by 9 (OpenAlex)']);
  for (const html of [page(), page('pub/k2/')])
    expect(html.match(/bib-retracted">.*/g)).toEqual([expect.stringContaining('href="https://doi.org/10.5555/r"')]);
  expect(page()).toContain('href="https://example.org/a.pdf"');
  expect(page() + page('pub/k3/')).not.toMatch(/<script>alert|href="[^"]*\/a\.bib"/);
});
