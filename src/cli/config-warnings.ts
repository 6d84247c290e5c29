import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { attempt } from '../core/base/attempt.js';
import { type Diagnostic, warning } from '../core/base/diagnostic.js';
import { nearest } from '../core/base/nearest.js';
import { asList } from '../core/options/parse.js';
import { cutValues } from '../core/options/yaml-file.js';
import { displayPath } from '../node/disk.js';
import { CONFIG_NAMES, type Setup } from '../site/load/workspace.js';

/** `.config` or `rc` */
const CONFIG_WORD = '[._-]?(?:config|conf|cfg|rc)';
/** `.yml` or `.yaml.json` */
const DATA_ENDING = String.raw`(?:\.(?:ya?ml|json[c5]?|toml))+`;
/** `bibsite.yml`, `.bibsiterc` or `bibsite.config.js`. Notepad adds `.txt`. */
const LIKE_A_CONFIG = new RegExp(
  String.raw`^[._]?bib-?site(?:(?:${CONFIG_WORD})?${DATA_ENDING}|${CONFIG_WORD}(?:\.[cm]?[jt]s)?)(?:\.txt)?$`,
  'i',
);

/** The settings that are not read as they were meant: values that a `#` cuts short, or a file with the wrong name. */
export function configWarnings({ configFile, configText = '', options }: Setup, folder = '.'): Diagnostic[] {
  if (configFile) return cutValues(configText, displayPath(configFile));
  const sources = asList(options.sources).map((path) => resolve(folder, path));
  const isMisnamed = (name: string): boolean =>
    LIKE_A_CONFIG.test(name) || (/^b.{15,19}[a-z]$/i.test(name) && nearest(name, CONFIG_NAMES, 2) !== undefined);
  // A folder that cannot be listed can still be worked in.
  return attempt(() => readdirSync(folder).sort(), [])
    .filter((name) => isMisnamed(name) && !sources.includes(resolve(folder, name)))
    .map((file) => {
      const fix = /\.(?:toml|[cm]?[jt]s)$/i.test(file)
        ? 'write its options as YAML in bibsite.config.yaml'
        : `rename it to bibsite.config.${/\.json/i.test(file) ? 'json' : 'yaml'}, or give --config`;
      return warning('misnamed-config', { file }, 'this file is not read as the config', fix);
    });
}
