import { chmodSync, chownSync, mkdirSync, type Stats, writeFileSync } from 'node:fs';
import { attempt } from '../../core/base/attempt.js';
import { parentOf } from './live-folder.js';

/** Writes files below a folder, and makes the folders between. */
export class FolderWriter {
  private readonly madeFolders = new Set(['']);

  /** New files and folders get `modes` in place of those that the umask gives. */
  constructor(
    private readonly root: string,
    private readonly modes?: { folder: number; file: number },
  ) {}

  /** The file takes the owner and mode of the one that it is to replace. */
  write(path: string, content: Uint8Array | string, replaced?: Stats): void {
    const file = `${this.root}/${path}`;
    this.makeFolder(parentOf(path));
    writeFileSync(file, content);
    if (replaced) takeOwnerAndMode(file, replaced);
    else this.setMode(file, 'file');
  }

  private makeFolder(path: string): void {
    if (this.madeFolders.has(path)) return;
    this.makeFolder(parentOf(path));
    // The folder may exist under another spelling on a disk that ignores letter case.
    mkdirSync(`${this.root}/${path}`, { recursive: true });
    this.setMode(`${this.root}/${path}`, 'folder');
    this.madeFolders.add(path);
  }

  private setMode(path: string, kind: 'file' | 'folder'): void {
    const { modes } = this;
    if (modes) ifAllowed(() => chmodSync(path, modes[kind]));
  }
}

export function takeOwnerAndMode(file: string, replaced: Stats): void {
  ifAllowed(() => chownSync(file, process.geteuid?.() === 0 ? replaced.uid : -1, replaced.gid));
  ifAllowed(() => chmodSync(file, replaced.mode & 0o777));
}

/** Some disks have no modes, and a user can give a file only to a group of their own. */
const ifAllowed = (change: () => void): void => attempt(change, undefined);
