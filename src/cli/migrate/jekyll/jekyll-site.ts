import { posix } from 'node:path';
import { isOff, splitFrontMatter, withoutComments } from '../../../site/load/folders/front-matter.js';
import { looseYaml, type Mapping, mappingOf, textOf, textsOf } from './loose-yaml.js';
import { type OldFolder, routeOf } from './old-folder.js';
import { defaultsFor, isDraft, isExcluded } from './unpublished.js';

/** A Markdown or HTML file with front matter. */
export interface OldPage {
  /** The file's path in the old site's folder, such as `_pages/about.md`. */
  route: string;
  /** The page's address from the site's root, such as `/about/`. */
  address: string;
  /** The front matter, with the config's `defaults` applied. */
  data: Mapping;
  /** The text after the front matter, without comments. */
  body: string;
  isHtml: boolean;
}

/** Records something that is not copied to the new site, as a line of left-behind.txt. */
export type LeaveBehind = (what: string) => void;

export const PAGE_FILE = /\.(?:md|markdown|html?)$/i;
const INCLUDE = /\{%-?\s*include(_relative|_cached)?\s+([\w./-]+).*?%\}/gs;
/** A block such as `{% if page.selected_papers %}…{% endif %}`, with no other branch or condition in it. */
const IF_PAGE_HAS = /\{%-?\s*if page\.(\w+)\s*-?%\}(?:(?!\{%-?\s*(?:if|els)).)*?\{%-?\s*endif\s*-?%\}/gs;

/**
 * A folder as Jekyll would read it: its settings, pages and addresses. A "route" is the path of a file in the folder.
 */
export class JekyllSite {
  readonly config: Mapping;
  /** jekyll-scholar's settings: the `scholar:` part of the config. */
  readonly scholar: Mapping;
  readonly hasConfig: boolean;
  readonly pages: readonly OldPage[];
  /** The names of the collections that the config declares. */
  readonly collections: readonly string[];
  /** The site's languages, except for the main language. */
  readonly otherLanguages: readonly string[];
  /** The routes of the unpublished files that have been found so far. */
  readonly unpublished = new Set<string>();
  /** How the address of a page with no permalink ends. */
  readonly extension: '/' | '.html';
  /** The site's full address, or an empty string if the config does not give one. */
  readonly url: string;
  /** Jekyll's `source` folder with a trailing slash, or an empty string if it is the top folder. */
  private readonly source: string;

  constructor(
    readonly folder: OldFolder,
    readonly leaveBehind: LeaveBehind,
  ) {
    const configFile = folder.find('_config.yml') ?? folder.find('_config.yaml');
    this.hasConfig = configFile !== undefined;
    this.config = mappingOf(this.yaml(configFile));
    this.scholar = mappingOf(this.config.scholar);
    this.source = routeOf(textOf(this.config.source), '/');
    this.extension = /^pretty$|\/$/.test(textOf(this.config.permalink)) ? '/' : '.html';
    const [url, base] = [textOf(this.config.url), textOf(this.config.baseurl)];
    const full = base.includes('://') ? base : url && `${url.replace(/\/+$/, '')}/${base.replace(/^\/+/, '')}`;
    this.url = full.replace(/^(?:(https?):\/+)?(.+?)\/*$/, (_, scheme = 'https', rest) => `${scheme}://${rest}/`);
    const { collections } = this.config;
    this.collections = Array.isArray(collections) ? textsOf(collections) : Object.keys(mappingOf(collections));
    const languages = textsOf(this.config.languages);
    const main = textOf(this.config.default_lang) || languages[0];
    this.otherLanguages = languages.filter((language) => language && language !== main);
    this.pages = this.below('').flatMap((route) => (this.isPublished(route) && this.page(route)) || []);
  }

  /** Looks for a file in each of `folders`, which are relative to Jekyll's `source`. Returns the first route found. */
  find(typed: string, folders: readonly string[] = ['']): string | undefined {
    return this.folder.find(
      typed,
      folders.map((name) => this.source + name),
    );
  }

  /** The routes of the files below a folder. Subfolders for other languages than the main one are left out. */
  below(name: string): string[] {
    return this.folder
      .below(this.source + name)
      .filter((route) => !this.otherLanguages.some((language) => `/${route}`.includes(`/${language}/`)));
  }

  /** A file's path relative to Jekyll's `source` folder. */
  pathOf(route: string): string {
    return route.slice(this.source.length);
  }

  /** The route of `_data/NAME.yml`, `.yaml` or `.json`. */
  dataFile(name: string): string | undefined {
    return ['yml', 'yaml', 'json'].map((extension) => this.find(`_data/${name}.${extension}`)).find(Boolean);
  }

  data(name: string): unknown {
    return this.yaml(this.dataFile(name));
  }

  private yaml(route: string | undefined, text = this.folder.text(route)): unknown {
    return looseYaml(text, (line) =>
      this.leaveBehind(`${route}:${line} is not valid YAML, so part of it may be missing`),
    );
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
      if (!isExcluded(this.config, this.pathOf(route), [name])) return this.page(route, collection) ?? [];
      this.unpublished.add(route);
      return [];
    });
  }

  /** A page's text, followed by that of the site's own layouts and includes that it uses. */
  withTemplates({ route, body, data }: OldPage): string {
    // Iterating over a Set also visits the items that are added during the loop, so nested includes are followed.
    const texts = new Set([body, this.layout(textOf(data.layout)) ?? '']);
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

  /** Returns undefined for a draft, or for a file with no front matter. */
  private page(route: string, type = 'pages'): OldPage | undefined {
    if (!PAGE_FILE.test(route)) return undefined;
    const { settings, body } = splitFrontMatter(this.folder.text(route));
    if (!settings) return undefined;
    // A `layout` from `defaults` says nothing about the page's content, and a `permalink` there is only a pattern.
    const { layout: _layout, permalink: _pattern, ...defaults } = defaultsFor(this.config, this.pathOf(route), type);
    const data = { ...defaults, ...mappingOf(this.yaml(route, settings)) };
    if (isDraft(data)) return void this.unpublished.add(route);
    const byName = `/${this.pathOf(route)}`.replace(PAGE_FILE, this.extension).replace(/\/index(?:\/|\.html)$/, '/');
    const address = posix.join('/', textOf(data.permalink) || byName).replace(/\/index\.html$/, '/');
    return { route, address, data, body: withoutComments(body).trim(), isHtml: /\.html?$/i.test(route) };
  }

  /**
   * Converts a link to a path from the site's root: `cv.pdf` on the page `/about/` gives `/about/cv.pdf`. Returns
   * undefined for a link to another site, and for a link such as `#top`. `from` is the address of the page that has the
   * link.
   */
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
    return !isExcluded(this.config, this.pathOf(route), ['_pages']);
  }
}
