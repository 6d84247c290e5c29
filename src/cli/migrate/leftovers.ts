import type { JekyllSite, OldPage } from './jekyll/jekyll-site.js';
import { textOf } from './jekyll/loose-yaml.js';
import { bareAddress, REPOSITORY_FILE } from './jekyll/menu.js';
import { isSampleText } from './sample-text.js';

/** The settings that switch on an analytics script. */
const ANALYTICS_SETTING = /^(?:google_analytics|cronitor_analytics|pirsch_analytics|openpanel_analytics)$/;

interface Leftovers {
  lines: string[];
  /** The number of pages, posts and other documents that the owner wrote and that are missing from the new site. */
  lostPages: number;
}

/** The parts of the old site that are in the new site. */
interface MigratedContent {
  /**
   * The paths of the old files that were copied or converted, or that already have their own line in left-behind.txt.
   */
  routes: ReadonlySet<string>;
  /** The old addresses that still work, directly or through a redirect. */
  addresses: readonly string[];
  /** The old addresses of the pages of lab members. */
  memberPages: readonly string[];
}

/** Matches the names of texts and documents, but not those of a theme's code and pictures. */
const CONTENT_FILE = /\.(?:r?md|markdown|html?|qmd|adoc|ipynb|pdf|docx?|pptx?|xlsx?|zip|mp[34])$/i;
const THEME_FILE = /(?:^|\/)(?:_(?:layouts|includes|sass|plugins)\/|404\.)/;

/**
 * Lists the parts of the old site that are not in the new site. Every text and document is listed unless it is known to
 * have been copied, so files in unfamiliar folders are listed too. `links` are the old addresses that the copied texts
 * link to.
 */
export function leftovers(site: JekyllSite, migrated: MigratedContent, links: ReadonlySet<string>): Leftovers {
  const { config, folder } = site;
  const working = new Set(migrated.addresses.map(bareAddress));
  const isGone = (address: string): boolean => !working.has(bareAddress(address));
  const isLeft = ({ route, address }: OldPage): boolean =>
    !migrated.routes.has(route) && !migrated.memberPages.includes(address);
  const isBareFront = ({ address, body }: OldPage): boolean => address === '/' && !body;
  const pages = site.pages.filter((page) => isLeft(page) && !isBareFront(page) && !THEME_FILE.test(page.route));
  const collected = ['posts', ...site.collections]
    .filter((name) => name !== 'news' && name !== 'pages')
    .flatMap((name) => site.documents(name));
  const documents = collected.filter(isLeft);
  const known = new Set([
    ...migrated.routes,
    ...site.unpublished,
    ...[...site.pages, ...collected].map(({ route }) => route),
  ]);
  const others = folder
    .below('')
    .filter(
      (route) =>
        CONTENT_FILE.test(route) && !known.has(route) && !THEME_FILE.test(route) && !REPOSITORY_FILE.test(route),
    );
  const otherPosts = others.filter((route) => /(?:^|\/)_posts\//.test(route));
  // A sample id such as `G-XXXXXXXXXX` does not count.
  const analytics = Object.keys(config).filter(
    (name) => ANALYTICS_SETTING.test(name) && /^(?!.*XXX)./.test(textOf(config[name])),
  );
  const rows: [what: string, names: readonly string[]][] = [
    [
      'pages (you can rewrite them as Markdown files in pages/)',
      pages.map(({ address, route }) => (isGone(address) ? address : `${address} (the text of ${route})`)),
    ],
    ['posts and collections', documents.map(({ route }) => route)],
    ['languages other than the main one', site.otherLanguages],
    ['other texts and documents', others],
    ['drafts, and other files that Jekyll did not publish', [...site.unpublished]],
    ['what the introduction, news and pages link to', [...links].filter(isGone)],
    ['symbolic links to folders, or to files outside the old site', folder.refused],
    ['analytics (bibsite loads no scripts from other sites)', analytics],
    ['the domain (on GitHub, enter it under Settings > Pages)', folder.text(site.find('CNAME')).match(/\S+/g) ?? []],
  ];
  const isOwn = ({ data, body }: OldPage): boolean => !isSampleText(textOf(data.title)) && !isSampleText(body);
  // A page with a Liquid loop only lists posts or a collection, and those documents are counted separately.
  const isWritten = ({ body }: OldPage): boolean => body !== '' && !/\{%-?\s*for\b/.test(body);
  return {
    lines: rows.flatMap(([what, names]) => (names.length ? `${what}: ${[...new Set(names)].join(', ')}` : [])),
    lostPages: [...pages.filter(isWritten), ...documents].filter(isOwn).length + otherPosts.length,
  };
}
