import { join, resolve } from 'node:path';
import { usageError } from '../../core/base/diagnostic.js';
import { SOURCE_FOLDER } from '../../core/options/schema.js';
import { DOI_PREFIX, ORCID_ID } from '../../core/vocabulary/identifiers.js';
import { isReallyInside, NodeDisk } from '../../node/disk.js';
import { hasSourceEnding, isRemote } from '../../site/load/sources.js';
import { CONFIG_NAMES } from '../../site/load/workspace.js';

export interface InitFlags {
  bib?: string[];
  from?: string;
  /** The values of the flags that set config options. They are not validated yet. */
  options?: unknown;
}

export interface InitRequest {
  /** The site's folder as the user typed it. `folder` is its absolute path. */
  name: string;
  folder: string;
  /** The config's file name. */
  config: string;
  /** The files, folders and globs to copy into `bib/`. */
  local: string[];
  /** The URLs and identifiers, such as `orcid:ID`, to list as sources in the config. */
  remote: string[];
}

/** An ORCID iD or DOI without its `orcid:` or `doi:` prefix is meant as a source, not as the name of a new folder. */
const BARE_ID = new RegExp(`^${ORCID_ID}$|^${DOI_PREFIX}`, 'i');

/**
 * Separates the arguments into the site's folder and the sources. If no argument names a local source, the .bib files
 * that are already in the site's folder are used.
 */
export function initRequest(positionals: readonly string[], { bib = [], from }: InitFlags): InitRequest {
  const disk = new NodeDisk();
  const isSource = (argument: string): boolean =>
    isRemote(argument) || hasSourceEnding(argument) || BARE_ID.test(argument) || disk.isFile(resolve(argument));
  const [name = '.', ...folders] = positionals.filter((argument) => !isSource(argument));
  const extra = folders.find((path) => !disk.isFolder(resolve(path)));
  if (extra) usageError(`init takes one folder, but got "${name}" and "${extra}"`);
  const folder = resolve(name);
  if (from !== undefined && isRemote(from))
    usageError('--from takes a folder, not an address', "clone the old site's repository, and name that folder");
  if (from !== undefined && isReallyInside(resolve(from), folder))
    usageError('the new site would be inside the old one, which bibsite never changes', 'name a folder outside it');

  const sources = [...positionals.filter(isSource), ...folders, ...bib];
  const named = sources.filter((source) => !isRemote(source)).map((path) => resolve(path));
  const bibFilesIn = (where: string): string[] =>
    disk.list('names', where).flatMap((file) => (file.endsWith('.bib') ? join(where, file) : []));
  return {
    name,
    folder,
    config: CONFIG_NAMES.find((file) => disk.isFile(join(folder, file))) ?? CONFIG_NAMES[0],
    local: [named, bibFilesIn(join(folder, SOURCE_FOLDER)), bibFilesIn(folder)].find(({ length }) => length) ?? [],
    remote: sources.filter(isRemote),
  };
}
