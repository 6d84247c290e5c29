import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Cache } from '../../../src/node/cache.js';
import { site, WORKS } from '../../support/library.js';

test('a build leaves alone the record that 0.2.0 keeps in the same cache', async () => {
  const { home, folder } = await site({ 'bib/a.bib': WORKS }, { cacheDir: 'cache' });
  const cache = new Cache(join(home, 'cache'));
  expect([cache.read('build', folder), cache.read('last-build', folder)]).toEqual([undefined, expect.any(Buffer)]);
});
