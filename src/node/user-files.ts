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
 * Writes one of the user's files, completely or not at all, and creates its folder. Undefined content removes the file.
 * The file keeps its links, owner and mode. A failure is a `BibsiteError` that names the file.
 */
export function writeUserFile(path: string, content: string | Uint8Array | undefined): void {
  try {
    if (content !== undefined) write(path, bytesOf(content));
    else if (isPresent(path)) withRetries(() => unlinkSync(path));
  } catch (thrown) {
    const message = `cannot be written: ${reasonOf(thrown)}`;
    const fix = 'the file was not changed, so fix the cause and try again';
    throw new BibsiteError(error('cannot-write', { file: displayPath(path) }, message, fix));
  }
}

const isPresent = (path: string): boolean => Boolean(attempt(() => lstatSync(path), undefined));

/** Writes a file unless it already exists. Returns whether the file was written. */
export function writeNewUserFile(path: string, content: string | Uint8Array): boolean {
  const isNew = !isPresent(path);
  if (isNew) writeUserFile(path, content);
  return isNew;
}

/** The temporary file that the new content is written to first. A run that was killed may have left this file behind. */
export const temporaryFor = (path: string): string => join(dirname(path), `.bibsite-new-${basename(path)}`);

function write(path: string, bytes: Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // Renaming would succeed even over a file that the user has protected.
  if (old && !(old.mode & 0o222)) throw new Error('it is read-only');
  const file = followLinks(path);
  // A pipe or a device, such as /dev/stdout, must not be replaced. If the path is a folder, writing fails and says so.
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

/** Whether the file must be written in place: a new file would lose its hard links or owner, or its folder is read-only. */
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

/** Does not empty the file first. The file keeps its space, so the old content can be put back if the disk is full. */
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
