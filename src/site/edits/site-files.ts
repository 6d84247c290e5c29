import { contentHash } from '../../core/base/hash.js';
import { memoizeWeakly } from '../../core/base/lazy.js';

/** A file that the editor has not loaded, such as a PDF. `version` changes whenever the file does. */
export interface Unloaded {
  length: number;
  version: string;
}

export type Content = Uint8Array | Unloaded;

/** The files that a site is made from, by their path from the site's folder, with forward slashes. */
export type SiteFiles = ReadonlyMap<string, Content>;

const hashOf = memoizeWeakly((bytes: Uint8Array) => contentHash(bytes));

/** A text that changes whenever the file's content does. Empty for a file that does not exist. */
export const versionOf = (content: Content | undefined): string =>
  content instanceof Uint8Array ? hashOf(content) : (content?.version ?? '');

/** The paths of the files that were added, changed or removed. */
export const changedFiles = (before: SiteFiles, after: SiteFiles): string[] =>
  [...new Set([...before.keys(), ...after.keys()])].filter(
    (path) => before.get(path) !== after.get(path) && versionOf(before.get(path)) !== versionOf(after.get(path)),
  );

/** A copy of the files with one file added or replaced. Without `content`, that file is removed. */
export function withFile(files: SiteFiles, path: string, content: Content | undefined): SiteFiles {
  const copy = new Map(files);
  if (content) copy.set(path, content);
  else copy.delete(path);
  return copy;
}

/** Empty if the file does not exist or is not loaded. */
export function bytesIn(files: SiteFiles, path: string): Uint8Array {
  const content = files.get(path);
  return content instanceof Uint8Array ? content : new Uint8Array();
}
