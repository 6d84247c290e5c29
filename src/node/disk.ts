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

const REASONS: Readonly<Record<string, string>> = {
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

export const reasonOf = (thrown: unknown): string => REASONS[codeOf(thrown) ?? ''] ?? messageOf(thrown);

/** A path as messages show it: from the working folder, if it lies below that, and with forward slashes on Windows too. */
export function displayPath(path: string): string {
  return (isInside(process.cwd(), path) ? relative(process.cwd(), path) || '.' : path).replaceAll(sep, '/');
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** Some network drives number no files. There the system's own spelling of the path has to do. */
const identityOf = (path: string): string =>
  attempt(() => {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino > 0 ? `${dev} ${ino}` : caseless(realpathSync(path));
  }, '');

/** False if there is no such file. */
export const isSameFile = (one: string, other: string): boolean => identityOf(one) === (identityOf(other) || undefined);

/** Like `isInside`, but also through another letter case or a link. The path need not exist yet. */
export function isReallyInside(folder: string, path: string): boolean {
  const parent = dirname(QUESTIONS.real(path) || path);
  return isInside(folder, path) || isSameFile(folder, path) || (parent !== path && isReallyInside(folder, parent));
}

const listed = (names: readonly string[]): string[] => names.filter((name) => !isSystemFile(name)).sort(compareText);

const namesIn = (folder: string): string[] => listed(attempt(() => readdirSync(folder), []));

function walk(folder: string, depth = 0): string[] {
  return namesIn(folder).flatMap((name) => {
    const kind = name === 'node_modules' || name === '.git' ? '' : QUESTIONS.kind(join(folder, name));
    // The bound ends a loop of symbolic links.
    if (kind === 'folder')
      return depth < 20 ? walk(join(folder, name), depth + 1).map((path) => `${name}/${path}`) : [];
    return kind ? [name] : [];
  });
}

/** Differs whenever the file has changed: nobody can set the change time back. */
export function stampOf(path: string): string {
  const stats = attempt(() => statSync(path, { bigint: true }), undefined);
  return `${stats?.size} ${stats?.mtimeNs} ${stats?.ctimeNs} ${stats?.ino}`;
}

/** The folders at the start of a pattern are taken as they are spelt, and so are plain parentheses after them. */
function matchesOf(pattern: string): string[] {
  let cwd = dirname(pattern);
  while (QUESTIONS.kind(cwd) !== 'folder' && cwd !== dirname(cwd)) cwd = dirname(cwd);
  const rest = pattern
    .slice(cwd.length)
    .replace(/^\//, '')
    .replace(/(?<![?*+@!])\(([^()|]*)\)/g, '\\($1\\)');
  return glob().globSync(rest, { cwd, absolute: true, expandDirectories: false });
}

/** All that a build can ask of the disk. Each answer is text, so that it can be stored and asked again. */
const QUESTIONS = {
  kind(path: string): string {
    const stats = attempt(() => statSync(path, { throwIfNoEntry: false }), undefined);
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : '';
  },
  real: (path: string): string => attempt(() => realpathSync(path), ''),
  identity: identityOf,
  content: (path: string): string => attempt(() => fileHash(readFileSync(path)), ''),
  /** For attachments, which may be large. */
  stamp: stampOf,
  /** Such as "2024-03", in the local time zone. A site can depend on it, as on a file. */
  month(): string {
    const now = new Date();
    return `${now.getFullYear()}-${String(now.getMonth() + 1).padStart(2, '0')}`;
  },
  names: (folder: string): string => namesIn(folder).join('\0'),
  tree: (folder: string): string => walk(folder).join('\0'),
  glob: (pattern: string): string => listed(matchesOf(pattern)).join('\0'),
};

type Question = keyof typeof QUESTIONS;
export type Observation = readonly [question: Question, path: string, answer: string];

export const stillHolds = ([question, path, answer]: Observation): boolean => QUESTIONS[question](path) === answer;

const hashOnce = memoizeWeakly<Buffer, string>(fileHash);

/** Reads the disk and remembers what it saw, so that a later run can tell whether anything it used has changed. */
export class NodeDisk implements Disk {
  private readonly seen = new Map<string, Observation>();

  /** Hashed only if asked for, which `render` and `export` never do. */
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
    return this.ask('kind', path) === 'file';
  }

  isFolder(path: string): boolean {
    return this.ask('kind', path) === 'folder';
  }

  private stamp(path: string): string {
    return this.ask('stamp', path);
  }

  thisMonth(): string {
    return this.ask('month', '');
  }

  sizeOf(path: string): number {
    return Number.parseInt(this.stamp(path), 10);
  }

  realPath(path: string): string {
    return this.ask('real', path);
  }

  identityOf(path: string): string {
    return this.ask('identity', path);
  }

  list(how: 'names' | 'tree' | 'glob', path: string): string[] {
    return this.ask(how, path).split('\0').filter(Boolean);
  }

  read(path: string): Buffer {
    try {
      const bytes = this.readOrExplain(path);
      this.contents.set(path, bytes);
      return bytes;
    } catch (thrown) {
      // So that a preview notices when the file can be read again, as after an editor has held it.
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
    this.stamp(path);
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

  private ask(question: Question, path: string): string {
    const key = `${question} ${path}`;
    const observation = this.seen.get(key) ?? [question, path, QUESTIONS[question](path)];
    this.seen.set(key, observation);
    return observation[2];
  }
}
