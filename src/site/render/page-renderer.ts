import { once } from '../../core/base/lazy.js';
import { rootFrom, siteLink, withRoot } from '../../core/base/site-links.js';
import { escapeHtml, scriptJson } from '../../core/text/escape.js';
import { encodePath } from '../../core/text/url.js';
import { entryHead } from './entry/entry-head.js';
import { EntryPageRenderer } from './entry/entry-page.js';
import { NEWS_PATH, renderNews } from './home/news.js';
import { Layout, menuView } from './layout.js';
import { ListRenderer } from './list-renderer.js';
import { markdownToHtml, withPageLinks, withScrollingTables, withSiteLinks } from './markdown.js';
import type {
  Frame,
  FrontPageData,
  HomeData,
  ListData,
  ListPageData,
  PageData,
  PagePlace,
  WrittenPage,
} from './page-data.js';
import type { Rendering } from './rendering.js';
import type { Html, TemplateData, WidgetViews } from './template-data.js';
import { html } from './templates.js';
import { inLanguage, otherLanguageOf, untranslatedIn } from './untranslated.js';

const withPerson = (body: string, person: object | undefined): string =>
  person ? `${body}<script type="application/ld+json">${scriptJson(person)}</script>\n` : body;

/** Turns the data of a page into HTML. */
export class PageRenderer {
  private readonly layout: Layout;

  readonly lists: ListRenderer;
  private readonly entries: EntryPageRenderer;

  constructor(
    readonly rendering: Rendering,
    private readonly frame: Frame,
    /** The HTML of the user's news items, by file. */
    private readonly news: ReadonlyMap<string, string>,
  ) {
    this.layout = new Layout(frame, rendering.templates, rendering.language, this.assetTags);
    this.lists = new ListRenderer(rendering);
    this.entries = new EntryPageRenderer(rendering);
  }

  /** A whole page in our own layout, with its links complete. */
  document(place: PagePlace, data: PageData): string {
    const body = this.body(data);
    const hasList = data.kind === 'list' && Boolean(data.lists?.length);
    const whole = data.kind === 'redirect' ? body : this.layout.render(place, body, this.head(data), hasList);
    return this.withLinks(whole, place);
  }

  /** A whole page that the user wrote, in our own layout. `text` is the HTML of the page's Markdown. */
  written(page: WrittenPage, text: string): string {
    const { cards, topic } = page;
    const content =
      withScrollingTables(text) +
      this.widget('cards', cards.length ? cards : undefined) +
      (topic ? this.lists.render(topic, topic) : '');
    const language = otherLanguageOf(page, this.rendering.language);
    const body = page.front
      ? this.frontPage(page.front(), inLanguage(content, language))
      : this.prose(/<h1[\s>]/.test(content) ? '' : page.title, content, language);
    const canonical = this.frame.url && this.frame.url + encodePath(page.path);
    return this.withLinks(this.layout.render({ ...page, canonical }, body), page);
  }

  private withLinks(markup: string, { path, root = rootFrom(path) }: PagePlace): string {
    return withRoot(this.frame.languages?.withSharedFiles(markup) ?? markup, root);
  }

  /** The content of a page, for our layout or for a host's layout. */
  body(data: PageData): string {
    const { templates, language } = this.rendering;
    switch (data.kind) {
      case 'entry':
        return this.entries.body(data);
      case 'list':
        return this.listPage(data);
      case 'front':
        return this.frontPage(data);
      case 'news':
        return this.prose(data.heading, renderNews(data.items, false, this.news, this.rendering));
      case 'prose':
        return this.prose(data.heading, templates.render(data.template, { ...data.view, markdown: this.markdown }));
      case 'redirect':
        return templates.render('redirect', { ...data, language: language.tag });
    }
  }

  /** The tags that this page adds to the `<head>`. */
  head(data: PageData): string {
    return data.kind === 'entry' ? entryHead(data, this.rendering, this.frame.image) : '';
  }

  /** The tags for the style sheets and the script. Every page with one of our shortcodes needs them too. */
  readonly assetTags = once(() => {
    const { stylesheets, base } = this.frame;
    return this.rendering.templates.render('assets', { stylesheets, script: siteLink(`${base}bibsite.js`) });
  });

  /**
   * Renders a template whose data has the template's own name, such as `chart` in chart.njk. Empty if there is no data.
   */
  widget<Name extends keyof WidgetViews>(name: Name, view: WidgetViews[Name] | undefined): string {
    // TypeScript gives a computed key the type `string`.
    return view ? this.rendering.templates.render(name, { [name]: view } as unknown as TemplateData[Name]) : '';
  }

  /** Renders Markdown that the owner wrote in the config. */
  private readonly markdown = (text = ''): Html | undefined => {
    const { lookups, options } = this.rendering;
    const markup = text && withPageLinks(withSiteLinks(markdownToHtml(text, lookups.math)), this.frame.writtenPath);
    return html(inLanguage(markup, untranslatedIn(options)(text)));
  };

  private prose(title: string, content: string, language?: string): string {
    return this.rendering.templates.render('markdown-page', { title, content: html(content), language });
  }

  /** The profile, and the news and lab members below it. */
  private homeParts({ profile, home }: HomeData): Record<'profile' | 'home', Html | undefined> {
    const news = home && html(renderNews(home.news, true, this.news, this.rendering));
    return {
      profile: html(this.widget('profile', profile && { ...profile, intro: this.markdown(profile.intro) })),
      home: home && html(this.rendering.templates.render('home', { ...home, news, allNews: siteLink(NEWS_PATH) })),
    };
  }

  /** `content` is the HTML of `pages/index.md`. */
  private frontPage(data: FrontPageData, content = ''): string {
    const { profile, selected, person, listPath } = data;
    // The profile has the page's `<h1>`, so a heading that repeats the name is removed, and any other `<h1>` becomes
    // `<h2>`.
    const text = content.replace(`<h1>${escapeHtml(profile?.name ?? '')}</h1>`, '').replace(/(?<=<\/?h)1\b/g, '2');
    const body = this.rendering.templates.render('front-page', {
      ...this.homeParts(data),
      content: html(text.trim()),
      selected: selected && html(this.lists.render(selected, selected)),
      allPublications: siteLink(listPath),
    });
    return withPerson(body, person);
  }

  private listPage(data: ListPageData): string {
    const { heading, count, profile, home, person, chart, search, menu, pager, summary, browsing, lists = [] } = data;
    const jumps = data.jumps?.length ? data.jumps : undefined;
    const { templates } = this.rendering;
    const explained = new Set<string>();
    const render = (list: ListData): string =>
      this.lists.render(list, { idPrefix: list.idPrefix, explained, browsing, hasJumps: Boolean(jumps) });
    const selected = data.selected ? render(data.selected) : '';
    const others = lists.map(render).join('');
    const body = templates.render('list-page', {
      heading,
      pager,
      count: profile && !count ? undefined : data.counts,
      searchPage: this.frame.search === undefined ? undefined : siteLink(this.frame.search),
      ...this.homeParts(data),
      browse: home && menuView(this.frame.menu.filter(({ isBrowsing }) => isBrowsing)),
      aside: html(this.widget('chart', chart)),
      search: html(this.widget('search', search && { ...search, all: siteLink(this.frame.search ?? '') })),
      summary: html(this.widget('summary', summary)),
      jumps: html(this.widget('jumps', jumps)),
      menu: html(this.widget('menu', menu)),
      selected: html(selected),
      otherLists: html(others),
      lists: html(selected + others),
    });
    return withPerson(body, person);
  }
}
