import { chmodSync, chownSync, mkdirSync, type Stats, writeFileSync } from 'node:fs';
import { attempt } from '../../../core/base/attempt.js';
import { parentOf } from '../live-folder.js';

/** Where files go, and the modes that new ones get in place of the umask's. */
export interface Target {
  root: string;
  modes?: { folder: number; file: number } | undefined;
}

/** Writes files below a folder, and makes the folders between. */
export class FolderWriter {
  private readonly madeFolders = new Set(['']);

  constructor(private readonly target: Target) {}

  /** The file takes the owner and mode of the one that it is to replace. */
  write(path: string, content: Uint8Array | string, replaced?: Stats): void {
    const file = `${this.target.root}/${path}`;
    this.makeFolder(parentOf(path));
    writeFileSync(file, content);
    if (replaced) {
      ifAllowed(() => chownSync(file, process.geteuid?.() === 0 ? replaced.uid : -1, replaced.gid));
      ifAllowed(() => chmodSync(file, replaced.mode & 0o777));
    } else this.setMode(file, 'file');
  }

  private makeFolder(path: string): void {
    if (this.madeFolders.has(path)) return;
    this.makeFolder(parentOf(path));
    // Another thread may have made it, or it exists under another spelling on a disk that ignores letter case.
    mkdirSync(`${this.target.root}/${path}`, { recursive: true });
    this.setMode(`${this.target.root}/${path}`, 'folder');
    this.madeFolders.add(path);
  }

  private setMode(path: string, kind: 'file' | 'folder'): void {
    const { modes } = this.target;
    if (modes) ifAllowed(() => chmodSync(path, modes[kind]));
  }
}

/** Some disks have no modes, and a user can give a file only to a group of their own. */
const ifAllowed = (change: () => void): void => attempt(change, undefined);
