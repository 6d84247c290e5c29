import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { BibsiteError, error } from '../core/base/diagnostic.js';
import { displayPath, reasonOf } from './disk.js';

/** Makes a file's folder and runs `write`. A failure becomes a message about the file. */
export function writing<T>(path: string, write: () => T, fix = 'choose another folder'): T {
  try {
    mkdirSync(dirname(path), { recursive: true });
    return write();
  } catch (thrown) {
    const message = `cannot be written: ${reasonOf(thrown)}`;
    throw new BibsiteError(error('cannot-write', { file: displayPath(path) }, message, fix));
  }
}

/** Writes a file unless it is there already. Returns whether it did. */
export const writeNew = (path: string, content: string | Buffer): boolean =>
  writing(path, () => {
    if (lstatSync(path, { throwIfNoEntry: false })) return false;
    writeFileSync(path, content, { flag: 'wx' });
    return true;
  });
