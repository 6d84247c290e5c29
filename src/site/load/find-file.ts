import { groupBy } from '../../core/base/collections.js';
import { memoize, memoizeWeakly } from '../../core/base/lazy.js';
import { caseless } from '../../core/base/paths.js';
import type { Disk } from '../host.js';

/** For each folder of a disk, the names in the folder, grouped by their caseless form. */
const listings = memoizeWeakly((disk: Disk) =>
  memoize((folder: string) => groupBy(disk.list('names', folder), (name) => [caseless(name)])),
);

/**
 * Yields the files in these folders that a typed relative path may mean, best first. Windows ignores letter case, macOS
 * also ignores how accents are encoded, and Linux ignores neither. Comparing the path with the folder listings gives
 * the same result on every system. Exact matches come first. After those, `CASE.PDF` finds `case.pdf`, unless
 * `Case.pdf` exists too.
 */
export function* filesNamed(disk: Disk, route: string, folders: readonly string[]): Generator<string> {
  for (const isExact of [true, false]) {
    const step = (folder: string, part: string): string => {
      if (!folder || /^\.{0,2}$/.test(part)) return folder && disk.path(folder, part);
      const names = listings(disk)(folder);
      // A folder on a shared server may allow opening its files, but not listing them.
      const alike = names.size ? (names.get(caseless(part)) ?? []) : [part];
      const name = alike.includes(part) ? part : !isExact && alike.length === 1 && alike[0];
      return name ? disk.path(folder, name) : '';
    };
    for (const folder of new Set(folders)) {
      const path = route.split(/[\\/]/).reduce(step, folder);
      if (path && disk.isFile(path)) yield path;
    }
  }
}
