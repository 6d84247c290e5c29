import { expect, test } from 'vitest';
import { entry, fragment, keysOf } from '../../support/library.js';

const version = (key, fields) =>
  entry(key, { author: 'Jane Doe and Rick Roe', title: 'Silt Settles Slowly in Small Ponds', ...fields });

test('of two preprints of one work, the newer is listed, though the older has more fields', async () => {
  const bib =
    version('older', { journal: 'PsyArXiv', year: 2020, abstract: 'It does.' }) +
    version('newer', { journal: 'bioRxiv', year: 2021 });
  expect(keysOf(await fragment(bib, { tidy: true }))).toEqual(['newer']);
});
