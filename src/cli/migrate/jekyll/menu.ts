import { posix } from 'node:path';
import { isOff, isOn, withoutComments } from '../../../site/load/folders/front-matter.js';
import type { JekyllSite, OldPage } from './jekyll-site.js';
import { resolveLiquid } from './liquid.js';
import { mappingOf, textOf, textsOf } from './loose-yaml.js';
import { plainText } from './plain-text.js';

/** What themes call the menu, as a setting or as a file in `_data/`. */
const MENU_NAMES = ['navigation', 'nav', 'menu', 'menus', 'navbar', 'navbar-links', 'nav_links', 'nav_items'];
const MENU_TEMPLATE = /(?:^|\/)_(?:includes|layouts)\/.*(?:nav|menu|header|masthead|sidebar|default)/;
const LINK = /<a\s[^>]*?href=(["'])(.*?)\1[^>]*>(.*?)<\/a/gs;
/** Files such as README.md describe the repository. They are not the owner's pages, even if they have front matter. */
export const REPOSITORY_FILE = /(?:^|\/)(?:README|LICENSE|CHANGELOG|CONTRIBUTING|CODE_OF_CONDUCT|NOTICE)[^/]*$/;

type Link = readonly [address: string, label: string];

/** Normalizes an address for comparison: `/talks/`, `talks.html` and `/talks/index.html` all give `/talks`. */
export const bareAddress = (address: string): string => posix.join('/', address).replace(/(?:\/index)?\.html$|\/$/, '');

/**
 * The pages of the old site's menu in order, each with its label. The label is empty if the menu uses the page's title.
 */
export function oldMenu(site: JekyllSite): Map<OldPage, string> {
  const { config, pages } = site;
  const byAddress = new Map(pages.map((page) => [bareAddress(page.address), page]));
  const toPages = (links: readonly Link[]): [OldPage, string][] =>
    links.flatMap(([address, label]) => {
      const path = site.ownPath(address);
      const page = path && byAddress.get(bareAddress(path));
      return page ? [[page, label]] : [];
    });
  const linksOf = ({ address, data }: OldPage): Link[] => [[address, ''], ...linksIn(data.children)];
  const rank = ({ data }: OldPage): number => Number(data.nav_order ?? data.order) || 0;
  const ordered = pages.toSorted((a, b) => rank(a) - rank(b));
  const templates = site.below('').flatMap((route) => (MENU_TEMPLATE.test(route) ? site.folder.text(route) : []));

  // Themes define a menu in different ways. The first candidate that links to a page besides the front page is used.
  const candidates: Link[][] = [
    ordered.filter(({ data }) => isOn(data.nav) || isOn(data.menu)).flatMap(linksOf),
    textsOf(config.header_pages).flatMap((name) =>
      pages.filter(({ route }) => route === site.find(name)).flatMap(linksOf),
    ),
    ...MENU_NAMES.flatMap((name) => [config[name], site.data(name)]).map((menu) =>
      linksIn(mappingOf(menu).main ?? mappingOf(menu).header ?? menu),
    ),
    // A template that loops over all pages has only a part of its menu as fixed links, so it is not used.
    templates.some((text) => /\bin site\.(?:html_)?pages\b|= site\.pages\b/.test(text))
      ? []
      : templates.flatMap((text) => linksInTemplate(site, text)),
    // Jekyll's default theme lists every page that has a title.
    ordered
      .filter(({ data, route }) => data.title && !isOff(data.nav) && !REPOSITORY_FILE.test(route))
      .flatMap(linksOf),
  ];
  return new Map(candidates.map(toPages).find((menu) => menu.some(([{ address }]) => address !== '/')));
}

/** Finds the links in a menu's YAML at any depth. A link is a row with a title and an address, or `label: address`. */
function linksIn(menu: unknown): Link[] {
  if (Array.isArray(menu)) return menu.flatMap(linksIn);
  const row = mappingOf(menu);
  const address = textOf(row.url ?? row.link ?? row.href ?? row.permalink ?? row.path);
  if (address) return [[address, textOf(row.title ?? row.name ?? row.label)], ...linksIn(row.children)];
  return Object.entries(row).flatMap(([label, value]) => (textOf(value) ? [[textOf(value), label]] : linksIn(value)));
}

function linksInTemplate(site: JekyllSite, template: string): Link[] {
  const filled = (text: string): string => resolveLiquid(text, { site });
  const links = withoutComments(template)
    .replace(/\{\{.*?\}\}/g, filled)
    .matchAll(LINK);
  return [...links].map(([, , address = '', label = '']) => [address, plainText(filled(label))]);
}
