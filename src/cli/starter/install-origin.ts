import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { attempt } from '../../core/base/attempt.js';
import { BibsiteError, error } from '../../core/base/diagnostic.js';
import { packagePath, packageVersion } from '../../node/package.js';
import { remove } from '../../node/remove.js';

export interface Dependency {
  /** For package.json. */
  spec: string;
  /** The file that `spec` names, to be put in the site's folder. */
  tarball?: Buffer;
  /** The setting without which npm 12 refuses `spec`. Its value is `all`, since `root` breaks npm 11's lockfiles. */
  permission?: string;
}

type Manifest = Partial<Record<'dependencies' | 'devDependencies', { bibsite?: string }>>;

export const readJson = <T>(path: string): T | undefined =>
  attempt(() => JSON.parse(readFileSync(path, 'utf8')) as T, undefined);

/** How a package.json asks for bibsite. */
export function specIn(path: string): string | undefined {
  const manifest = readJson<Manifest>(path);
  return manifest?.dependencies?.bibsite ?? manifest?.devDependencies?.bibsite;
}

/** On Windows, npm is a batch file, which only a shell can start. The quotes keep a space or `&` inside its argument. */
export const npm = (cwd: string, args: readonly string[]): SpawnSyncReturns<string> =>
  process.platform === 'win32'
    ? spawnSync(`npm "${args.join('" "')}"`, { cwd, encoding: 'utf8', shell: true })
    : spawnSync('npm', args, { cwd, encoding: 'utf8' });

/**
 * How a site gets this same bibsite. If that was installed from a git or web address, the site names the address.
 * Otherwise it carries a copy, since GitHub cannot reach a file on this machine.
 */
export function ownDependency(folder: string): Dependency {
  const spec = specIn(packagePath('..', '..', 'package.json')) ?? '';
  if (/^(?:git(?:\+\w+)?|github|gitlab|bitbucket):|^https?:.*\.git(?:#|$)/.test(spec))
    return { spec, permission: 'allow-git=all' };
  if (/^https?:/.test(spec)) return { spec, permission: 'allow-remote=all' };
  const place = ignoresVendor(folder) ? 'bibsite-package' : 'vendor';
  return { spec: `file:${place}/bibsite-${packageVersion()}.tgz`, tarball: packSelf() };
}

/** Whether a .gitignore names `vendor`, as those for Jekyll and Go do. A copy in there would never reach GitHub. */
function ignoresVendor(folder: string): boolean {
  const file = join(folder, '.gitignore');
  if (existsSync(file) && /^(?![#!]).*vendor/im.test(readFileSync(file, 'utf8'))) return true;
  return !existsSync(join(folder, '.git')) && dirname(folder) !== folder && ignoresVendor(dirname(folder));
}

/** On Windows, Node's own `cpSync` crashes if a path has a letter outside ASCII, as in `C:\Users\José`. */
function copy(from: string, to: string): void {
  if (statSync(from).isDirectory()) {
    mkdirSync(to, { recursive: true });
    for (const name of readdirSync(from)) copy(join(from, name), join(to, name));
  } else copyFileSync(from, to);
}

function packSelf(): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'bibsite-pack-'));
  try {
    // Without its scripts, or npm would try to compile sources that an installed copy does not have.
    // Without the bundle, or npm would take a dependency to be inside and not install it.
    const manifest = readJson<Record<string, unknown>>(packagePath('package.json')) ?? {};
    for (const name of ['scripts', 'devDependencies', 'bundleDependencies']) delete manifest[name];
    // npm picks from a folder such as docs/ what `files` names.
    const parts = (manifest.files as string[]).map((part) => part.replace(/\/.*/, ''));
    for (const part of [...parts, 'LICENSE', 'README.md']) copy(packagePath(part), join(folder, part));
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
    const { status, stdout } = npm(folder, ['pack', '--silent', '--offline']);
    const fix = 'check that npm is installed and on PATH';
    if (status !== 0) throw new BibsiteError(error('no-npm', {}, 'npm could not pack bibsite for the site', fix));
    return readFileSync(join(folder, stdout.trim().split('\n').at(-1) ?? ''));
  } finally {
    remove(folder);
  }
}
