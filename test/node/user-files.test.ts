import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { BibsiteError } from '../../src/core/base/diagnostic.js';
import { writeNewUserFile, writeUserFile } from '../../src/node/user-files.js';

// The setup file has loaded the module already, with the real file system.
vi.hoisted(() => vi.resetModules());
vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync), renameSync: vi.fn(real.renameSync) };
});

let folder;
let file;
const read = (path = file) => fs.readFileSync(path, 'utf8');
const failure = (code) => Object.assign(new Error(code), { code });

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'bibsite-'));
  file = join(folder, 'bibsite.yaml');
  fs.writeFileSync(file, 'title: Old\n');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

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
  vi.mocked(fs.writeFileSync).mockImplementationOnce((path, bytes, options) => {
    fs.writeFileSync(path, (bytes as Uint8Array).subarray(0, 15), options);
    throw failure('ENOSPC');
  });
  expect(() => writeUserFile(file, 'title: A new and longer one\n')).toThrow(
    /bibsite.yaml: error: cannot be written: the disk is full/,
  );
  expect([read(), fs.readdirSync(folder)]).toEqual(['title: Old\n', names]);
});

test('a file that another program holds for a moment is written', () => {
  vi.mocked(fs.renameSync).mockImplementationOnce(() => {
    throw failure('EBUSY');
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

// Windows has no modes, and only an administrator can make a symbolic link there.
test.skipIf(process.platform === 'win32')('symbolic links, the owner and the mode stay', () => {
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
