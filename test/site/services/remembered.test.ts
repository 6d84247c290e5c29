import { expect, test } from 'vitest';
import { entry } from '../../support/library.js';
import { ADA, article, BEN, CLEO, mockServices } from '../../support/services.js';

import { skipWaits } from '../../support/waits.js';

skipWaits();
const start = mockServices();
const HOSTS = ['pub.orcid.org', 'api.crossref.org', 'api.datacite.org', 'www.ebi.ac.uk', 'api.openalex.org'];
const elsewhere = { records: [] };
const preprint = (number, publishedAs) =>
  article(number, { ...elsewhere, server: 'bioRxiv', title: `Draft ${number}`, publishedAs });

const world = () => ({
  people: { [CLEO]: { reply: [409, { 'error-code': 9018 }] } },
  works: [
    article(1, { citations: 12, abstract: 'On moss.', index: { Unused: [0] }, open: 'https://example.org/1.pdf' }),
    article(2, { notices: { retraction: '10.5555/notice' }, volume: '77' }),
    article(3, { doi: undefined, authors: ['Voss, Ada'], bibtex: '@article{k, pages = {3--4}}' }),
    article(4, { doi: undefined, pmid: '44' }),
    article(5, { isSoftware: true }),
    article(6, { title: 'SECRET by its DOI', doi: '10.5555/secret.6' }),
    article(7, { title: 'SECRET by its title alone', doi: '10.5555/secret.7' }),
    article(8, elsewhere),
    article(9, { records: [BEN] }),
    preprint(10, '10.5555/a.11'),
    article(11, elsewhere),
    preprint(12, '10.5555/secret.13'),
    article(13, { ...elsewhere, title: 'SECRET as published', doi: '10.5555/secret.13' }),
    preprint(14, '10.5555/a.15'),
    article(15, elsewhere),
  ],
});
const typed = { author: 'Voss, Ada', journal: 'J', year: 2020 };
const files = {
  'a.bib': [
    entry('h1', { doi: '10.5555/secret.6', hidden: 'true' }),
    entry('h2', { title: 'SECRET by its title alone', hidden: 'true' }),
    entry('h3', { doi: '10.5555/secret.13', hidden: 'true' }),
    ...[10, 12, 14].map((number) => entry(`p${number}`, { doi: `10.5555/a.${number}` }, 'misc')),
    entry('typed', { ...typed, title: 'Lichen survey of plot 15' }),
  ].join(''),
};
const options = {
  sources: [`orcid:${ADA}`, 'doi:10.5555/a.8', 'doi:10.1393/other', 'a.bib'],
  members: [BEN, CLEO].map((orcid) => ({ name: `Member ${orcid}`, orcid })),
  enrich: true,
  contact: 'secret@example.org',
  openalexKey: 'secret-key',
};

/** All that pages are made from. */
const shown = ({ publications, library }) => [
  library.recordOwner,
  library.services,
  publications.map(({ key, type, fields }) => [key, type, [...fields].map(([name, { value }]) => `${name}=${value}`)]),
];

test.each([...HOSTS.map((host) => [[host]]), [HOSTS]])(
  'with the remembered facts and no cache, an outage of %j changes nothing and is told even when quiet',
  async (down) => {
    const services = world();
    const { load } = await start(services, files);
    const first = await load(options);
    expect(JSON.stringify(shown(first))).toMatch(/citations=12.*retracted=.*published_as=typed/);
    const json = JSON.stringify(await first.factsInUse());

    services.fault = (host) => (down.includes(host) ? [400] : undefined);
    const second = await load({ ...options, cacheDir: 'lost', remembered: JSON.parse(json) });
    expect(shown(second)).toEqual(shown(first));
    expect(JSON.stringify(await second.factsInUse())).toBe(json);
    const urgent = second.warnings.filter(({ isUrgent }) => isUrgent).map(({ code }) => code);
    expect(new Set(urgent)).toEqual(new Set(['stale-source', 'unknown-id']));
  },
);

test('the facts hold nothing hidden, private, secret or unused', async () => {
  const { load } = await start(world(), files);
  const factsWith = async (more) => JSON.stringify(await (await load({ ...options, ...more })).factsInUse());
  const all = await factsWith({});
  expect(all).not.toMatch(/secret|Unused|"changed"|"time"/i);
  const optional = [/On moss/, /"77"/, /1\.pdf/, /"citations":12/, /notice/];
  for (const pattern of optional) expect(all).toMatch(pattern);
  const less = await factsWith({
    privateFields: 'abstract, volume, retracted',
    enrich: { citations: false, openAccess: false },
  });
  for (const pattern of optional) expect(less).not.toMatch(pattern);
});

test('the facts keep their bytes from a first run to a cached one, whatever the order and dates at ORCID', async () => {
  const services = world();
  const { load } = await start(services, files);
  const facts = async () => JSON.stringify(await (await load(options)).factsInUse());
  const first = await facts();
  services.works = services.works.reverse().map((work) => ({ ...work, changed: 2 }));
  expect(await facts()).toBe(first);
});

test('a site without services has no facts', async () => {
  const { load } = await start(world(), files);
  expect(await (await load({ sources: 'a.bib' })).factsInUse()).toBeUndefined();
});

test('a record that has shrunk is refused by the remembered one too', async () => {
  const services = world();
  const { load } = await start(services);
  const sources = `orcid:${ADA}`;
  const first = await load({ sources });
  services.works = [];
  const later = { sources, cacheDir: 'lost', remembered: await first.factsInUse() };
  expect((await load(later)).keys).toEqual(first.keys);
  expect((await load({ ...later, acceptLoss: true })).keys).toEqual([]);
});

test.each([
  ['text'],
  [{ crossref: { 'doi:10.5555/a.1': { type: 'article{', fields: {} } } }],
  [{ crossref: { 'doi:10.5555/a.1': { type: 'article', fields: { pdf: 'a.bib' } } } }],
  [{ crossref: { 'doi:10.5555/a.1': { type: 'article', fields: { url: '../file' } } } }],
])('the damaged facts %j give a warning, and are not used', async (remembered) => {
  const { load } = await start(world());
  const { keys, warnings } = await load({ sources: 'doi:10.5555/a.1', remembered });
  expect([keys.length, warnings]).toMatchObject([1, [{ code: 'bad-snapshot' }]]);
});

test('the facts tell nothing of an entry that the query leaves out, unless they are why it does', async () => {
  const works = [1, 2, 3, 4].map((number) =>
    article(number, { ...elsewhere, notices: number === 3 ? { retraction: '10.5555/notice' } : undefined }),
  );
  const services = { works, fault: undefined };
  const bib = ['mine', 'reading', 'mine'].map((note, index) =>
    entry(`k${index}`, { note, doi: `10.5555/a.${index + 1}` }),
  );
  const { load } = await start(services, { 'a.bib': bib.join('') });
  const asked = { sources: ['a.bib', 'doi:10.5555/a.4'], enrich: true, query: '@*[note=mine && retracted!~notice]' };
  const first = await load(asked);
  const remembered = await first.factsInUse();
  expect(first.keys).toEqual(['k0']);
  expect(Object.keys(remembered.crossref)).toEqual([1, 3, 4].map((number) => `doi:10.5555/a.${number}`));
  expect(JSON.stringify(remembered)).not.toContain('a.2');

  services.fault = () => [400];
  expect(shown(await load({ ...asked, cacheDir: 'lost', remembered }))).toEqual(shown(first));
});
