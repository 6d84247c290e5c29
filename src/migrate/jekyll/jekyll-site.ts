import { posix } from 'node:path';
import { type Data, dataOf, isOff, looseYaml, textOf, textsOf } from './loose-yaml.js';
import { type OldFolder, routeOf } from './old-folder.js';

/** A file with front matter. */
export interface OldPage {
  route: string;
  /** From the site's root, with a leading slash. */
  address: string;
  data: Data;
  /** Without comments. */
  body: string;
  isHtml: boolean;
}

/** Tells of something that does not come along. */
export type Leave = (what: string) => void;

export const PAGE_FILE = /\.(?:md|markdown|html?)$/i;
const FRONT_MATTER = /^---[ \t]*\n([\s\S]*?)^(?:---|\.\.\.)[ \t]*$/my;
const COMMENT =
  /<!--[\s\S]*?-->|\{%-?\s*comment\s*-?%\}[\s\S]*?\{%-?\s*endcomment\s*-?%\}|^\[(?:comment|\/\/)\]: (?:<>|#).*/gm;

/** What Jekyll would make of a folder: its settings, pages and addresses. */
export class JekyllSite {
  readonly config: Data;
  readonly scholar: Data;
  readonly hasConfig: boolean;
  readonly pages: readonly OldPage[];
  /** The last part of an address that has no permalink of its own. */
  readonly extension: '/' | '.html';
  /** The full address, as far as the config tells it. */
  readonly url: string;
  private readonly source: string;

  constructor(
    readonly folder: OldFolder,
    private readonly leave: Leave,
  ) {
    const configFile = folder.find('_config.yml') ?? folder.find('_config.yaml');
    this.hasConfig = configFile !== undefined;
    this.config = dataOf(this.yaml(configFile));
    this.scholar = dataOf(this.config.scholar);
    this.source = routeOf(textOf(this.config.source), '/');
    this.extension = /^pretty$|\/$/.test(textOf(this.config.permalink)) ? '/' : '.html';
    const [url, base] = [textOf(this.config.url), textOf(this.config.baseurl)];
    const full = base.includes('://') ? base : url && `${url.replace(/\/+$/, '')}/${base.replace(/^\/+/, '')}`;
    this.url = full.replace(/^(?:(https?):\/+)?(.+?)\/*$/, (_, scheme = 'https', rest) => `${scheme}://${rest}/`);
    this.pages = this.below('').flatMap((route) => (this.isPublished(route) && this.page(route)) || []);
  }

  /** Like the folder's, but from Jekyll's `source`. */
  find(typed: string, folders: readonly string[] = ['']): string | undefined {
    return this.folder.find(
      typed,
      folders.map((name) => this.source + name),
    );
  }

  /** In a site with a folder for each language, only the main language's files. */
  below(name: string): string[] {
    const [first, ...rest] = textsOf(this.config.languages);
    const main = textOf(this.config.default_lang) || first;
    const others = [first, ...rest].filter((language) => language && language !== main);
    return this.folder
      .below(this.source + name)
      .filter((route) => !others.some((language) => `/${route}`.includes(`/${language}/`)));
  }

  /** A file's path in the built site. */
  pathOf(route: string): string {
    return route.slice(this.source.length);
  }

  /** The route of `_data/NAME`, in any format. */
  dataFile(name: string): string | undefined {
    return ['yml', 'yaml', 'json'].map((extension) => this.find(`_data/${name}.${extension}`)).find(Boolean);
  }

  yaml(route: string | undefined, text = this.folder.text(route)): unknown {
    return looseYaml(text, (line) => this.leave(`${route}:${line} is not valid YAML, so part of it may be missing`));
  }

  /** A layout's text, if the site has its own copy. */
  layout(name: string): string | undefined {
    const stem = (path: string): string => posix.parse(path).name;
    const route = this.below('_layouts').find((path) => stem(path) === stem(name));
    return route && this.folder.text(route);
  }

  page(route: string): OldPage | undefined {
    if (!PAGE_FILE.test(route)) return undefined;
    const text = this.folder.text(route);
    FRONT_MATTER.lastIndex = 0;
    const [whole, frontMatter] = FRONT_MATTER.exec(text) ?? [];
    if (!whole) return undefined;
    const data = dataOf(this.yaml(route, `\n${frontMatter}`));
    if (isOff(data.published)) return undefined;
    const byName = `/${this.pathOf(route)}`.replace(PAGE_FILE, this.extension).replace(/\/index(?:\/|\.html)$/, '/');
    const address = posix.join('/', textOf(data.permalink) || byName).replace(/\/index\.html$/, '/');
    const body = text.slice(whole.length).replace(COMMENT, '').trim();
    return { route, address, data, body, isHtml: /\.html?$/i.test(route) };
  }

  /** The path that an address in a page has within this site. Nothing, if it leads to another. */
  ownPath(address: string, from = '/'): string | undefined {
    const bare = (url: string): string => url.replace(/^https?:\/\/(?:www\.)?/i, '').toLowerCase();
    const root = bare(this.url);
    const base = routeOf(root.replace(/^[^/]*/, '') || textOf(this.config.baseurl), '/');
    if (root && `${bare(address)}/`.startsWith(root))
      return `/${address.slice(address.length - bare(address).length + root.length)}`;
    if (/^(?:[a-z][\w+.-]*:|\/\/|www\.|#|$)/i.test(address)) return undefined;
    if (!address.startsWith('/')) return posix.join(from.replace(/[^/]*$/, ''), address);
    return base && address.toLowerCase().startsWith(`/${base}`) ? address.slice(base.length) : address;
  }

  /** Whether Jekyll puts the file on the web. */
  isPublished(route: string): boolean {
    const path = this.pathOf(route);
    const included = ['_pages', ...textsOf(this.config.include)];
    const isExcluded = textsOf(this.config.exclude).some((name) => `${path}/`.startsWith(routeOf(name, '/') || '/'));
    return !isExcluded && path.split('/').every((part) => !/^[_#]|~$/.test(part) || included.includes(part));
  }
}
