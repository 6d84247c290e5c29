import { memoize } from '../../core/base/lazy.js';
import { siteLink } from '../../core/base/site-links.js';
import { fold } from '../../core/text/fold.js';
import { encodePath } from '../../core/text/url.js';
import type { Language } from '../../core/words/language.js';
import { imageTags } from './entry/entry-head.js';
import type { Frame, MenuItem, PagePlace } from './page-data.js';
import type { SiteMenu, SiteView } from './template-data.js';
import { html, type Templates } from './templates.js';

export const menuView = (menu: readonly MenuItem[], current?: string): SiteMenu =>
  menu.map((item) => ({
    ...item,
    href: item.ownLink ?? siteLink(encodePath(item.path)),
    isCurrent: item.path === current,
  }));

const isListInFront = ({ path, ownLink }: MenuItem): boolean => path === '' && !ownLink;

/** Renders our own layout around the content of a page. */
export class Layout {
  private readonly siteIn = memoize((section: string | undefined) => this.siteView(section));

  constructor(
    private readonly frame: Frame,
    private readonly templates: Templates,
    private readonly language: Language,
    /** Renders the tags for the style sheets and the script. */
    private readonly assetTags: () => string,
  ) {}

  render(place: PagePlace, content: string, head = '', hasList = false): string {
    const { path, title, section = path, root, description, sharedImage, canonical } = place;
    const { url, menu, search, isHomepage, languages } = this.frame;
    const site = this.siteIn(menu.some((item) => item.path === section) ? section : undefined);
    const page = {
      title,
      isHome: path === '',
      canonical: canonical ?? (url && !root ? url + path : undefined),
      languages: languages?.alternatesOf(place),
      head: html(head),
      hasList,
      description: description ?? site.description,
      imageTags: sharedImage ? html(imageTags(sharedImage)) : site.imageTags,
      // A list page without a profile has the search box at its top, so its header needs no link to the search.
      search:
        search === undefined || (section === search && !isHomepage) ? undefined : siteLink(`${search}#bib-search`),
    };
    return this.templates.render('layout', { site, page, assets: html(this.assetTags()), content: html(content) });
  }

  private siteView(section: string | undefined): SiteView {
    const { frame, language } = this;
    const { publications, all, browse } = language.words;
    // If the site's title contains the word "Publications", the menu item says "All", so that the word is not repeated.
    const menu = menuView(frame.menu, section).map((item) =>
      item.label === publications && !item.ownLink && fold(frame.title).includes(fold(publications))
        ? { ...item, label: all }
        : item,
    );
    // The header has a single item, "Browse", for all facets. The facets are listed only on the browse pages.
    const browsing = menu.filter(({ isBrowsing }) => isBrowsing);
    const isBrowsed = browsing.some(({ isCurrent }) => isCurrent);
    const toList = { href: siteLink('#bib-publications'), isCurrent: false };
    return {
      title: frame.title,
      description: frame.description,
      language: language.tag,
      direction: language.direction,
      root: siteLink(''),
      base: siteLink(frame.base),
      icon: siteLink(frame.icon),
      logo: frame.logo,
      imageTags: html(imageTags(frame.image)),
      hasSwitch: frame.hasSwitch,
      credit: frame.services.length ? language.say('dataFrom', frame.services.join(', ')) : undefined,
      hasFeed: frame.hasFeed,
      menu,
      sidebar: frame.sidebar,
      footer: menuView(frame.footer),
      isListInFront: frame.menu.some(isListInFront),
      mainMenu: menu
        .filter((item) => !browsing.includes(item, 1))
        .map((item) => (item.isBrowsing ? { ...item, label: browse, isCurrent: isBrowsed } : item))
        .map((item) => (frame.isHomepage && isListInFront(item) ? { ...item, ...toList } : item)),
      browseMenu: isBrowsed ? browsing : [],
    };
  }
}
