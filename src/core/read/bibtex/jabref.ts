import { memoizeWeakly } from '../../base/lazy.js';
import type { Source } from '../source.js';

/** Matches `@Comment{jabref-meta: fileDirectory:papers;}`, and the per-user form `fileDirectory-USER-HOST`. */
const FILE_DIRECTORY = /@comment\{jabref-meta: fileDirectory(?:-[^:]{0,200})?:([^;}]{1,1000});/gi;

/**
 * The folders in which JabRef looks for the paths in `file` fields. JabRef doubles backslashes, and its old versions
 * wrapped long lines.
 */
export const fileDirectoriesOf = memoizeWeakly(({ text }: Source): string[] =>
  Array.from(text.matchAll(FILE_DIRECTORY), ([, folder = '']) => folder.replace(/[\r\n]/g, '').replace(/\\+/g, '/')),
);
