import { utf8Text } from '../../core/base/bytes.js';
import { type Report, urgentWarning } from '../../core/base/diagnostic.js';
import type { Disk } from '../host.js';

/** The Git LFS specification requires a pointer file to be smaller than this. */
const POINTER_BYTES = 1024;
const POINTER = /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n/;

export const holdsLfsPointer = (bytes: Uint8Array): boolean =>
  bytes.length < POINTER_BYTES && POINTER.test(utf8Text(bytes));

/**
 * Whether the file is a Git LFS pointer, and warns if so. A checkout without Git LFS has these few lines of text in
 * place of each PDF or picture.
 */
export function isLfsPointer(path: string, { disk, report }: { disk: Disk; report: Report }): boolean {
  if (!(disk.sizeOf(path) < POINTER_BYTES) || !holdsLfsPointer(disk.readLarge(path))) return false;
  const message = 'this is a Git LFS pointer and not the file itself, so it is left out';
  const fix = 'run "git lfs pull", or on GitHub set "lfs: true" in the checkout step of the workflow';
  report(urgentWarning('lfs-pointer', { file: disk.displayPath(path) }, message, fix));
  return true;
}
