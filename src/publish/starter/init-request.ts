import { basename, dirname, join, resolve } from 'node:path';
import { usageError } from '../../base/diagnostic.js';
import { Disk, isInside } from '../../load/files/disk.js';
import { isRemote } from '../../load/sources.js';
import { CONFIG_NAMES } from '../../load/workspace.js';
import { exists } from './write-new.js';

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
  /** The files to copy into `bib/`. */
  local: string[];
  remote: string[];
}

const isSource = (argument: string): boolean => isRemote(argument) || /\.(?:bib|ris|json|ltb|tex)$/i.test(argument);

/** Tells the folder from the sources. With no file named, the .bib files that lie in the folder serve. */
export function initRequest(positionals: readonly string[], { bib = [], from }: InitFlags): InitRequest {
  const [name = '.', extra] = positionals.filter((argument) => !isSource(argument));
  if (extra) usageError(`init takes one folder, but got "${name}" and "${extra}"`);
  const folder = resolve(name);
  const disk = new Disk();
  const real = (path: string): string =>
    disk.realPath(path) || (dirname(path) === path ? path : join(real(dirname(path)), basename(path)));
  if (from !== undefined && isRemote(from))
    usageError('--from takes a folder, not an address', "clone the old site's repository, and name that folder");
  if (from !== undefined && isInside(real(resolve(from)), real(folder)))
    usageError('the new site would lie inside the old one, which is never changed', 'name a folder outside it');

  const sources = [...positionals.filter(isSource), ...bib];
  const named = sources.filter((source) => !isRemote(source)).map((path) => resolve(path));
  const lying = (where: string): string[] =>
    disk.list('names', where).flatMap((file) => (file.endsWith('.bib') ? join(where, file) : []));
  return {
    name,
    folder,
    config: CONFIG_NAMES.find((file) => exists(join(folder, file))) ?? 'bibsite.config.yaml',
    local: [named, lying(join(folder, 'bib')), lying(folder)].find(({ length }) => length) ?? [],
    remote: sources.filter(isRemote),
  };
}
