import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { attempt } from '../core/base/attempt.js';
import { compareText } from '../core/base/collections.js';
import { BibsiteError, codeOf, error, messageOf, type Place } from '../core/base/diagnostic.js';
import { lazyPackage, memoizeWeakly } from '../core/base/lazy.js';
import { caseless, isSystemFile } from '../core/base/paths.js';
import type { Disk } from '../site/host.js';
import { fileHash } from './file-hash.js';
import { packagePath } from './package.js';

const glob = lazyPackage<typeof import('tinyglobby')>('tinyglobby');

const ERROR_REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission is denied',
  // Windows also gives this code for a file that is open in a PDF viewer or in Word.
  EPERM: process.platform === 'win32' ? 'another program has it open, or permission is denied' : 'permission is denied',
  EBUSY: 'another program has it open',
  ERR_FS_FILE_TOO_LARGE: 'it is larger than 2 GB',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large for this disk',
  EROFS: 'the disk is read-only',
};

export const reasonOf = (thrown: unknown): string => ERROR_REASONS[codeOf(thrown) ?? ''] ?? messageOf(thrown);

/** The path for a message. It is relative if it is inside the working folder, and has forward slashes on every system. */
export function displayPath(path: string): string {
  return (isInside(process.cwd(), path) ? relative(process.cwd(), path) || '.' : path).replaceAll(sep, '/');
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** Identifies a file by its device and inode. Some network drives have no inode numbers, so the real path is used there. */
const identityOf = (path: string): string =>
  attempt(() => {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino > 0 ? `${dev} ${ino}` : caseless(realpathSync(path));
  }, '');

/** False if either file does not exist. */
export const isSameFile = (one: string, other: string): boolean => identityOf(one) === (identityOf(other) || undefined);

/** Like `isInside`, but also true if the path uses a link or another letter case. The path need not exist yet. */
export function isReallyInside(folder: string, path: string): boolean {
  const parent = dirname(PROBES.real(path) || path);
  return isInside(folder, path) || isSameFile(folder, path) || (parent !== path && isReallyInside(folder, parent));
}

const sortedWithoutSystemFiles = (names: readonly string[]): string[] =>
  names.filter((name) => !isSystemFile(name)).sort(compareText);

const namesIn = (folder: string): string[] => sortedWithoutSystemFiles(attempt(() => readdirSync(folder), []));

function walk(folder: string, depth = 0): string[] {
  return namesIn(folder).flatMap((name) => {
    const kind = name === 'node_modules' || name === '.git' ? '' : PROBES.kind(join(folder, name));
    // The depth limit ends a loop of symbolic links.
    if (kind === 'folder')
      return depth < 20 ? walk(join(folder, name), depth + 1).map((path) => `${name}/${path}`) : [];
    return kind ? [name] : [];
  });
}

/** A text that changes whenever the file changes. It includes the ctime, which no program can set back. */
export function stampOf(path: string): string {
  const stats = attempt(() => statSync(path, { bigint: true }), undefined);
  return `${stats?.size} ${stats?.mtimeNs} ${stats?.ctimeNs} ${stats?.ino}`;
}

/**
 * The files that match a glob. Existing folders at the start of the pattern are taken literally, and so are plain
 * parentheses. So `Dropbox (Lab)/papers (1)*.bib` needs no escaping.
 */
function matchesOf(pattern: string): string[] {
  let cwd = dirname(pattern);
  while (PROBES.kind(cwd) !== 'folder' && cwd !== dirname(cwd)) cwd = dirname(cwd);
  const rest = pattern
    .slice(cwd.length)
    .replace(/^\//, '')
    .replace(/(?<![?*+@!])\(([^()|]*)\)/g, '\\($1\\)');
  return glob().globSync(rest, { cwd, absolute: true, expandDirectories: false });
}

/** Each way in which a build can look at the disk. The result is text, so that it can be stored and compared later. */
const PROBES = {
  kind(path: string): string {
    const stats = attempt(() => statSync(path, { throwIfNoEntry: false }), undefined);
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : '';
  },
  real: (path: string): string => attempt(() => realpathSync(path), ''),
  identity: identityOf,
  content: (path: string): string => attempt(() => fileHash(readFileSync(path)), ''),
  /** Used for attachments, which may be too large to hash on every build. */
  stamp: stampOf,
  /**
   * Such as "2024-03", in the local time zone. The month is recorded like a file, so that a site that depends on it is
   * rebuilt when it changes.
   */
  month(): string {
    const now = new Date();
    return `${now.getFullYear()}-${String(now.getMonth() + 1).padStart(2, '0')}`;
  },
  names: (folder: string): string => namesIn(folder).join('\0'),
  tree: (folder: string): string => walk(folder).join('\0'),
  glob: (pattern: string): string => sortedWithoutSystemFiles(matchesOf(pattern)).join('\0'),
};

type ProbeName = keyof typeof PROBES;
/** One thing that a build has looked at, and what it found. */
export type Observation = readonly [probe: ProbeName, path: string, result: string];

export const stillHolds = ([probe, path, result]: Observation): boolean => PROBES[probe](path) === result;

const hashOnce = memoizeWeakly<Buffer, string>(fileHash);

/** Reads the disk and records each result, so that a later run can tell whether any input has changed. */
export class NodeDisk implements Disk {
  private readonly seen = new Map<string, Observation>();

  /** The files that were read. They are hashed only when `observations` is used, which `render` and `export` never do. */
  private readonly contents = new Map<string, Buffer>();

  /** Relative paths start at `root`. `whereNamed` finds the line of the config that names a file. */
  constructor(
    private readonly root = process.cwd(),
    private readonly whereNamed?: (path: string) => Place | undefined,
  ) {}

  readonly packagePath = packagePath;
  readonly displayPath = displayPath;

  path(...parts: string[]): string {
    return resolve(this.root, ...parts);
  }

  routeFrom(folder: string, path: string): string | undefined {
    return isInside(folder, path) ? relative(folder, path).split(sep).join('/') : undefined;
  }

  exists(path: string): boolean {
    return this.isFile(path) || existsSync(path);
  }

  get observations(): Observation[] {
    const read = [...this.contents].map(([path, bytes]): Observation => ['content', path, hashOnce(bytes)]);
    return [...this.seen.values(), ...read];
  }

  isFile(path: string): boolean {
    return this.observe('kind', path) === 'file';
  }

  isFolder(path: string): boolean {
    return this.observe('kind', path) === 'folder';
  }

  thisMonth(): string {
    return this.observe('month', '');
  }

  sizeOf(path: string): number {
    return Number.parseInt(this.observe('stamp', path), 10);
  }

  realPath(path: string): string {
    return this.observe('real', path);
  }

  identityOf(path: string): string {
    return this.observe('identity', path);
  }

  list(how: 'names' | 'tree' | 'glob', path: string): string[] {
    return this.observe(how, path).split('\0').filter(Boolean);
  }

  read(path: string): Buffer {
    try {
      const bytes = this.readOrExplain(path);
      this.contents.set(path, bytes);
      return bytes;
    } catch (thrown) {
      // The failure is recorded, so that a preview notices when the file is readable again, for example once an editor releases it.
      this.seen.set(`content ${path}`, ['content', path, '']);
      throw thrown;
    }
  }

  readText(path: string): string {
    return this.read(path)
      .toString()
      .replace(/^\ufeff/, '');
  }

  readLarge(path: string): Buffer {
    this.observe('stamp', path);
    return this.readOrExplain(path);
  }

  private readOrExplain(path: string): Buffer {
    try {
      return readFileSync(path);
    } catch (thrown) {
      const [file, place] = [displayPath(path), this.whereNamed?.(path)];
      const message = `${place ? `${file} ` : ''}cannot be read: ${reasonOf(thrown)}`;
      throw new BibsiteError(error('unreadable', place ?? { file }, message, 'check the path'));
    }
  }

  private observe(probe: ProbeName, path: string): string {
    const key = `${probe} ${path}`;
    const observation = this.seen.get(key) ?? [probe, path, PROBES[probe](path)];
    this.seen.set(key, observation);
    return observation[2];
  }
}
