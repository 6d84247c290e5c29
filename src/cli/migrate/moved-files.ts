import { posix } from 'node:path';
import { toYaml } from '../../core/options/yaml-file.js';
import { encodePath, percentDecoded } from '../../core/text/url.js';
import { holdsLfsPointer } from '../../site/load/lfs.js';
import { isPrivateName } from '../../site/load/links/private-names.js';
import { type JekyllSite, PAGE_FILE } from './jekyll/jekyll-site.js';

const PICTURE_FOLDERS = ['assets/img', '', 'assets/images', 'images', 'img'];

/** The files to write, by their path in the new site's folder. */
export class MovedFiles {
  readonly files = new Map<string, string | Buffer>();
  /** The routes of the old files that were copied. */
  readonly copied = new Set<string>();

  constructor(private readonly site: JekyllSite) {}

  copy(route: string, to: string): string {
    this.copied.add(route);
    if (this.files.has(to)) return to;
    const bytes = this.site.folder.read(route);
    if (holdsLfsPointer(bytes))
      this.site.leave(`${route} is only a Git LFS pointer: run "git lfs pull" in the old site, and copy it to ${to}`);
    this.files.set(to, bytes);
    return to;
  }

  markdown(path: string, frontMatter: object, body: string): void {
    this.files.set(path, `---\n${toYaml(frontMatter)}---\n\n${body}\n`);
  }

  /** What the old site did not publish stays behind, and so does what may hold a secret. */
  mayPublish(route: string): boolean {
    const isPublished = this.site.isPublished(route);
    if (!isPublished) this.site.keptBack.add(route);
    return isPublished && !isPrivateName(posix.basename(route));
  }

  /** Copies a photo or logo to `name`, with the ending that it has. Returns its path in the new site's folder. */
  picture(typed: string, name: string): string | undefined {
    if (!typed) return undefined;
    // A theme's template may put any folder before a bare name.
    const [only, second] = this.site.below('').filter((route) => route.endsWith(`/${typed}`));
    const route = this.site.find(this.site.ownPath(typed) ?? typed, PICTURE_FOLDERS) ?? (second ? undefined : only);
    if (!route) return void this.site.leave(`the picture ${typed}, which is not in the old site's folder`);
    return this.mayPublish(route) ? this.copy(route, name + posix.extname(route).toLowerCase()) : undefined;
  }

  /** Copies a file into `static/`, where it keeps its old address. Returns that address. */
  publish(route: string | undefined): string | undefined {
    if (!route || !this.mayPublish(route)) return undefined;
    if (PAGE_FILE.test(route) && this.site.folder.text(route).startsWith('---')) return undefined;
    const path = this.site.pathOf(route);
    this.copy(route, posix.join('static', path));
    return `/${encodePath(path)}`;
  }

  /** Like `publish`, for a link's path, which may be percent-encoded and end in `?…` or `#…`. */
  publishLinked(path: string): string | undefined {
    const [, file = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(path) ?? [];
    const address = this.publish(this.site.find(file) ?? this.site.find(percentDecoded(file)));
    return address && address + rest;
  }
}
