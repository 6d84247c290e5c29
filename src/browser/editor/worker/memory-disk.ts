import { bytesOf, utf8Text } from '../../../core/base/bytes.js';
import { compareText, groupBy } from '../../../core/base/collections.js';
import { BibsiteError, error } from '../../../core/base/diagnostic.js';
import { lazyPackage } from '../../../core/base/lazy.js';
import { isSystemFile, joinRoute } from '../../../core/base/paths.js';
import type { Content, SiteFiles, Unloaded } from '../../../site/edits/site-files.js';
import type { Disk } from '../../../site/host.js';

const picomatch = lazyPackage<(pattern: string) => (path: string) => boolean>('picomatch');

const PACKAGE_FOLDER = '/.bibsite';

/** A site's files in memory. Paths have forward slashes, also for a folder on Windows: `/C:/Users/me/site`. */
export class MemoryDisk implements Disk {
  private readonly files = new Map<string, Content>();
  /** For each folder, the paths of all files in it and in its subfolders. */
  private readonly trees: ReadonlyMap<string, string[]>;
  private readonly home: string;
  /** The files whose content or size was read, which means that the site uses them. */
  readonly used = new Set<string>();
  /** The files that could not be read because they are not loaded yet. `Builder` fetches them and builds again. */
  readonly missed = new Set<Unloaded>();

  /** `home` is the site's folder. `shipped` has bibsite's own files, such as the templates. */
  constructor(files: SiteFiles, shipped: Readonly<Record<string, string>>, home = '/site') {
    this.home = `/${joinRoute(home.replaceAll('\\', '/'))}`;
    for (const [route, content] of files) if (!isSystemFile(route)) this.files.set(this.path(route), content);
    for (const [route, text] of Object.entries(shipped)) this.files.set(this.packagePath(route), bytesOf(text));
    const foldersAbove = (path: string): string[] =>
      [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index) || '/');
    // Sorts one folder level at a time, as a real disk is listed, so that `a/b` comes before `a.bib`.
    const inOrder = [...this.files.keys()].sort((a, b) =>
      compareText(a.replaceAll('/', '\0'), b.replaceAll('/', '\0')),
    );
    this.trees = groupBy(inOrder, foldersAbove);
  }

  path(...parts: string[]): string {
    const all = [this.home, ...parts.map((part) => part.replaceAll('\\', '/'))];
    return `/${joinRoute(...all.slice(all.findLastIndex((part) => /^(?:[a-z]:)?\//i.test(part))))}`;
  }

  packagePath(...parts: string[]): string {
    return this.path(PACKAGE_FOLDER, ...parts);
  }

  displayPath(path: string): string {
    const route = this.routeFrom(this.home, path);
    return route === '' ? '.' : (route ?? path);
  }

  routeFrom(folder: string, path: string): string | undefined {
    const start = folder.replace(/\/?$/, '/');
    return `${path}/`.startsWith(start) ? path.slice(start.length) : undefined;
  }

  realPath(path: string): string {
    return this.exists(path) ? path : '';
  }

  identityOf(path: string): string {
    return this.realPath(path);
  }

  exists(path: string): boolean {
    return this.isFile(path) || this.isFolder(path);
  }

  isFile(path: string): boolean {
    return this.files.has(path);
  }

  isFolder(path: string): boolean {
    return this.trees.has(path) || path === this.home;
  }

  sizeOf(path: string): number {
    this.used.add(path);
    return this.files.get(path)?.length ?? Number.NaN;
  }

  list(how: 'names' | 'tree' | 'glob', path: string): string[] {
    if (how === 'glob') {
      const matches = picomatch()(path.replace(/[()]/g, '\\$&'));
      return (this.trees.get('/') ?? []).filter((file) => matches(file));
    }
    const routes = (this.trees.get(path) ?? []).map((file) => this.routeFrom(path, file) ?? '');
    return how === 'tree' ? routes : [...new Set(routes.map((route) => route.replace(/\/.*/s, '')))];
  }

  read(path: string): Uint8Array {
    this.used.add(path);
    const content = this.files.get(path);
    if (content instanceof Uint8Array) return content;
    if (content) this.missed.add(content);
    const message = `cannot be read: ${content ? 'the editor has not loaded it' : 'it does not exist'}`;
    throw new BibsiteError(error('unreadable', { file: this.displayPath(path) }, message, 'check the path'));
  }

  readText(path: string): string {
    return utf8Text(this.read(path)).replace(/^\ufeff/, '');
  }

  readLarge(path: string): Uint8Array {
    return this.read(path);
  }
}
