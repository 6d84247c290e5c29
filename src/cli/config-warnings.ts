import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { attempt } from '../core/base/attempt.js';
import { type Diagnostic, warning } from '../core/base/diagnostic.js';
import { nearest } from '../core/base/nearest.js';
import { asList } from '../core/options/parse.js';
import { cutValues, placeOfValue } from '../core/options/yaml-file.js';
import { displayPath } from '../node/disk.js';
import { CONFIG_NAMES, type Setup } from '../site/load/workspace.js';

/** Matches `.config` or `rc`, for example. */
const CONFIG_WORD = '[._-]?(?:config|conf|cfg|rc)';
/** Matches `.yml` or `.yaml.json`, for example. */
const DATA_ENDING = String.raw`(?:\.(?:ya?ml|json[c5]?|toml))+`;
/**
 * Matches names such as `bibsite.yml`, `.bibsiterc` and `bibsite.config.js`, also with the `.txt` that Notepad adds.
 */
const LIKE_A_CONFIG = new RegExp(
  String.raw`^[._]?bib-?site(?:(?:${CONFIG_WORD})?${DATA_ENDING}|${CONFIG_WORD}(?:\.[cm]?[jt]s)?)(?:\.txt)?$`,
  'i',
);

function exposedKey(configText: string, file: string, key: string | undefined): Diagnostic[] {
  const place = key && placeOfValue(configText, file, (value) => value === key);
  const message = 'an OpenAlex key is also the login to its account, and anyone who can read this file can use it';
  const fix = 'get a new key, put it in the secret or environment variable OPENALEX_API_KEY, and delete this line';
  return place ? [warning('exposed-key', place, message, fix)] : [];
}

/**
 * Warns about a config that does not work as its author meant: a value that YAML cuts off at a `#`, a config file with
 * a wrong name, or an API key that should be a secret.
 */
export function configWarnings({ configFile, configText = '', options }: Setup, folder = '.'): Diagnostic[] {
  if (configFile) {
    const file = displayPath(configFile);
    return [...cutValues(configText, file), ...exposedKey(configText, file, options.openalexKey)];
  }
  const sources = asList(options.sources).map((path) => resolve(folder, path));
  // The second test finds typos such as `bibsite.confg.yaml`, among names that are about as long as the right one.
  const isMisnamed = (name: string): boolean =>
    LIKE_A_CONFIG.test(name) || (/^b.{15,19}[a-z]$/i.test(name) && nearest(name, CONFIG_NAMES, 2) !== undefined);
  // A folder that cannot be listed is not an error, since its files may still be readable.
  return attempt(() => readdirSync(folder).sort(), [])
    .filter((name) => isMisnamed(name) && !sources.includes(resolve(folder, name)))
    .map((file) => {
      const fix = /\.(?:toml|[cm]?[jt]s)$/i.test(file)
        ? 'write its options as YAML in bibsite.config.yaml'
        : `rename it to bibsite.config.${/\.json/i.test(file) ? 'json' : 'yaml'}, or give --config`;
      return warning('misnamed-config', { file }, 'this file is not read as the config', fix);
    });
}
