import { resolve } from 'node:path';
import { usageError } from '../core/base/diagnostic.js';
import { displayPath, isSameFile } from '../node/disk.js';
import { writeUserFile } from '../node/user-files.js';
import type { NodeWorkspace } from '../node/workspace.js';

/**
 * Writes the file that `--out` names, but never overwrites an input. The flag exists because `>` in Windows PowerShell
 * damages a Word file and changes the encoding of text.
 */
export function saveOutput(out: string, content: string | Uint8Array, { disk, configFile }: NodeWorkspace): void {
  const path = resolve(out);
  const inputs = [configFile, ...disk.observations.flatMap(([probe, file]) => (probe === 'content' ? file : []))];
  if (disk.isFile(path) && inputs.some((file) => file && isSameFile(file, path)))
    usageError(`${displayPath(path)} is one of the files that the list is made from`, 'give --out another name');
  writeUserFile(path, content);
}
