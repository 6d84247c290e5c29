import { posix } from 'node:path';
import { isOff, isOn, withoutComments } from '../../../site/load/folders/front-matter.js';
import type { JekyllSite, OldPage } from './jekyll-site.js';
import { withoutLiquid } from './liquid.js';
import { dataOf, textOf, textsOf } from './loose-yaml.js';
import { plainText } from './plain-text.js';

/** What themes call the menu, as a setting or as a file in `_data/`. */
const MENU_NAMES = ['navigation', 'nav', 'menu', 'menus', 'navbar', 'navbar-links', 'nav_links', 'nav_items'];
const MENU_TEMPLATE = /(?:^|\/)_(?:includes|layouts)\/.*(?:nav|menu|header|masthead|sidebar|default)/;
const LINK = /<a\s[^>]*?href=(["'])(.*?)\1[^>]*>(.*?)<\/a/gs;
/** The files that describe a repository, and that a theme's author has given front matter. */
export const REPOSITORY_FILE = /(?:^|\/)(?:README|LICENSE|CHANGELOG|CONTRIBUTING|CODE_OF_CONDUCT|NOTICE)[^/]*$/;

type Link = readonly [address: string, label: string];

/** Without what two addresses of one page can differ in: `/talks/`, `talks.html` and `/talks/index.html` give `/talks`. */
export const bareAddress = (address: string): string => posix.join('/', address).replace(/(?:\/index)?\.html$|\/$/, '');

/** The pages in the old site's menu, in its order, each with its label there. That is empty where the title serves. */
export function oldMenu(site: JekyllSite): Map<OldPage, string> {
  const { config, pages } = site;
  const byAddress = new Map(pages.map((page) => [bareAddress(page.address), page]));
  const toPages = (links: readonly Link[]): [OldPage, string][] =>
    links.flatMap(([address, label]) => {
      const path = site.ownPath(address);
      const page = path && byAddress.get(bareAddress(path));
      return page ? [[page, label]] : [];
    });
  const own = ({ address, data }: OldPage): Link[] => [[address, ''], ...linksIn(data.children)];
  const rank = ({ data }: OldPage): number => Number(data.nav_order ?? data.order) || 0;
  const ordered = pages.toSorted((a, b) => rank(a) - rank(b));
  const templates = site.below('').flatMap((route) => (MENU_TEMPLATE.test(route) ? site.folder.text(route) : []));

  // The first of these that leads to a page is the menu.
  const places: Link[][] = [
    ordered.filter(({ data }) => isOn(data.nav) || isOn(data.menu)).flatMap(own),
    textsOf(config.header_pages).flatMap((name) => pages.filter(({ route }) => route === site.find(name)).flatMap(own)),
    ...MENU_NAMES.flatMap((name) => [config[name], site.data(name)]).map((menu) =>
      linksIn(dataOf(menu).main ?? dataOf(menu).header ?? menu),
    ),
    templates.some((text) => /\bin site\.(?:html_)?pages\b|= site\.pages\b/.test(text))
      ? []
      : templates.flatMap((text) => linksInTemplate(site, text)),
    // Jekyll's default theme lists every page that has a title.
    ordered.filter(({ data, route }) => data.title && !isOff(data.nav) && !REPOSITORY_FILE.test(route)).flatMap(own),
  ];
  return new Map(places.map(toPages).find((menu) => menu.some(([{ address }]) => address !== '/')));
}

/** The links in a menu's data: rows with a title and an address, or `label: address`, at any depth. */
function linksIn(menu: unknown): Link[] {
  if (Array.isArray(menu)) return menu.flatMap(linksIn);
  const row = dataOf(menu);
  const address = textOf(row.url ?? row.link ?? row.href ?? row.permalink ?? row.path);
  if (address) return [[address, textOf(row.title ?? row.name ?? row.label)], ...linksIn(row.children)];
  return Object.entries(row).flatMap(([label, value]) => (textOf(value) ? [[textOf(value), label]] : linksIn(value)));
}

function linksInTemplate(site: JekyllSite, template: string): Link[] {
  const filled = (text: string): string => withoutLiquid(text, { site });
  const links = withoutComments(template)
    .replace(/\{\{.*?\}\}/g, filled)
    .matchAll(LINK);
  return [...links].map(([, , address = '', label = '']) => [address, plainText(filled(label))]);
}
