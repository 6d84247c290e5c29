import {
  accessSync,
  constants,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  type Stats,
  statSync,
  truncateSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt } from '../core/base/attempt.js';
import { bytesOf } from '../core/base/bytes.js';
import { BibsiteError, error } from '../core/base/diagnostic.js';
import { displayPath, reasonOf } from './disk.js';
import { takeOwnerAndMode } from './publish/folder-writer.js';
import { withRetries } from './publish/retry.js';
import { remove } from './remove.js';

/**
 * Writes one of the user's files, whole or not at all, and makes its folder. Undefined content removes the file.
 * Links to the file stay, and so do its owner and mode. A failure is a `BibsiteError` that names the file.
 */
export function writeUserFile(path: string, content: string | Uint8Array | undefined): void {
  try {
    if (content !== undefined) write(path, bytesOf(content));
    else if (isPresent(path)) withRetries(() => unlinkSync(path));
  } catch (thrown) {
    const message = `cannot be written: ${reasonOf(thrown)}`;
    const fix = 'nothing in it was changed, so remove the cause and try again';
    throw new BibsiteError(error('cannot-write', { file: displayPath(path) }, message, fix));
  }
}

const isPresent = (path: string): boolean => Boolean(attempt(() => lstatSync(path), undefined));

/** Writes a file unless it is there already. Returns whether it did. */
export function writeNewUserFile(path: string, content: string | Uint8Array): boolean {
  const isNew = !isPresent(path);
  if (isNew) writeUserFile(path, content);
  return isNew;
}

/** Where the new content of a file is written first. A run that was killed may have left it. */
export const temporaryFor = (path: string): string => join(dirname(path), `.bibsite-new-${basename(path)}`);

function write(path: string, bytes: Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // Renaming would succeed even over a file that the user has protected.
  if (old && !(old.mode & 0o222)) throw new Error('it is read-only');
  const file = followLinks(path);
  // A pipe or a device, such as /dev/stdout, must not be replaced. For a folder, this fails with the right reason.
  if (old && !old.isFile()) writeFileSync(path, bytes);
  else if (old && needsOverwriting(file, old)) withRetries(() => overwrite(file, bytes));
  else replace(file, bytes, old);
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  const target = attempt(() => readlinkSync(path), undefined);
  return target ? followLinks(resolve(realpathSync(dirname(path)), target)) : path;
}

const isWritable = (path: string): boolean => attempt(() => accessSync(path, constants.W_OK) === undefined, false);

/** A new file would lose the hard links or the owner of the old one, or cannot be made in its folder. */
function needsOverwriting(file: string, { nlink, uid }: Stats): boolean {
  const user = process.geteuid?.();
  return isWritable(file) && (nlink > 1 || Boolean(user && user !== uid) || !isWritable(dirname(file)));
}

function replace(file: string, bytes: Uint8Array, old: Stats | undefined): void {
  const temporary = temporaryFor(file);
  mkdirSync(dirname(file), { recursive: true });
  remove(temporary);
  try {
    writeFileSync(temporary, bytes, { flag: 'wx', mode: old?.mode, flush: true });
    if (old) takeOwnerAndMode(temporary, old);
    withRetries(() => renameSync(temporary, file));
  } finally {
    remove(temporary);
  }
}

/** The file is not emptied first. It keeps its space on the disk, so the old content can be put back if the disk is full. */
function overwrite(file: string, bytes: Uint8Array): void {
  let content: Uint8Array = readFileSync(file);
  try {
    writeFileSync(file, bytes, { flag: 'r+' });
    content = bytes;
  } catch (thrown) {
    writeFileSync(file, content, { flag: 'r+' });
    throw thrown;
  } finally {
    truncateSync(file, content.length);
  }
}
