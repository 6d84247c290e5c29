import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../src/core/base/attempt.js';
import { folderWith } from './files.js';

const isWindows = process.platform === 'win32';
const isWine = isWindows && 'WINEPREFIX' in process.env;

function canLink() {
  const folder = folderWith({ file: '' });
  attempt(() => symlinkSync('file', join(folder, 'link')), undefined);
  return existsSync(join(folder, 'link'));
}

/** Each reason to skip a test on some system, for `test.skipIf(LACKS.signals)`. */
export const LACKS = {
  /** Windows has no owner, group and mode bits, and no umask. */
  fileModes: isWindows,
  /** Windows ends a process at once, whichever signal it is sent. */
  signals: isWindows,
  /** Windows has no `sh`, `bash` or cron, and cannot start a script by its first line. */
  unixShell: isWindows,
  /** On Windows, only an administrator or a user in Developer Mode can make them. */
  symbolicLinks: isWindows && !canLink(),
  /** Wine does nothing when a file is renamed to another letter case. Windows itself renames the file. */
  renamingByCase: isWine,
  /** Windows tells a process's age through PowerShell, which Wine does not have. */
  processAges: isWine,
};
