import { relative } from 'node:path';
import type { Options } from '../core/options/schema.js';
import type { NodeDisk } from '../node/disk.js';
import { packagePath } from '../node/package.js';
import { isRemote, sourceNamesOf } from '../site/load/sources.js';
import type { EleventyConfig } from './eleventy.js';

/** The plugin reads all its input while Eleventy runs the config, so a changed file must make Eleventy run the config again. */
export function watchInputs(config: EleventyConfig, disk: NodeDisk, options: Options): void {
  const sources = sourceNamesOf(options)
    .filter((source) => !isRemote(source))
    .map((source) => disk.path(source));
  const read = disk.observations.filter(([kind]) => kind === 'content' || kind === 'stamp').map(([, path]) => path);
  const { templates, css } = options;
  const named = [templates ?? [], css ?? []].flat().map((path) => disk.path(path));
  for (const path of new Set([...sources, ...read, ...named])) {
    if (path.startsWith(packagePath('static')) || path.startsWith(packagePath('templates'))) continue;
    const target = `./${relative(process.cwd(), path).replaceAll('\\', '/')}`;
    config.addWatchTarget(disk.isFolder(path) ? `${target}/**` : target, { resetConfig: true });
  }
}
