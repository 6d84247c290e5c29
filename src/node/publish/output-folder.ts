import { error, UsageError } from '../../core/base/diagnostic.js';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { optionOf } from '../../core/options/schema.js';
import type { Disk } from '../../site/host.js';
import { isRemote, sourceNamesOf } from '../../site/load/sources.js';
import { displayPath, isReallyInside } from '../disk.js';

/** Where the site goes. Inside a folder that it is made from, it would be read again by the next build. */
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
  if (enclosing && !/(?:^|[\\/])(?:_site|\.[^\\/]+)$/.test(folder)) {
    const message = `the output folder lies in ${displayPath(enclosing)}, which the site is made from`;
    throw new UsageError(error('bad-option', { file: displayPath(folder) }, message, 'choose another with --out'));
  }
  return folder;
}
