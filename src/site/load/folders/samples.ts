import { type Diagnostic, warning } from '../../../core/base/diagnostic.js';
import { contentHash } from '../../../core/base/hash.js';
import { baseName } from '../../../core/base/paths.js';
import type { ReadFile } from '../../../core/read/read.js';
import type { Disk } from '../../host.js';

/**
 * The sample bibliographies by file name: the one that `init` writes, and the one in this repository. `checksum` is the
 * hash of the text without white space. `remains` matches an edited copy that still has the sample's works.
 */
const SAMPLES = new Map([
  ['papers.bib', { checksum: 'GJEq7R8WEl3PzocY18t3', remains: /% An example\. Replace this file.*\{shannon1948,/s }],
  ['classics.bib', { checksum: 'EPgBtgcfnWVLfSCwKeX9', remains: /\{viazovska2017,.*\{ajtai1983,/s }],
]);
const LARGEST_SAMPLE_BYTES = 100_000;

/**
 * Whether a file is an unedited sample. An edited copy does not count, so that entries which the owner added are not
 * lost.
 */
export function isSample(path: string, disk: Disk): boolean {
  const sample = SAMPLES.get(baseName(path));
  if (!sample || disk.sizeOf(path) > LARGEST_SAMPLE_BYTES) return false;
  return contentHash(disk.readText(path).replace(/\s/g, '')) === sample.checksum;
}

export const isOnlySample = ({ files }: { files: readonly ReadFile[] }, disk: Disk): boolean =>
  files.every(({ source: { origin } }) => origin && isSample(origin.id, disk));

/** Warns if one of the owner's files is an edited sample, whose works would be published as the owner's. */
export function editedSampleWarnings(ownFiles: readonly string[], disk: Disk): Diagnostic[] {
  const message = "this file was edited, so the sample's works in it are published as yours";
  const fix = "delete the sample's entries, or move yours to a new .bib file and delete this one";
  return ownFiles
    .filter((path) => SAMPLES.get(baseName(path))?.remains.test(disk.readText(path)))
    .map((path) => warning('edited-sample', { file: disk.displayPath(path) }, message, fix));
}
