// Node's side of core/words/word-files.d.ts.

import { readdirSync } from 'node:fs';
import { BibsiteError, error, messageOf } from '../core/base/diagnostic.js';
import { once } from '../core/base/lazy.js';
import { packagePath, packageText } from './package.js';

export const wordFileTags = once(() =>
  readdirSync(packagePath('words'))
    .flatMap((name) => /^([a-z]{2,3}(?:-\w+)*)\.json$/.exec(name)?.[1] ?? [])
    .sort(),
);

export function readWordFile(tag: string): Record<string, string> {
  const name = `${tag}.json`;
  try {
    // Trimming removes the byte order mark that some editors on Windows write.
    return JSON.parse(packageText('words', name).trim());
  } catch (thrown) {
    const message = `this file of words cannot be read: ${messageOf(thrown)}`;
    const fix = 'compare its quotes and commas with those of en.json';
    throw new BibsiteError(error('bad-words', { file: packagePath('words', name) }, message, fix));
  }
}
