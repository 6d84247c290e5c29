import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { WriteQueue } from '../../../../src/node/publish/writing/write-queue.js';
import { filesIn, folderWith, read } from '../../../support/files.js';

/** Writes until the second thread has started. */
async function start(queue) {
  queue.write('first.txt', Buffer.alloc(1e7));
  await expect.poll(() => queue.state[0], { timeout: 60_000 }).not.toBe(0);
}

test('files that either thread writes are whole, and have the modes of the site', async () => {
  const root = folderWith();
  const queue = new WriteQueue({ root, modes: { folder: 0o750, file: 0o640 } });
  await start(queue);
  const files = Array.from({ length: 250 }, (_, index) => [
    `${index % 3}/${index}.txt`,
    `é${index}`.repeat(20 * index),
  ]);
  for (const [path, text] of files) queue.write(path, Buffer.from(text));
  queue.finish();
  expect(filesIn(root)).toHaveLength(251);
  expect(files.map(([path]) => [path, read(root, path)])).toEqual(files);
  expect(['0', '0/0.txt'].map((path) => statSync(join(root, path)).mode & 0o777)).toEqual([0o750, 0o640]);
});

test('a buffer that the caller fills anew for each file gives each its own bytes, over many batches', async () => {
  const root = folderWith();
  const queue = new WriteQueue({ root });
  await start(queue);
  const reused = Buffer.alloc(100_001);
  const letters = Array.from({ length: 130 }, (_, index) => String.fromCharCode(97 + (index % 26)));
  for (const [index, letter] of letters.entries()) queue.write(`${index}.txt`, reused.fill(letter));
  queue.finish();
  expect(letters.filter((letter, index) => read(root, `${index}.txt`) !== letter.repeat(reused.length))).toEqual([]);
});

test('what the second thread cannot write is an error at the end', async () => {
  const queue = new WriteQueue({ root: folderWith() });
  await start(queue);
  queue.write('first.txt/below.txt', Buffer.from('x'));
  for (let index = 0; index < 250; index++) queue.write(`${index}.txt`, Buffer.alloc(1e4));
  expect(() => queue.finish()).toThrow(/first\.txt/);
});

test('a few large files go to the second thread too', async () => {
  const queue = new WriteQueue({ root: folderWith() });
  await start(queue);
  for (const name of ['a', 'b', 'c']) queue.write(name, Buffer.alloc(8e5));
  expect(queue.handedOver.map(([path]) => path)).toEqual(['a', 'b']);
  queue.finish();
});
