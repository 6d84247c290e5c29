import { expect, test } from 'vitest';
import { entry } from '../../support/library.js';
import { ADA, article, mockServices } from '../../support/services.js';

import { skipWaits } from '../../support/waits.js';

skipWaits();
const start = mockServices();
const sources = [`orcid:${ADA}`, 'a.bib'];
const title = 'Über lichens of the far north: a survey';
const hidden = (fields, type) => entry('h', { author: 'Voss, A.', title, year: 2020, hidden: 'true', ...fields }, type);

test.each([
  ['the title and year', {}, 'article', true],
  ['the title in TeX', { title: '{\\"U}ber \\emph{Lichens} of the Far North --- A Survey' }, 'article', true],
  ['no subtitle and no year', { title: 'Über lichens of the far north', year: '' }, 'misc', true],
  ['the year before', { year: 2019 }, 'article', true],
  ['another type and year', { year: 2019, booktitle: 'Mud Days' }, 'inproceedings', false],
  ['a year far off', { year: 2010 }, 'article', false],
  ['another subtitle', { title: 'Über lichens of the far north: a reply' }, 'article', false],
  ['another DOI', { doi: '10.5555/other' }, 'article', false],
  ["a preprint's venue", { journal: 'arXiv preprint' }, 'article', false],
  ['the type of a thesis', {}, 'phdthesis', false],
])(
  'a hidden entry with %s hides the work from ORCID, and from the services, or not',
  async (_, fields, type, isHidden) => {
    const { load, requests } = await start(
      { works: [article(1, { title }), article(2)] },
      { 'a.bib': hidden(fields, type) },
    );
    const { keys, warnings } = await load({ sources });
    expect([keys.length, warnings]).toEqual([isHidden ? 1 : 2, []]);
    expect(requests.some(({ url }) => url.includes('a.1'))).toBe(!isHidden);
  },
);

test('a hidden entry with a DOI hides the work that ORCID lists without it, and a `doi:` source', async () => {
  const works = [article(1, { title, doi: undefined }), article(2), article(3, { title, records: [] })];
  const { load } = await start({ works }, { 'a.bib': hidden({ doi: '10.5555/x' }), 'b.bib': hidden() });
  expect((await load({ sources })).keys).toEqual(['doi:10.5555/a.2']);
  expect((await load({ sources: ['doi:10.5555/a.3', 'b.bib'] })).keys).toEqual([]);
});

test('a hidden copy leaves the work alone that a visible entry describes', async () => {
  const local = hidden() + entry('mine', { title, author: 'Voss, A.', doi: '10.5555/a.1' });
  const { load } = await start({ works: [article(1, { title })] }, { 'a.bib': local });
  expect((await load({ sources })).keys).toEqual(['mine']);
});

test('in an outage, a work waits whose hidden DOI only a look-up would tell', async () => {
  const world = {
    works: [
      article(1, { doi: undefined, pmid: '11', isUnregistered: true }),
      article(1, { pmid: '11', records: [] }),
      article(2),
    ],
  };
  const line = entry('h', { doi: '10.5555/a.1', hidden: 'true' });
  const { load } = await start(world, { 'a.bib': line, 'none.bib': '% Nothing' });
  const first = await load({ sources });
  expect(first.keys).toEqual(['doi:10.5555/a.2']);
  const remembered = await first.factsInUse();
  expect(JSON.stringify(remembered)).not.toMatch(/a\.1|plot 1|pmid/);

  world.fault = (host) => (host === 'pub.orcid.org' ? undefined : [400]);
  for (const memory of [{}, { remembered }]) {
    const { keys, warnings } = await load({ sources, cacheDir: 'lost', ...memory });
    expect(keys).toEqual(['doi:10.5555/a.2']);
    expect(warnings).toContainEqual(
      expect.objectContaining({ isUrgent: true, message: expect.stringMatching(/^1 work/) }),
    );
  }
  expect((await load({ sources: [sources[0], 'none.bib'], cacheDir: 'lost' })).keys).toHaveLength(2);
});

test('a hidden `doi:` source, of which the snapshot knows nothing, does not stop a build in an outage', async () => {
  const world = { works: [article(1, { title }), article(2)] };
  const { load } = await start(world, { 'a.bib': hidden() });
  const options = { sources: ['doi:10.5555/a.1', 'doi:10.5555/a.2', 'a.bib'] };
  const remembered = await (await load(options)).factsInUse();
  world.fault = () => [400];
  expect((await load({ ...options, cacheDir: 'lost', remembered })).keys).toEqual(['doi:10.5555/a.2']);
});
