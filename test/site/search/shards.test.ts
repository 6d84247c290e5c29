import { expect, test } from 'vitest';
import { cutIntoShards } from '../../../src/site/search/shards.js';

const records = (count) => Array.from({ length: count }, (_, n) => ({ url: `k${n}` }));
const namesOf = (all) => cutIntoShards(all).map((shard) => shard.map(({ url }) => url).join());

test.each([
  [0, 1],
  [375, 1],
  [376, 2],
  [2000, 8],
  [10_000, 10],
  [19_125, 19],
  [20_000, 20],
])('%i records are all in order in %i shards', (count, expected) => {
  const shards = cutIntoShards(records(count));
  expect([shards.length, shards.flat()]).toEqual([expected, records(count)]);
  expect(Math.max(...shards.map(({ length }) => length))).toBeLessThanOrEqual(1187);
});

test.each([0, 700, 2000])('a new record at %i changes one shard', (position) => {
  const before = namesOf(records(2000));
  const after = namesOf(records(2000).toSpliced(position, 0, { url: 'new' }));
  expect(after.filter((shard) => !before.includes(shard))).toHaveLength(1);
});
