import { expect, test } from 'vitest';
import { ADA, articles, mockServices } from '../../support/services.js';
import { skipWaits } from '../../support/waits.js';

skipWaits();
const start = mockServices();
const sources = `orcid:${ADA}`;

test.each([
  ['A locked record', [409, { 'error-code': 9018 }], true],
  ['An outage', [503], false],
])('%s keeps the works, and only what will not pass is urgent', async (_, reply, isUrgent) => {
  const world = { works: articles(2), people: {} };
  const { load } = await start(world);
  await load({ sources });
  world.people[ADA] = { reply };
  const { keys, warnings } = await load({ sources });
  expect([keys.length, warnings.map((warning) => Boolean(warning.isUrgent))]).toEqual([2, [isUrgent]]);
});

test('OpenAlex is asked for its whole corpus, which has the datasets and deposits', async () => {
  const { load, requests } = await start({ works: articles(2) });
  await load({ sources, enrich: true });
  const asked = requests.filter(({ host }) => host === 'api.openalex.org');
  expect(asked.map(({ url }) => new URLSearchParams(url).get('corpus'))).toEqual(['all']);
});
