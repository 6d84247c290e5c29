import { once } from '../../core/base/lazy.js';
import type { Locate } from '../../core/options/parse.js';
import { parseYaml } from '../../core/options/yaml-file.js';
import type { Workspace } from './workspace.js';

/** Returns a function that finds the line of an option. The config is parsed again only when a message needs a line. */
export function locatorOf({
  configFile = '',
  configText,
  disk,
}: Pick<Workspace, 'configFile' | 'configText' | 'disk'>): Locate {
  if (!configText) return () => ({});
  const parsed = once(() => parseYaml(configText, disk.displayPath(configFile)));
  return (path) => parsed().locate(path);
}
