import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { BibsiteError, error } from '../base/diagnostic.js';
import { displayPath, reasonOf } from '../io/disk.js';

/** Writes a file unless it is there already. Returns whether it did. */
export function writeNew(path: string, content: string | Buffer): boolean {
  try {
    if (lstatSync(path, { throwIfNoEntry: false })) return false;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
    return true;
  } catch (thrown) {
    throw new BibsiteError(
      error(
        'cannot-write',
        { file: displayPath(path) },
        `cannot be written: ${reasonOf(thrown)}`,
        'choose another folder',
      ),
    );
  }
}
