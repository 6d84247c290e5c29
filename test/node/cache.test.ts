import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FolderCache } from '../../src/node/cache.js';
import { refusal, wrapDisk } from '../support/disks.js';
import { filesIn, folderWith } from '../support/files.js';

test.each([
  ['changed', (text) => text.replace('silt', 'salt')],
  ['cut short', (text) => text.slice(0, -1)],
  ['without its checksum', (text) => text.slice(text.indexOf('\n'))],
  ['empty', () => ''],
])('a cached file that is %s counts as missing', (_, damage) => {
  const folder = folderWith();
  const cache = new FolderCache(folder);
  cache.write('kind', 'key', 'silt\nand moss');
  expect(String(cache.read('kind', 'key'))).toBe('silt\nand moss');
  const file = join(folder, filesIn(folder)[0]);
  writeFileSync(file, damage(readFileSync(file, 'utf8')));
  expect(cache.read('kind', 'key')).toBeUndefined();
});

test('a cache folder that is closed to this user, as after a run with sudo, only costs time', () => {
  const cache = new FolderCache(folderWith());
  const restore = wrapDisk(['writeFileSync', 'unlinkSync'], () => {
    throw refusal('EACCES');
  });
  expect(cache.write('kind', 'key', 'silt')).toBe(false);
  restore();
});
