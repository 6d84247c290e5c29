import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { once } from '../core/base/lazy.js';

/**
 * The package's folder. It has to be searched for, because this module runs from src/node/ in tests and from dist/
 * otherwise.
 */
const root = once(() => {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
});

/** The path of a file that ships with bibsite. */
export const packagePath = (...parts: string[]): string => join(root(), ...parts);

/** The text of a file that ships with bibsite. Lines end in `\n`, even if git on Windows checked the file out with `\r\n`. */
export const packageText = (...parts: string[]): string =>
  readFileSync(packagePath(...parts), 'utf8').replaceAll('\r\n', '\n');

export const packageVersion = (): string => (JSON.parse(packageText('package.json')) as { version: string }).version;
