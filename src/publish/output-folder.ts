import { error, UsageError } from '../base/diagnostic.js';
import { type Disk, displayPath, isInside } from '../load/files/disk.js';
import { isUrl, sourceNamesOf } from '../load/sources.js';
import type { Options } from '../options/schema.js';

/** A site inside a folder that it is made from would be read again by the next build. */
export function refuseOwnInput(folder: string, options: Options, disk: Disk): void {
  const inputs = [
    options.static ?? 'static',
    options.pages ?? 'pages',
    ...sourceNamesOf(options).filter((source) => !isUrl(source)),
  ];
  const enclosing = inputs.map((path) => disk.path(path)).find((path) => disk.isFolder(path) && isInside(path, folder));
  if (enclosing && !/(?:^|[\\/])(?:_site|\.[^\\/]+)$/.test(folder)) {
    throw new UsageError(
      error(
        'bad-option',
        { file: displayPath(folder) },
        `the output folder lies in ${displayPath(enclosing)}, which the site is made from`,
        'choose another with --out',
      ),
    );
  }
}
