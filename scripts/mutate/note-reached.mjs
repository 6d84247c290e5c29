// Runs before each test file, and writes to reached.log which mutations the file's tests reach.
import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from 'vitest';

const log = resolve('reached.log');
const { testPath } = expect.getState();
const reached = new Set();

globalThis.noteReached = (number) => {
  if (!reached.has(number)) appendFileSync(log, `${JSON.stringify([number, testPath])}\n`);
  reached.add(number);
};
