import { lstatSync, readdirSync, rmdirSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../core/base/diagnostic.js';
import { withRetries } from './publish/retry.js';

/**
 * Removes a file, or a folder with all that is in it. A missing path is no error. Node's `rmSync` is not used, because on
 * Windows, from Node 23 to 24.13, it crashes or does nothing if the path has a letter outside ASCII, as in `C:\Users\José`.
 */
export function remove(path: string): void {
  try {
    const isFolder = lstatSync(path).isDirectory();
    if (isFolder) for (const name of readdirSync(path)) remove(join(path, name));
    withRetries(() => (isFolder ? rmdirSync : unlinkSync)(path));
  } catch (thrown) {
    if (codeOf(thrown) !== 'ENOENT') throw thrown;
  }
}
