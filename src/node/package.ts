import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { once } from '../core/base/lazy.js';

/** This module runs from src/ in tests and from dist/ once compiled, so the root is searched for. */
const root = once(() => {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
});

/** The path of a file that ships with bibsite. */
export const packagePath = (...parts: string[]): string => join(root(), ...parts);

/** With `\n` at the end of each line, even if the package was made from a clone in which git wrote `\r\n`. */
export const packageText = (...parts: string[]): string =>
  readFileSync(packagePath(...parts), 'utf8').replaceAll('\r\n', '\n');

export const packageVersion = (): string => (JSON.parse(packageText('package.json')) as { version: string }).version;
