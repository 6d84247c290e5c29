import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { BibsiteError, error, usageError } from '../../core/base/diagnostic.js';
import { packageVersion } from '../../node/package.js';
import { writeNewUserFile, writeUserFile } from '../../node/user-files.js';
import { contentOf, type Dependency, npm, ownDependency, readJson, specIn } from './install-origin.js';
import { dependencyFiles } from './starter-files.js';

const LOCKFILE = 'package-lock.json';
/** Matches a dependency on the packed copy that `init` or `upgrade` wrote. The groups are its path and its version. */
const OWN_COPY = /^file:((?:vendor|bibsite-package)\/bibsite-([\d.]+)\.tgz)$/;

/**
 * Makes a site folder depend on the running bibsite, and returns a line for each file that changed. If npm fails, every
 * file is restored.
 */
export function updatePackage(folder: string): string[] {
  const at = (path: string): string => join(folder, path);
  const oldSpec =
    specIn(at('package.json')) ??
    usageError('no package.json here names bibsite', 'run this in the folder that "bibsite init" made');
  const [, oldCopy, copyVersion] = OWN_COPY.exec(oldSpec) ?? [];
  const lock = readJson<{ packages?: Record<string, { version?: string }> }>(at(LOCKFILE));
  const oldVersion = copyVersion ?? lock?.packages?.['node_modules/bibsite']?.version ?? '';
  if (oldVersion.localeCompare(packageVersion(), 'en', { numeric: true }) > 0)
    usageError(`this site has bibsite ${oldVersion}, but you ran ${packageVersion()}`, 'run the newer version');

  const dependency = ownDependency(folder);
  const files = dependencyFiles(dependency);
  const paths = [...new Set([...files.keys(), ...(oldCopy ? [oldCopy] : []), 'package.json', LOCKFILE])];
  const before = new Map(paths.map((path) => [path, contentOf(at(path))]));
  try {
    for (const [path, content] of files)
      if (path.endsWith('.tgz')) writeUserFile(at(path), content);
      else writeNewUserFile(at(path), content);
    install(folder, dependency);
    if (oldCopy && !files.has(oldCopy)) writeUserFile(at(oldCopy), undefined);
  } catch (thrown) {
    for (const [path, content] of before)
      if (!isDeepStrictEqual(content, contentOf(at(path)))) writeUserFile(at(path), content);
    throw thrown;
  }
  return paths.flatMap((path) => {
    const [old, now] = [before.get(path), contentOf(at(path))];
    if (old && now) return old.equals(now) ? [] : `updated ${path}`;
    return old || now ? `${now ? 'wrote' : 'removed'} ${path}` : [];
  });
}

/**
 * Names the package in `npm install`. A plain `npm install` would trust the checksum in the lockfile, which may belong
 * to an earlier copy with the same file name.
 */
function install(folder: string, { spec, permission }: Dependency): void {
  const flags = ['--no-audit', '--no-fund', '--loglevel=error', ...(permission ? [`--${permission}`] : [])];
  if (!existsSync(join(folder, 'node_modules'))) flags.push('--package-lock-only');
  const { status, stderr } = npm(folder, ['install', `bibsite@${spec}`, ...flags]);
  if (status === 0) return;
  const problem = error('no-npm', {}, 'npm failed, so nothing was changed', 'check the network, and try again');
  throw new BibsiteError(problem, stderr?.trim());
}
