import { BibsiteError, quote, UsageError } from '../../core/base/diagnostic.js';
import { once } from '../../core/base/lazy.js';
import type { Locate } from '../../core/options/parse.js';
import { parseYaml, placeOfValue } from '../../core/options/yaml-file.js';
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

/**
 * Adds the line in the config to the error for an unknown style or a missing source. These two mistakes are noticed long
 * after the config was parsed. Other errors are returned as they are.
 */
export function withPlaceInConfig(thrown: unknown, { configFile = '', configText, disk }: Workspace): unknown {
  if (!(thrown instanceof BibsiteError && configText && /^(?:bad-style|no-source)$/.test(thrown.diagnostic.code)))
    return thrown;
  const { file, message } = thrown.diagnostic;
  const place = placeOfValue(
    configText,
    disk.displayPath(configFile),
    (value, name) =>
      (name === 'style' || name === 'sources') &&
      (file ? disk.displayPath(disk.path(value)) === file : message.startsWith(quote(value))),
  );
  if (!place) return thrown;
  const diagnostic = { ...thrown.diagnostic, ...place, message: file ? `${file}: ${message}` : message };
  return thrown instanceof UsageError ? new UsageError(diagnostic) : new BibsiteError(diagnostic);
}
