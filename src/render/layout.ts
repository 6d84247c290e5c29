import { siteLink } from '../base/site-links.js';
import type { Language } from '../words/language.js';
import type { Frame, MenuItem, PagePlace } from './page-data.js';
import { html, type Templates } from './templates.js';
/** Puts content into our own layout. */
export function inLayout(
  place: PagePlace,
  { content, head, assets }: Record<'content' | 'head' | 'assets', string>,
  frame: Frame,
  templates: Templates,
  language: Language,
): string {
  const { path, title, section = path } = place;
  const isHome = path === '';
  const menu = menuView(frame.menu, section);
  const browsing = frame.isHomepage ? menu.filter(({ isBrowsing }) => isBrowsing) : [];
  const site = {
    title: frame.title,
    description: frame.description,
    language: language.tag,
    direction: language.direction,
    root: siteLink(''),
    base: siteLink(frame.base),
    icon: siteLink(frame.icon),
    credit: frame.services.length ? language.say('dataFrom', frame.services.join(', ')) : undefined,
    hasFeed: frame.hasFeed,
    menu,
    // A homepage keeps the ways to browse out of its header, and shows them where the visitor is browsing.
    mainMenu: menu
      .filter((item) => !browsing.includes(item))
      .map((item) =>
        frame.isHomepage && item.path === ''
          ? { ...item, href: siteLink('#bib-publications'), isCurrent: false }
          : item,
      ),
    browseMenu: browsing.some(({ isCurrent }) => isCurrent) ? browsing : [],
  };
  const page = { title, isHome, canonical: frame.url && !place.root ? frame.url + path : undefined, head: html(head) };
  return templates.render('layout', { site, page, assets: html(assets), content: html(content) });
}

export const menuView = (
  menu: readonly MenuItem[],
  current?: string,
): (MenuItem & { href: string; isCurrent: boolean })[] =>
  menu.map((item) => ({ ...item, href: siteLink(item.path), isCurrent: item.path === current }));
