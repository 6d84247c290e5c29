import { posix } from 'node:path';
import { toYaml } from '../../core/options/yaml-file.js';
import { encodePath, percentDecoded } from '../../core/text/url.js';
import { holdsLfsPointer } from '../../site/load/lfs.js';
import { isPrivateName } from '../../site/load/links/private-names.js';
import { type JekyllSite, PAGE_FILE } from './jekyll/jekyll-site.js';

const PICTURE_FOLDERS = ['assets/img', '', 'assets/images', 'images', 'img'];

/** Collects the files of the new site. A "route" is the path of a file in the old site's folder. */
export class MovedFiles {
  /** The files to write, by their path in the new site's folder. */
  readonly files = new Map<string, string | Buffer>();
  /** The routes of the old files that were copied. */
  readonly copied = new Set<string>();

  constructor(private readonly site: JekyllSite) {}

  copy(route: string, to: string): string {
    this.copied.add(route);
    if (this.files.has(to)) return to;
    const bytes = this.site.folder.read(route);
    if (holdsLfsPointer(bytes))
      this.site.leaveBehind(
        `${route} is only a Git LFS pointer: run "git lfs pull" in the old site, and copy it to ${to}`,
      );
    this.files.set(to, bytes);
    return to;
  }

  /** Adds a Markdown file with front matter. */
  markdown(path: string, frontMatter: object, body: string): void {
    this.files.set(path, `---\n${toYaml(frontMatter)}---\n\n${body}\n`);
  }

  /** Refuses a file that the old site did not publish, or whose name suggests a secret. Records an unpublished file. */
  mayPublish(route: string): boolean {
    const isPublished = this.site.isPublished(route);
    if (!isPublished) this.site.unpublished.add(route);
    return isPublished && !isPrivateName(posix.basename(route));
  }

  /** Copies a photo or logo to `name` plus its file extension. Returns its path in the new site's folder. */
  picture(typed: string, name: string): string | undefined {
    if (!typed) return undefined;
    // A theme may put any folder before the name, so as a fallback, accept the only file that has this name.
    const [only, second] = this.site.below('').filter((route) => route.endsWith(`/${typed}`));
    const route = this.site.find(this.site.ownPath(typed) ?? typed, PICTURE_FOLDERS) ?? (second ? undefined : only);
    if (!route) return void this.site.leaveBehind(`the picture ${typed}, which is not in the old site's folder`);
    return this.mayPublish(route) ? this.copy(route, name + posix.extname(route).toLowerCase()) : undefined;
  }

  /** Copies a file into `static/`, where it keeps its old address. Returns that address. */
  publish(route: string | undefined): string | undefined {
    if (!route || !this.mayPublish(route)) return undefined;
    // A file with front matter is the source of a page, and Jekyll did not publish it as it is.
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
