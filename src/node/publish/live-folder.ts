import {
  accessSync,
  constants,
  lstatSync,
  readFileSync,
  renameSync,
  rmdirSync,
  type Stats,
  statSync,
  unlinkSync,
} from 'node:fs';
import { groupBy } from '../../core/base/collections.js';
import { reasonOf } from '../disk.js';
import { fileHash } from '../file-hash.js';
import { withRetries } from './retry.js';

/** What the output folder has at a path. */
type PathState =
  | { kind: 'file'; hash: string; stats: Stats }
  /** `from` is the first part of the path that does not exist. */
  | { kind: 'missing'; from: string }
  /** `by` is a folder where a file is needed, a file where a folder is needed, or a symbolic link, which could lead outside. */
  | { kind: 'blocked'; by: string };

type FolderState = Exclude<PathState, { kind: 'file' }> | { kind: 'folder' };

export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

const STICKY_BIT = 0o1000;

export function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}

/** Inspects and changes the output folder, which a web server may be serving. */
export class LiveFolder {
  private readonly folders = new Map<string, FolderState>([['', { kind: 'folder' }]]);

  constructor(readonly root: string) {}

  inspect(path: string): PathState {
    const parent = this.inspectFolder(parentOf(path));
    if (parent.kind !== 'folder') return parent;
    const stats = lstatSync(`${this.root}/${path}`, { throwIfNoEntry: false });
    if (!stats) return { kind: 'missing', from: path };
    return stats.isFile()
      ? { kind: 'file', hash: fileHash(readFileSync(`${this.root}/${path}`)), stats }
      : { kind: 'blocked', by: path };
  }

  /** Checks that these paths can be added, replaced or removed. Returns the first file or folder that prevents it, and why. */
  obstacleTo(paths: readonly string[]): { path: string; reason: string } | undefined {
    const { dev } = statSync(this.root);
    const user = process.geteuid?.();
    for (const [path, members] of groupBy(paths, (member) => [parentOf(member)])) {
      try {
        accessSync(`${this.root}/${path}`, constants.W_OK | constants.X_OK);
      } catch (thrown) {
        return { path, reason: reasonOf(thrown) };
      }
      const folder = statSync(`${this.root}/${path}`);
      if (folder.dev !== dev) return { path, reason: 'this folder is on another disk' };
      // In a sticky folder, only a file's owner may replace it.
      const isForeign = (member: string): boolean =>
        (lstatSync(`${this.root}/${member}`, { throwIfNoEntry: false })?.uid ?? user) !== user;
      const foreign = user && folder.mode & STICKY_BIT && folder.uid !== user && members.find(isForeign);
      if (foreign) return { path: foreign, reason: 'this file belongs to another user' };
    }
    return undefined;
  }

  /** On a disk that ignores letter case, renames a file and its folders to their new case, which matters on the web server. */
  changeCase(from: string, to: string): void {
    const [old, parts] = [from.split('/'), to.split('/')];
    for (const [index, name] of parts.entries()) {
      const folder = [this.root, ...parts.slice(0, index)].join('/');
      if (name !== old[index]) withRetries(() => renameSync(`${folder}/${old[index]}`, `${folder}/${name}`));
    }
  }

  /** Removes a file, and the folders that this leaves empty. */
  remove(path: string): void {
    withRetries(() => unlinkSync(`${this.root}/${path}`));
    let parent = parentOf(path);
    while (parent && removeIfEmpty(`${this.root}/${parent}`)) parent = parentOf(parent);
  }

  private inspectFolder(path: string): FolderState {
    let state = this.folders.get(path) ?? this.inspectFolder(parentOf(path));
    if (state.kind === 'folder' && !this.folders.has(path)) {
      const stats = lstatSync(`${this.root}/${path}`, { throwIfNoEntry: false });
      if (!stats?.isDirectory()) state = stats ? { kind: 'blocked', by: path } : { kind: 'missing', from: path };
    }
    this.folders.set(path, state);
    return state;
  }
}
