import { once } from '../base/lazy.js';
import { rootFrom, siteLink, withRoot } from '../base/site-links.js';
import type { Language } from '../words/language.js';
import type { EntryPageRenderer } from './entry-page.js';
import type { ListRenderer } from './list-renderer.js';
import { markdownToHtml } from './markdown.js';
import type { Frame, ListPageData, PageData, PagePlace } from './page-data.js';
import { html, type Templates } from './templates.js';

interface Needs {
  templates: Templates;
  lists: ListRenderer;
  entries: EntryPageRenderer;
  language: Language;
  frame: Frame;
}

/** Turns the data of a page into HTML. */
export class PageRenderer {
  constructor(private readonly needs: Needs) {}

  /** A whole page in our own layout, with its links complete. */
  document(place: PagePlace, data: PageData): string {
    const body = this.body(data);
    return data.kind === 'redirect'
      ? withRoot(body, rootFrom(place.path))
      : this.inLayout(place, body, this.head(data));
  }

  /** The same for a page whose content the user wrote. */
  prose(place: PagePlace, content: string): string {
    const title = /<h1[\s>]/.test(content) ? '' : place.title;
    return this.inLayout(place, this.needs.templates.render('markdown-page', { title, content: html(content) }), '');
  }

  /** The content, for our layout or a host's. */
  body(data: PageData): string {
    const { templates, entries, language } = this.needs;
    if (data.kind === 'redirect') return templates.render('redirect', { ...data, language: language.tag });
    return data.kind === 'entry' ? entries.body(data) : this.listPage(data);
  }

  /** Tags for the head, beyond those of every page. */
  head(data: PageData): string {
    return data.kind === 'entry' ? this.needs.entries.head(data) : '';
  }

  /** The style sheets and the script, which any page with one of our pieces needs. */
  readonly assetTags = once(() => {
    const { stylesheets, base } = this.needs.frame;
    return this.needs.templates.render('assets', { stylesheets, script: siteLink(`${base}bibsite.js`) });
  });

  /** A template whose data has the template's own name. Nothing if there is no data. */
  piece(name: 'chart' | 'menu' | 'profile' | 'search', view: object | undefined): string {
    return view ? this.needs.templates.render(name, { [name]: view }) : '';
  }

  private listPage({ heading, count, profile, chart, search, menu, pager, lists = [] }: ListPageData): string {
    const { templates, language } = this.needs;
    const explained = new Set<string>();
    const intro = html(profile?.intro ? markdownToHtml(profile.intro) : '');
    return templates.render('list-page', {
      heading,
      pager,
      count: count === undefined ? undefined : language.say('count', count),
      profile: html(this.piece('profile', profile && { ...profile, intro })),
      aside: html(this.piece('chart', chart)),
      search: html(this.piece('search', search)),
      menu: html(this.piece('menu', menu)),
      lists: html(lists.map(({ list, ...place }) => this.needs.lists.render(list, { ...place, explained })).join('')),
    });
  }

  private inLayout({ path, title, section = path }: PagePlace, body: string, head: string): string {
    const { templates, language, frame } = this.needs;
    const site = {
      title: frame.title,
      description: frame.description,
      language: language.tag,
      root: siteLink(''),
      base: siteLink(frame.base),
      hasFeed: frame.hasFeed,
      menu: frame.menu.map((item) => ({
        label: item.label,
        href: siteLink(item.path),
        isCurrent: item.path === section,
      })),
    };
    const page = { title, isHome: path === '', canonical: frame.url && frame.url + path, head: html(head) };
    const markup = templates.render('layout', { site, page, assets: html(this.assetTags()), content: html(body) });
    return withRoot(markup, rootFrom(path));
  }
}
