import { memoizeWeakly } from '../../base/lazy.js';
import type { Source } from '../source.js';

/** `@Comment{jabref-meta: fileDirectory:papers;}`. The setting of one user on one computer is `fileDirectory-USER-HOST`. */
const FILE_DIRECTORY = /@comment\{jabref-meta: fileDirectory(?:-[^:]{0,200})?:([^;}]{1,1000});/gi;

/** The folders in which JabRef looks for the paths in `file` fields. It doubles backslashes, and once wrapped long lines. */
export const fileDirectoriesOf = memoizeWeakly(({ text }: Source): string[] =>
  Array.from(text.matchAll(FILE_DIRECTORY), ([, folder = '']) => folder.replace(/[\r\n]/g, '').replace(/\\+/g, '/')),
);
