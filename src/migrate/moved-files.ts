import { posix } from 'node:path';
import { isPrivateName } from '../load/links/private-names.js';
import { encodePath, percentDecoded } from '../text/url.js';
import { type JekyllSite, type Leave, PAGE_FILE } from './jekyll/jekyll-site.js';

/** The files that come along, by their path in the new site's folder. */
export class MovedFiles {
  readonly files = new Map<string, string | Buffer>();

  constructor(
    private readonly site: JekyllSite,
    readonly leave: Leave,
  ) {}

  copy(route: string, to: string): string {
    if (!this.files.has(to)) this.files.set(to, this.site.folder.read(route));
    return to;
  }

  /** What the old site did not publish stays behind, and so does what may hold a secret. */
  mayPublish(route: string): boolean {
    return this.site.isPublished(route) && !isPrivateName(posix.basename(route));
  }

  /** Keeps a file at the address that it had, and gives that. */
  publish(route: string | undefined): string | undefined {
    if (!route || !this.mayPublish(route)) return undefined;
    if (PAGE_FILE.test(route) && this.site.folder.text(route).startsWith('---')) return undefined;
    const path = this.site.pathOf(route);
    this.copy(route, posix.join('static', path));
    return `/${encodePath(path)}`;
  }

  /** The same for a path as a link has it. */
  publishLinked(path: string): string | undefined {
    const [, file = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(path) ?? [];
    const address = this.publish(this.site.find(file) ?? this.site.find(percentDecoded(file)));
    return address && address + rest;
  }
}
