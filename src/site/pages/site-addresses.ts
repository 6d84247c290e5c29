import { shortHash } from '../../core/base/hash.js';
import { memoize } from '../../core/base/lazy.js';
import { extensionOf, stemOf } from '../../core/base/paths.js';
import { siteLink, withRoot } from '../../core/base/site-links.js';
import type { Facets } from '../../core/list/facets.js';
import { FACETS } from '../../core/list/facets.js';
import { entryPathOf } from '../../core/model/entry-path.js';
import type { Publication } from '../../core/model/publication.js';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { optionOf } from '../../core/options/schema.js';
import { fold } from '../../core/text/fold.js';
import { groupSlug, slugOf } from '../../core/text/slug.js';
import { siteRootOf } from '../../core/text/url.js';
import type { LocalFile } from '../load/links/site-folders.js';
import type { Addresses, Picture } from '../render/addresses.js';
import { ENTRY_FILE_NAMES } from '../render/entry/citation-files.js';

const OUR_NAMES = new Set(['index.html', ...ENTRY_FILE_NAMES]);

/** The folder of the browse pages, search and assets. */
export const baseOf = (options: Pick<Options, 'base'>, isStandalone = false): string =>
  isStandalone
    ? ''
    : optionOf(options, 'base')
        .replace(/^\//, '')
        .replace(/(?<=[^/])$/, '/');

/** The start of the paths of the files beside a page: `pub/a/` gives `pub/a/`, and `pub/a.html` gives `pub/a-`. */
export const besidePage = (path: string): string => path.replace(/\.html$/, '-');

/**
 * Gives each page and file of a site its path. On a site with several languages, each language has its own instance.
 * The paths of pages then start at the language's `folder`, and the paths of attachments and pictures start at the
 * site's root.
 */
export class SiteAddresses implements Addresses {
  readonly base: string;
  readonly searchFolder: string;
  /** Such as `en/`. Empty for the first language, which is at the site's root. */
  readonly folder: string;
  /** The folders of all languages but the first. */
  readonly languageFolders: readonly string[];
  readonly pictures: Map<string, Picture>;
  /** The attachments that pages link to. The key is the path in the site, and the value is the file to copy there. */
  readonly copies: Map<string, string>;
  /** The paths of the browse pages that exist, such as `year/2020/`. */
  private readonly groupPaths = new Set<string>();
  private readonly paths = new Map<Publication, string>();
  private readonly slugs = memoize(groupSlug);
  private readonly groupLinks = memoize((by: string) =>
    memoize((id: string) => (this.groupPaths.has(this.groupPath(by, id)) ? siteLink(this.groupPath(by, id)) : '')),
  );
  private readonly taken: Set<string>;
  private readonly pattern: string;
  private readonly url: string | undefined;

  constructor(
    publications: readonly Publication[],
    facets: Facets,
    options: Pick<Options, 'base' | 'entryPages' | 'entryPath' | 'url' | 'language' | 'languages'>,
    isStandalone: boolean,
    firstLanguage?: SiteAddresses,
  ) {
    this.folder = firstLanguage ? `${options.language}/` : '';
    this.languageFolders = asList(isStandalone ? options.languages : [])
      .slice(1)
      .map((tag) => `${tag}/`);
    this.taken = new Set(this.languageFolders.map((folder) => folder.toLowerCase()));
    this.pictures = firstLanguage?.pictures ?? new Map();
    this.copies = firstLanguage?.copies ?? new Map();
    this.base = baseOf(options, isStandalone);
    this.searchFolder = `${this.base}pagefind/`;
    this.pattern = optionOf(options, 'entryPath');
    this.url = options.url && new URL(siteRootOf(options.url)).href;
    for (const facet of FACETS) for (const { id } of facets[facet]) this.groupPaths.add(this.groupPath(facet, id));
    for (const publication of options.entryPages === false ? [] : publications) {
      let path = this.claim(publication.id, publication, publication.doi);
      for (let attempt = 1; !path; attempt++)
        path = this.claim(`${publication.id}-${shortHash(publication.id + attempt)}`, publication);
      this.paths.set(publication, path);
    }
  }

  /**
   * Reserves the path for a key. Returns undefined if the path is taken. Letter case is ignored, as on macOS and
   * Windows.
   */
  claim(key: string, { date }: Publication, doi?: string): string | undefined {
    const path = entryPathOf(this.pattern, { key, doi, date });
    return this.taken.size < this.taken.add(path.toLowerCase()).size ? path : undefined;
  }

  pathOf(publication: Publication): string | undefined {
    return this.paths.get(publication);
  }

  /** The path of a file in the same folder as the entry's page, which is where Google Scholar wants the PDF. */
  beside(publication: Publication, name: string): string {
    const page = this.paths.get(publication) ?? `${this.base}files/${slugOf(publication.id)}/`;
    return besidePage(page) + name;
  }

  /** The path of an attachment in the site. If another file has that name, a hash is added to the name. */
  filePath(publication: Publication, file: LocalFile): string {
    const extension = extensionOf(file.route)
      .toLowerCase()
      .replace(/[^.\w]/g, '');
    const stem = stemOf(file.route);
    const safeStem = /^[\w][\w.-]{0,100}$/.test(stem)
      ? stem
      : (fold(stem)
          .match(/[a-z\d]+/g)
          ?.join('-')
          .slice(0, 100) ?? 'file');
    const path = this.beside(publication, safeStem + extension);
    const isTaken =
      OUR_NAMES.has((safeStem + extension).toLowerCase()) || (this.copies.get(path) ?? file.path) !== file.path;
    return isTaken ? this.beside(publication, `${safeStem}-${shortHash(file.route)}${extension}`) : path;
  }

  groupPath(by: string, id: string): string {
    return `${this.base}${by}/${this.slugs(id || 'undated')}/`;
  }

  /** The full address of a page in this language. Undefined without the option `url`. */
  absolute(path: string): string | undefined {
    return this.absoluteAtRoot(this.folder + path);
  }

  /** The full address of a path that starts at the site's root in every language, such as that of an attachment. */
  absoluteAtRoot(path: string): string | undefined {
    return this.url && this.url + path;
  }

  /** A link to a path that starts at the site's root in every language. */
  linkAtRoot(path: string): string {
    return siteLink((this.folder && '../') + path);
  }

  page(publication: Publication): string | undefined {
    const path = this.paths.get(publication);
    return path && siteLink(path);
  }

  pageUrl(publication: Publication): string | undefined {
    const path = this.paths.get(publication);
    return path && this.absolute(path);
  }

  publish(publication: Publication, file: LocalFile): string {
    const path = this.filePath(publication, file);
    this.copies.set(path, file.path);
    return this.linkAtRoot(path);
  }

  picture(file: LocalFile): Picture | undefined {
    const picture = this.pictures.get(file.path);
    return picture && { ...picture, src: withRoot(picture.src, this.linkAtRoot('')) };
  }

  group(by: string, id: string): string | undefined {
    return this.groupLinks(by)(id) || undefined;
  }
}
