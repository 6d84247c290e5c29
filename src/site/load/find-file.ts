import { groupBy } from '../../core/base/collections.js';
import { memoize, memoizeWeakly } from '../../core/base/lazy.js';
import { caseless } from '../../core/base/paths.js';
import type { Disk } from '../host.js';

/** For each folder of a disk, its names by their caseless form. */
const listings = memoizeWeakly((disk: Disk) =>
  memoize((folder: string) => groupBy(disk.list('names', folder), (name) => [caseless(name)])),
);

/**
 * The files that a typed route may mean in these folders, best first. Windows ignores letter case, macOS also ignores how
 * accents are encoded, and Linux ignores neither. So the route is compared with the folders' listings, which gives the same
 * result on every system: an exact match comes first, and `CASE.PDF` then finds `case.pdf` unless there is a `Case.pdf` too.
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
