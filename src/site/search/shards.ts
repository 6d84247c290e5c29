import { shortHash } from '../../core/base/hash.js';

/** Small shards are quick to index again, but each costs a visitor three requests. */
const SMALLEST = 250;
const MOST_BEFORE_DOUBLING = 9;
/** Pagefind needs about 120 KB of memory a record, so the longest shard sets its peak. */
const LARGEST = 1000;
/** How far a cut may lie from its even place. */
const REACH = 62;

/**
 * Cuts records into runs of about equal length. Near its even place, a run ends before the record whose
 * address has the least hash. So cuts mostly stay where they are when a record comes or goes, as a count's would not.
 */
export function cutIntoShards<T extends { url: string }>(records: readonly T[]): T[][] {
  let size = SMALLEST;
  while (size < LARGEST && records.length > size * MOST_BEFORE_DOUBLING) size *= 2;
  const shards: T[][] = [];
  let start = 0;
  // The windows are fixed, so that one cut that moves does not move the next.
  for (let middle = size; middle + SMALLEST / 2 < records.length; middle += size) {
    const hashes = records.slice(middle - REACH, middle + REACH).map(({ url }) => Number.parseInt(shortHash(url), 16));
    const end = middle - REACH + hashes.indexOf(Math.min(...hashes));
    shards.push(records.slice(start, end));
    start = end;
  }
  return [...shards, records.slice(start)];
}
