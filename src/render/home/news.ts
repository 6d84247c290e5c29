import { siteLink } from '../../base/site-links.js';
import type { MarkdownFile } from '../../load/markdown-pages.js';
import type { NewsItem } from '../../load/news.js';
import { dateParts, isoText } from '../../model/dates.js';
import type { Language } from '../../words/language.js';
import { withSiteLinks } from '../markdown.js';
import { html, type Templates } from '../templates.js';

export const NEWS_PATH = 'news/';

/** Renders the news, whose Markdown is turned into HTML beforehand. */
export class NewsRenderer {
  private contents: ReadonlyMap<MarkdownFile, string> = new Map();

  constructor(
    private readonly templates: Templates,
    private readonly language: Language,
  ) {}

  useContents(contents: ReadonlyMap<MarkdownFile, string>): void {
    this.contents = contents;
  }

  /** In brief, an item with a title is only a link to its whole text. */
  render(items: readonly NewsItem[], isBrief: boolean): string {
    const news = items.map((item) => ({
      id: isBrief ? undefined : item.id,
      title: item.title,
      isoDate: isoText(item.date),
      date: item.date.month ? this.language.date(dateParts(item.date), undefined, 'short') : String(item.date.year),
      href: isBrief && item.title ? siteLink(`${NEWS_PATH}#${item.id}`) : undefined,
      content: html(withSiteLinks(this.contents.get(item) ?? '', NEWS_PATH + item.name.replace(/[^/]*$/, ''))),
    }));
    return news.length ? this.templates.render('news', { news }) : '';
  }
}
