import { error, UsageError } from '../../core/base/diagnostic.js';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { optionOf } from '../../core/options/schema.js';
import type { Disk } from '../../site/host.js';
import { isRemote, sourceNamesOf } from '../../site/load/sources.js';
import { displayPath, isReallyInside } from '../disk.js';

/** The folder to write the site to. Throws if it is inside an input folder, where the next build would read it as input. */
export function outputFolder(options: Options, disk: Disk): string {
  const folder = disk.path(optionOf(options, 'out'));
  const inputs = [
    optionOf(options, 'static'),
    optionOf(options, 'pages'),
    ...asList(options.news),
    ...sourceNamesOf(options).filter((source) => !isRemote(source)),
  ];
  const enclosing = inputs
    .map((path) => disk.path(path))
    .find((path) => disk.isFolder(path) && isReallyInside(path, folder));
  // A folder named `_site` and a hidden folder are allowed, because inputs are never read from them.
  if (enclosing && !/(?:^|[\\/])(?:_site|\.[^\\/]+)$/.test(folder)) {
    const message = `the output folder is inside ${displayPath(enclosing)}, which the site is made from`;
    throw new UsageError(
      error('bad-option', { file: displayPath(folder) }, message, 'choose another folder with --out'),
    );
  }
  return folder;
}
