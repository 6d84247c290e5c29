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
  /** The value of `dependencies.bibsite` in the site's package.json. */
  spec: string;
  /** The content of the file that `spec` names, if `spec` starts with `file:`. */
  tarball?: Buffer;
  /**
   * The npm setting that npm 12 needs to install from `spec`, such as `allow-git=all`. The value is `all`, since `root`
   * breaks the lockfiles of npm 11.
   */
  permission?: string;
}

type Manifest = Partial<Record<'dependencies' | 'devDependencies', { bibsite?: string }>>;

export const contentOf = (path: string): Buffer | undefined => (existsSync(path) ? readFileSync(path) : undefined);

export const readJson = <T>(path: string): T | undefined =>
  attempt(() => JSON.parse(readFileSync(path, 'utf8')) as T, undefined);

/** Returns the version or address of bibsite that the package.json at `path` depends on. */
export function specIn(path: string): string | undefined {
  const manifest = readJson<Manifest>(path);
  return manifest?.dependencies?.bibsite ?? manifest?.devDependencies?.bibsite;
}

/** Runs npm. On Windows, npm is a batch file, which only a shell can start. The quotes protect spaces and `&` there. */
export const npm = (cwd: string, args: readonly string[]): SpawnSyncReturns<string> =>
  process.platform === 'win32'
    ? spawnSync(`npm "${args.join('" "')}"`, { cwd, encoding: 'utf8', shell: true })
    : spawnSync('npm', args, { cwd, encoding: 'utf8' });

/**
 * Decides how a site depends on the bibsite that is running. If bibsite was installed from a git or web address, the
 * site uses that address. Otherwise the site gets a packed copy, since GitHub cannot reach files on this machine.
 */
export function ownDependency(folder: string): Dependency {
  const spec = specIn(packagePath('..', '..', 'package.json')) ?? '';
  if (/^(?:git(?:\+\w+)?|github|gitlab|bitbucket):|^https?:.*\.git(?:#|$)/.test(spec))
    return { spec, permission: 'allow-git=all' };
  if (/^https?:/.test(spec)) return { spec, permission: 'allow-remote=all' };
  const place = ignoresVendor(folder) ? 'bibsite-package' : 'vendor';
  return { spec: `file:${place}/bibsite-${packageVersion()}.tgz`, tarball: packSelf() };
}

/**
 * Whether a .gitignore in this folder or above it names `vendor`, as those for Jekyll and Go do. A copy of bibsite in
 * `vendor/` would then never be committed.
 */
function ignoresVendor(folder: string): boolean {
  if (/^(?![#!]).*vendor/im.test(contentOf(join(folder, '.gitignore'))?.toString() ?? '')) return true;
  return !existsSync(join(folder, '.git')) && dirname(folder) !== folder && ignoresVendor(dirname(folder));
}

/** On Windows, Node's own `cpSync` crashes if a path has a letter outside ASCII, as in `C:\Users\José`. */
function copy(from: string, to: string): void {
  if (statSync(from).isDirectory()) {
    mkdirSync(to, { recursive: true });
    for (const name of readdirSync(from)) copy(join(from, name), join(to, name));
  } else copyFileSync(from, to);
}

/** Packs the running bibsite into an npm tarball. */
function packSelf(): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'bibsite-pack-'));
  try {
    // With `scripts`, npm would try to compile sources that an installed copy does not have. With `bundleDependencies`,
    // npm would assume that those packages are in the tarball, and would not install them.
    const manifest = readJson<Record<string, unknown>>(packagePath('package.json')) ?? {};
    for (const name of ['scripts', 'devDependencies', 'bundleDependencies']) delete manifest[name];
    // Whole top-level folders such as docs/ are copied. `npm pack` then picks the files that `files` names.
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
