import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { compareText, wordSet } from '../../../core/base/collections.js';
import { BibsiteError, error } from '../../../core/base/diagnostic.js';
import { decodeBytes } from '../../../core/read/encoding.js';
import { displayPath, isInside, NodeDisk, reasonOf } from '../../../node/disk.js';

const NOT_SOURCES = wordSet('node_modules vendor _site');

/**
 * Read-only access to an old site's files. The files are listed once, and every path from the site's settings or pages
 * is looked up in that list. So such a path cannot lead outside the folder or to a hidden file.
 * A "route" is a path relative to the folder, with forward slashes.
 */
export class OldFolder {
  /** The routes of the symbolic links that were not followed. */
  readonly refused: string[] = [];
  private readonly paths = new Map<string, string>();
  private readonly disk = new NodeDisk();
  private readonly realRoot: string;

  constructor(readonly root: string) {
    this.realRoot = this.disk.realPath(root);
    try {
      this.walk('');
    } catch (thrown) {
      const message = `the old site cannot be read: ${reasonOf(thrown)}`;
      throw new BibsiteError(
        error('no-old-site', { file: displayPath(root) }, message, 'check the folder that --from names'),
      );
    }
  }

  /**
   * Looks for a file in each of `folders`, and returns the first route found. A leading slash is ignored, as in Jekyll.
   */
  find(typed: string, folders: readonly string[] = ['']): string | undefined {
    return folders.map((folder) => routeOf(folder, typed)).find((route) => this.paths.has(route));
  }

  /** The routes of the files at any depth below a folder. */
  below(folder: string): string[] {
    const start = routeOf(folder, '/');
    return [...this.paths.keys()].filter((route) => route.startsWith(start));
  }

  read(route: string): Buffer {
    return this.disk.readLarge(this.paths.get(route) ?? '');
  }

  text(route: string | undefined): string {
    return route ? decodeBytes(this.read(route)).text.replace(/\r\n?/g, '\n') : '';
  }

  private walk(folder: string): void {
    const items = readdirSync(join(this.root, folder), { withFileTypes: true });
    for (const item of items.sort((a, b) => compareText(a.name, b.name))) {
      if (item.name.startsWith('.') || NOT_SOURCES.has(item.name)) continue;
      const route = posix.join(folder, item.name);
      const path = join(this.root, route);
      if (item.isDirectory()) this.walk(route);
      else if (item.isFile() || this.leadsToOwnFile(path)) this.paths.set(route, path);
      else this.refused.push(route);
    }
  }

  /** Whether a symbolic link leads to a file that is inside the old site and is not hidden. */
  private leadsToOwnFile(link: string): boolean {
    const path = this.disk.realPath(link);
    return this.disk.isFile(path) && isInside(this.realRoot, path) && !/[\\/]\./.test(path.slice(this.realRoot.length));
  }
}

/** Joins and normalizes path parts: `('./assets', '/cv.pdf')` gives `assets/cv.pdf`. The top folder gives `''`. */
export const routeOf = (...parts: string[]): string => posix.join('.', ...parts).replace(/^\.\/?$/, '');
