import fs from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { BibsiteError } from '../../src/core/base/diagnostic.js';
import { writeNewUserFile, writeUserFile } from '../../src/node/user-files.js';
import { refusal, wrapDisk } from '../support/disks.js';
import { folderWith } from '../support/files.js';
import { LACKS } from '../support/systems.js';

let folder;
let file;
const read = (path = file) => fs.readFileSync(path, 'utf8');

beforeEach(() => {
  folder = folderWith();
  file = join(folder, 'bibsite.yaml');
  fs.writeFileSync(file, 'title: Old\n');
});

test('a file is made with its folder, replaced and removed', () => {
  const path = join(folder, 'bib', 'added.bib');
  expect([writeNewUserFile(path, 'one'), writeNewUserFile(path, 'two'), read(path)]).toEqual([true, false, 'one']);
  writeUserFile(path, '');
  expect(read(path)).toBe('');
  writeUserFile(path, undefined);
  expect(fs.readdirSync(join(folder, 'bib'))).toEqual([]);
});

test.each([false, true])('a disk that fills up leaves the file as it was (hard link: %s)', (isLinked) => {
  if (isLinked) fs.linkSync(file, join(folder, 'link'));
  const names = fs.readdirSync(folder);
  const restore = wrapDisk(['writeFileSync'], (real, path, bytes, options) => {
    restore();
    real(path, bytes.subarray(0, 15), options);
    throw refusal('ENOSPC');
  });
  expect(() => writeUserFile(file, 'title: A new and longer one\n')).toThrow(
    /bibsite.yaml: error: cannot be written: the disk is full/,
  );
  expect([read(), fs.readdirSync(folder)]).toEqual(['title: Old\n', names]);
});

test('a file that another program holds for a moment is written', () => {
  const restore = wrapDisk(['renameSync'], () => {
    restore();
    throw refusal('EBUSY');
  });
  writeUserFile(file, 'new');
  expect(read()).toBe('new');
});

test('a read-only file and a folder are refused', () => {
  fs.chmodSync(file, 0o444);
  expect(() => writeUserFile(file, 'new')).toThrow('it is read-only');
  expect(read()).toBe('title: Old\n');
  fs.chmodSync(file, 0o644);
  expect(() => writeUserFile(folder, 'new')).toThrow(BibsiteError);
});

test('a hard link stays', () => {
  fs.linkSync(file, join(folder, 'link'));
  writeUserFile(file, 'new');
  expect(read(join(folder, 'link'))).toBe('new');
});

test.skipIf(LACKS.fileModes)('symbolic links, the owner and the mode stay', () => {
  const link = join(folder, 'link');
  fs.symlinkSync('bibsite.yaml', link);
  fs.chmodSync(file, 0o660);
  if (process.geteuid?.() === 0) fs.chownSync(file, 1234, 2345);
  const { uid, gid, mode } = fs.statSync(file);
  writeUserFile(link, 'new');
  expect(fs.statSync(file)).toMatchObject({ uid, gid, mode, size: 3 });
  fs.rmSync(file);
  writeUserFile(link, 'again');
  expect([fs.readlinkSync(link), read()]).toEqual(['bibsite.yaml', 'again']);
});
