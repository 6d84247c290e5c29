import { contentHash } from '../../../core/base/hash.js';
import { baseName } from '../../../core/base/paths.js';
import type { Disk } from '../../host.js';

/** By file name, the checksums of our samples without white space: that of `init`, and that of this repository. */
const SAMPLES = new Map([
  ['papers.bib', 'GJEq7R8WEl3PzocY18t3'],
  ['classics.bib', 'EPgBtgcfnWVLfSCwKeX9'],
]);
const LARGEST_SAMPLE_BYTES = 100_000;

/** Only an unedited sample is one, so no entry that the owner has typed into it is lost. */
export function isSample(path: string, disk: Disk): boolean {
  const checksum = SAMPLES.get(baseName(path));
  if (!checksum || disk.sizeOf(path) > LARGEST_SAMPLE_BYTES) return false;
  return contentHash(disk.readText(path).replace(/\s/g, '')) === checksum;
}
