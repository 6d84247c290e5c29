import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { error, UsageError, usageError } from '../core/base/diagnostic.js';
import { asList, parseFlags, parseOptions } from '../core/options/parse.js';
import type { Options } from '../core/options/schema.js';
import { decodeBytes } from '../core/read/encoding.js';
import { displayPath, reasonOf } from '../node/disk.js';
import { isRemote } from '../site/load/sources.js';
import { CONFIG_NAMES, optionsInConfig, type Setup } from '../site/load/workspace.js';
import type { Arguments } from './arguments.js';

const PATH_OPTIONS = [
  'out',
  'snapshot',
  'citedIn',
  'coauthors',
  'venues',
  'cslLocale',
  'templates',
  'static',
  'pages',
  'news',
  'cacheDir',
] as const;

/**
 * Merges the options in the config file with the flags. A flag overrides the file. Paths in the file are relative to
 * the file's folder, and paths in flags are relative to the working folder.
 */
export function loadSetup({ command, options: flags, own, positionals }: Arguments): Setup & { flags: Options } {
  const options = parseFlags(flags);
  const found = own.config ?? CONFIG_NAMES.find((name) => existsSync(name));
  if (positionals.length) options.sources = positionals;
  // The workflow passes the site's address in this variable. For a custom domain, that address starts with http://
  // until the owner enforces HTTPS, so a `url` in the config overrides it.
  const defaults = parseOptions(process.env.BIBSITE_DEFAULT_URL ? { url: process.env.BIBSITE_DEFAULT_URL } : {});
  // A site that the GitHub workflow builds includes the editor by default.
  if (process.env.BIBSITE_REPOSITORY) defaults.editor = true;
  if (!found) return { options: { ...defaults, ...parseOptions(options) }, flags: options };

  for (const name of PATH_OPTIONS) if (options[name]) options[name] = resolve(options[name]);
  for (const name of ['sources', 'files', 'css'] as const) {
    if (options[name])
      options[name] = asList(options[name]).map((path) => (path === '-' || isRemote(path) ? path : resolve(path)));
  }
  if (options.style && /\.csl$/i.test(options.style)) options.style = resolve(options.style);
  const configFile = resolve(found);
  const configText = readConfig(configFile);
  const configured = optionsInConfig(configText, displayPath(configFile), options);
  const [first] = asList(configured.languages);
  if (first && options.language && options.language !== first && /^(?:build|serve|check)$/.test(command ?? '')) {
    const message = `--language cannot choose one language for "bibsite ${command}", since the site has all of "languages"`;
    usageError(message, 'leave out --language; it chooses the language for "bibsite export" and "bibsite render"');
  }
  // An export of named sources contains only those sources, so the members' ORCID records are not fetched.
  if (command === 'export' && positionals.length) for (const member of configured.members ?? []) delete member.orcid;
  return {
    options: { ...defaults, ...configured },
    flags: options,
    home: dirname(configFile),
    configFile,
    configText,
  };
}

function readConfig(path: string): string {
  try {
    return decodeBytes(readFileSync(path)).text;
  } catch (thrown) {
    const message = `the config cannot be read: ${reasonOf(thrown)}`;
    throw new UsageError(error('bad-config', { file: displayPath(path) }, message, 'check the path'));
  }
}
