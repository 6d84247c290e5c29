import { lstatSync, readFileSync, rmdirSync, unlinkSync } from 'node:fs';
import { contentHash } from '../base/hash.js';

/** How far a path exists in the output folder. */
export type Standing =
  | { kind: 'file'; hash: string }
  /** `from` is the first part of the path that does not exist. */
  | { kind: 'missing'; from: string }
  /** A folder where a file is wanted, a file where a folder is, or a symbolic link, which could lead outside. */
  | { kind: 'blocked'; by: string };

type FolderStanding = Exclude<Standing, { kind: 'file' }> | { kind: 'folder' };

export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}

/** The output folder as it is before a publish. */
export class LiveFolder {
  private readonly folders = new Map<string, FolderStanding>([['', { kind: 'folder' }]]);

  constructor(readonly root: string) {}

  inspect(path: string): Standing {
    const parent = this.inspectFolder(parentOf(path));
    if (parent.kind !== 'folder') return parent;
    const stats = lstatSync(`${this.root}/${path}`, { throwIfNoEntry: false });
    if (!stats) return { kind: 'missing', from: path };
    return stats.isFile()
      ? { kind: 'file', hash: contentHash(readFileSync(`${this.root}/${path}`)) }
      : { kind: 'blocked', by: path };
  }

  /** Removes a file, and the folders that this leaves empty. */
  remove(path: string): void {
    unlinkSync(`${this.root}/${path}`);
    let parent = parentOf(path);
    while (parent && removeIfEmpty(`${this.root}/${parent}`)) parent = parentOf(parent);
  }

  private inspectFolder(path: string): FolderStanding {
    let standing = this.folders.get(path) ?? this.inspectFolder(parentOf(path));
    if (standing.kind === 'folder' && !this.folders.has(path)) {
      const stats = lstatSync(`${this.root}/${path}`, { throwIfNoEntry: false });
      if (!stats?.isDirectory()) standing = stats ? { kind: 'blocked', by: path } : { kind: 'missing', from: path };
    }
    this.folders.set(path, standing);
    return standing;
  }
}
