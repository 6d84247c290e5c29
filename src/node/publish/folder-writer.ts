import { chmodSync, chownSync, mkdirSync, type Stats, writeFileSync } from 'node:fs';
import { attempt } from '../../core/base/attempt.js';
import { parentOf } from './live-folder.js';

/** Writes files inside a folder, and creates the subfolders that they need. */
export class FolderWriter {
  private readonly madeFolders = new Set(['']);

  /** If `modes` is given, new files and folders get those permissions whatever the umask is. */
  constructor(
    private readonly root: string,
    private readonly modes?: { folder: number; file: number },
  ) {}

  /** `replaced` describes the file that this one will replace. The new file takes its owner and mode. */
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

/** Ignores a failure: some file systems have no permissions, and users can give a file only to their own groups. */
const ifAllowed = (change: () => void): void => attempt(change, undefined);
