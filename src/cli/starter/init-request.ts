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
  /** Not yet validated. */
  options?: unknown;
}

export interface InitRequest {
  /** The folder, as typed. */
  name: string;
  folder: string;
  /** The config's file name. */
  config: string;
  /** The files, folders and globs to copy into `bib/`. */
  local: string[];
  remote: string[];
}

/** A bare ORCID iD or DOI is a source that lacks its label, and not the name of a new folder. */
const BARE_ID = new RegExp(`^${ORCID_ID}$|^${DOI_PREFIX}`, 'i');

/** Sorts the arguments into the folder and the sources. If they name no file, the folder's own .bib files are used. */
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
    usageError('the new site would lie inside the old one, which is never changed', 'name a folder outside it');

  const sources = [...positionals.filter(isSource), ...folders, ...bib];
  const named = sources.filter((source) => !isRemote(source)).map((path) => resolve(path));
  const lying = (where: string): string[] =>
    disk.list('names', where).flatMap((file) => (file.endsWith('.bib') ? join(where, file) : []));
  return {
    name,
    folder,
    config: CONFIG_NAMES.find((file) => disk.isFile(join(folder, file))) ?? CONFIG_NAMES[0],
    local: [named, lying(join(folder, SOURCE_FOLDER)), lying(folder)].find(({ length }) => length) ?? [],
    remote: sources.filter(isRemote),
  };
}
