import type { JekyllSite, OldPage } from './jekyll/jekyll-site.js';
import { textOf } from './jekyll/loose-yaml.js';
import { bareAddress, REPOSITORY_FILE } from './jekyll/menu.js';
import { isPlaceholder } from './placeholders.js';

/** Settings for what a page would load from another host. */
const EMBEDS = /^(?:google_analytics|cronitor_analytics|pirsch_analytics|openpanel_analytics)$/;

interface Leftovers {
  lines: string[];
  /** How many pages, posts and the like the owner wrote that the new site lacks. */
  lostPages: number;
}

/** What the new site has of the old one. */
interface Brought {
  /** The old files whose content came, or that have a line of their own in the list. */
  routes: ReadonlySet<string>;
  /** The addresses that still lead somewhere, if only by a redirect. */
  addresses: readonly string[];
  memberPages: readonly string[];
}

/** Texts and documents, as opposed to a theme's code and pictures. */
const CONTENT_FILE = /\.(?:r?md|markdown|html?|qmd|adoc|ipynb|pdf|docx?|pptx?|xlsx?|zip|mp[34])$/i;
const THEME_FILE = /(?:^|\/)(?:_(?:layouts|includes|sass|plugins)\/|404\.)/;

/**
 * The parts of a site that bibsite has no place for. Every text and document counts as left behind unless it is known
 * to have come, so a folder that we do not know is named too.
 */
export function leftovers(site: JekyllSite, brought: Brought, links: ReadonlySet<string>): Leftovers {
  const { config, folder } = site;
  const alive = new Set(brought.addresses.map(bareAddress));
  const isGone = (address: string): boolean => !alive.has(bareAddress(address));
  const isLeft = ({ route, address }: OldPage): boolean =>
    !brought.routes.has(route) && !brought.memberPages.includes(address);
  const isBareFront = ({ address, body }: OldPage): boolean => address === '/' && !body;
  const pages = site.pages.filter((page) => isLeft(page) && !isBareFront(page) && !THEME_FILE.test(page.route));
  const collected = ['posts', ...site.collections]
    .filter((name) => name !== 'news' && name !== 'pages')
    .flatMap((name) => site.documents(name));
  const documents = collected.filter(isLeft);
  const known = new Set([
    ...brought.routes,
    ...site.keptBack,
    ...[...site.pages, ...collected].map(({ route }) => route),
  ]);
  const others = folder
    .below('')
    .filter(
      (route) =>
        CONTENT_FILE.test(route) && !known.has(route) && !THEME_FILE.test(route) && !REPOSITORY_FILE.test(route),
    );
  const otherPosts = others.filter((route) => /(?:^|\/)_posts\//.test(route));
  const embeds = Object.keys(config).filter((name) => EMBEDS.test(name) && /^(?!.*XXX)./.test(textOf(config[name])));
  const rows: [what: string, names: readonly string[]][] = [
    [
      'pages (Markdown files in pages/ can take their place)',
      pages.map(({ address, route }) => (isGone(address) ? address : `${address} (the text of ${route})`)),
    ],
    ['posts and collections', documents.map(({ route }) => route)],
    ['languages other than the main one', site.otherLanguages],
    ['other texts and documents', others],
    ['drafts, and what Jekyll did not publish', [...site.keptBack]],
    ['what the introduction, news and pages link to', [...links].filter(isGone)],
    ['links to folders, or to files outside the old site', folder.refused],
    ['analytics (pages load nothing from another host)', embeds],
    ['the domain (on GitHub, enter it under Settings > Pages)', folder.text(site.find('CNAME')).match(/\S+/g) ?? []],
  ];
  const isOwn = ({ data, body }: OldPage): boolean => !isPlaceholder(textOf(data.title)) && !isPlaceholder(body);
  // A page with a loop only lists posts or a collection, which are counted by themselves.
  const isWritten = ({ body }: OldPage): boolean => body !== '' && !/\{%-?\s*for\b/.test(body);
  return {
    lines: rows.flatMap(([what, names]) => (names.length ? `${what}: ${[...new Set(names)].join(', ')}` : [])),
    lostPages: [...pages.filter(isWritten), ...documents].filter(isOwn).length + otherPosts.length,
  };
}
