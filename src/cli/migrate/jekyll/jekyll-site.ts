import { posix } from 'node:path';
import { isOff, splitFrontMatter, withoutComments } from '../../../site/load/folders/front-matter.js';
import { defaultsFor, isDraft, isLeftOut } from './kept-back.js';
import { type Data, dataOf, looseYaml, textOf, textsOf } from './loose-yaml.js';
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

/** Records something that is not brought, for the list that `init` ends with. */
export type Leave = (what: string) => void;

export const PAGE_FILE = /\.(?:md|markdown|html?)$/i;
const INCLUDE = /\{%-?\s*include(_relative|_cached)?\s+([\w./-]+).*?%\}/gs;
/** A block such as `{% if page.selected_papers %}…{% endif %}`, with no other branch or condition in it. */
const IF_PAGE_HAS = /\{%-?\s*if page\.(\w+)\s*-?%\}(?:(?!\{%-?\s*(?:if|els)).)*?\{%-?\s*endif\s*-?%\}/gs;

/** What Jekyll would make of a folder: its settings, pages and addresses. */
export class JekyllSite {
  readonly config: Data;
  readonly scholar: Data;
  readonly hasConfig: boolean;
  readonly pages: readonly OldPage[];
  /** The names of the collections that the config declares. */
  readonly collections: readonly string[];
  /** The site's languages without its main one. */
  readonly otherLanguages: readonly string[];
  /** The routes of the files that were looked at, and found to be unpublished. */
  readonly keptBack = new Set<string>();
  /** How the address of a page with no permalink ends. */
  readonly extension: '/' | '.html';
  /** The full address, as far as the config tells it. */
  readonly url: string;
  private readonly source: string;

  constructor(
    readonly folder: OldFolder,
    readonly leave: Leave,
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
    const { collections } = this.config;
    this.collections = Array.isArray(collections) ? textsOf(collections) : Object.keys(dataOf(collections));
    const languages = textsOf(this.config.languages);
    const main = textOf(this.config.default_lang) || languages[0];
    this.otherLanguages = languages.filter((language) => language && language !== main);
    this.pages = this.below('').flatMap((route) => (this.isPublished(route) && this.page(route)) || []);
  }

  /** The route of a file in the first of these folders that has it. They start at Jekyll's `source`. */
  find(typed: string, folders: readonly string[] = ['']): string | undefined {
    return this.folder.find(
      typed,
      folders.map((name) => this.source + name),
    );
  }

  /** The routes below a folder. Where each language has a folder, those of other languages than the main one are left out. */
  below(name: string): string[] {
    return this.folder
      .below(this.source + name)
      .filter((route) => !this.otherLanguages.some((language) => `/${route}`.includes(`/${language}/`)));
  }

  /** A file's path in the built site. */
  pathOf(route: string): string {
    return route.slice(this.source.length);
  }

  /** The route of `_data/NAME`, in any format. */
  dataFile(name: string): string | undefined {
    return ['yml', 'yaml', 'json'].map((extension) => this.find(`_data/${name}.${extension}`)).find(Boolean);
  }

  data(name: string): unknown {
    return this.yaml(this.dataFile(name));
  }

  private yaml(route: string | undefined, text = this.folder.text(route)): unknown {
    return looseYaml(text, (line) => this.leave(`${route}:${line} is not valid YAML, so part of it may be missing`));
  }

  /** A layout's text, if the site has its own copy. */
  layout(name: string): string | undefined {
    const stem = (path: string): string => posix.parse(path).name;
    const route = this.below('_layouts').find((path) => stem(path) === stem(name));
    return route && this.folder.text(route);
  }

  /** The published documents of a collection, such as `news` or `posts`. */
  documents(collection: string): OldPage[] {
    const name = `_${collection}`;
    return this.below(routeOf(textOf(this.config.collections_dir), name)).flatMap((route) => {
      if (!isLeftOut(this.config, this.pathOf(route), [name])) return this.page(route, collection) ?? [];
      this.keptBack.add(route);
      return [];
    });
  }

  /** A page's text, followed by that of the site's own layouts and includes that it uses. */
  withTemplates({ route, body, data }: OldPage): string {
    const texts = new Set([body, this.layout(textOf(data.layout)) ?? '']);
    // A set's loop also visits what is added on the way.
    return Array.from(texts, (typed) => {
      const text = withoutComments(typed).replace(IF_PAGE_HAS, (block, name: string) =>
        data[name] && !isOff(data[name]) ? block : '',
      );
      for (const [, kind, name = ''] of text.matchAll(INCLUDE)) {
        const folder = kind === '_relative' ? posix.dirname(this.pathOf(route)) : '_includes';
        texts.add(this.folder.text(this.find(name, [folder])));
      }
      texts.add(this.layout(/^layout: *(\S+)/m.exec(text)?.[1] ?? '') ?? '');
      return text;
    }).join('\n');
  }

  /** Nothing for a draft, or for a file with no front matter. */
  private page(route: string, type = 'pages'): OldPage | undefined {
    if (!PAGE_FILE.test(route)) return undefined;
    const { settings, body } = splitFrontMatter(this.folder.text(route));
    if (!settings) return undefined;
    // A default layout says nothing about what the page holds.
    const { layout: _layout, permalink: _pattern, ...defaults } = defaultsFor(this.config, this.pathOf(route), type);
    const data = { ...defaults, ...dataOf(this.yaml(route, settings)) };
    if (isDraft(data)) return void this.keptBack.add(route);
    const byName = `/${this.pathOf(route)}`.replace(PAGE_FILE, this.extension).replace(/\/index(?:\/|\.html)$/, '/');
    const address = posix.join('/', textOf(data.permalink) || byName).replace(/\/index\.html$/, '/');
    return { route, address, data, body: withoutComments(body).trim(), isHtml: /\.html?$/i.test(route) };
  }

  /** A link's path from this site's root, or nothing if it leads to another site. `from` is the page that has it. */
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
    return !isLeftOut(this.config, this.pathOf(route), ['_pages']);
  }
}
