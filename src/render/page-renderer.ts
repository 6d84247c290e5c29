import { once } from '../base/lazy.js';
import { rootFrom, siteLink, withRoot } from '../base/site-links.js';
import { scriptJson } from '../text/escape.js';
import type { Language } from '../words/language.js';
import type { EntryPageRenderer } from './entry/entry-page.js';
import { NEWS_PATH, type NewsRenderer } from './home/news.js';
import { LateParts } from './late-parts.js';
import { Layout, menuView } from './layout.js';
import type { ListRenderer } from './list-renderer.js';
import { markdownToHtml, withSiteLinks } from './markdown.js';
import type { Frame, ListData, ListPageData, PageData, PagePlace } from './page-data.js';
import { html, type Templates } from './templates.js';

interface Needs {
  templates: Templates;
  lists: ListRenderer;
  entries: EntryPageRenderer;
  news: NewsRenderer;
  language: Language;
  frame: Frame;
}

/** Turns the data of a page into HTML. */
export class PageRenderer {
  private readonly layout: Layout;

  constructor(private readonly needs: Needs) {
    this.layout = new Layout(needs.frame, needs.templates, needs.language);
  }

  /** A whole page in our own layout, with its links complete. */
  document(place: PagePlace, data: PageData): Buffer {
    const late = new LateParts();
    const body = this.body(data, late);
    const whole = data.kind === 'redirect' ? body : this.framed(place, body, this.head(data));
    return late.bytesOf(whole, place.root ?? rootFrom(place.path));
  }

  /** The same for a page whose content the user wrote. */
  written(place: PagePlace, content: string): string {
    return withRoot(
      this.framed(place, this.prose(/<h1[\s>]/.test(content) ? '' : place.title, content), ''),
      rootFrom(place.path),
    );
  }

  /** The content, for our layout or a host's. */
  body(data: PageData, late?: LateParts): string {
    const { templates, entries, news, language } = this.needs;
    switch (data.kind) {
      case 'entry':
        return entries.body(data);
      case 'list':
        return this.listPage(data, late);
      case 'news':
        return this.prose(data.heading, news.render(data.items, false));
      case 'prose':
        return this.prose(data.heading, templates.render(data.template, data.view));
      case 'redirect':
        return templates.render('redirect', { ...data, language: language.tag });
    }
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

  private prose(title: string, content: string): string {
    return this.needs.templates.render('markdown-page', { title, content: html(content) });
  }

  private listPage(data: ListPageData, late: LateParts | undefined): string {
    const { heading, count, profile, home, person, chart, search, menu, pager, lists = [] } = data;
    const { templates, language, frame } = this.needs;
    const explained = new Set<string>();
    const render = ({ list, rows, idPrefix }: ListData): string =>
      this.needs.lists.render(list, { rows, idPrefix, explained, late });
    const selected = data.selected ? render(data.selected) : '';
    const others = lists.map(render).join('');
    const intro = html(profile?.intro ? withSiteLinks(markdownToHtml(profile.intro)) : '');
    const body = templates.render('list-page', {
      heading,
      pager,
      count: count === undefined || (profile && !count) ? undefined : language.say('count', count),
      profile: html(this.piece('profile', profile && { ...profile, intro })),
      home:
        home &&
        html(
          templates.render('home', {
            news: html(this.needs.news.render(home.news, true)),
            allNews: siteLink(NEWS_PATH),
            members: home.members,
          }),
        ),
      browse: home && menuView(frame.menu.filter(({ isBrowsing }) => isBrowsing)),
      aside: html(this.piece('chart', chart)),
      search: html(this.piece('search', search)),
      menu: html(this.piece('menu', menu)),
      selected: html(selected),
      otherLists: html(others),
      lists: html(selected + others),
    });
    return person ? `${body}<script type="application/ld+json">${scriptJson(person)}</script>\n` : body;
  }

  private framed(place: PagePlace, content: string, head: string): string {
    return this.layout.render(place, content, head, this.assetTags());
  }
}
