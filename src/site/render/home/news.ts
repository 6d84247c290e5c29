import { siteLink } from '../../../core/base/site-links.js';
import { dateParts, isoText } from '../../../core/model/dates.js';
import type { NewsItem } from '../../load/news.js';
import { withSiteLinks } from '../markdown.js';
import type { Rendering } from '../rendering.js';
import { html } from '../templates.js';
import { otherLanguageOf } from '../untranslated.js';

export const NEWS_PATH = 'news/';

/**
 * With `isBrief`, an item that has a title is shown only as a link to its full text. `contents` has the HTML of each
 * item, by file.
 */
export function renderNews(
  items: readonly NewsItem[],
  isBrief: boolean,
  contents: ReadonlyMap<string, string>,
  { templates, language }: Rendering,
): string {
  const news = items.map((item) => ({
    id: isBrief ? undefined : item.id,
    title: item.title,
    language: otherLanguageOf(item, language),
    isoDate: isoText(item.date),
    date: item.date.month ? language.date(dateParts(item.date), undefined, 'short') : String(item.date.year),
    href: isBrief && item.title ? siteLink(`${NEWS_PATH}#${item.id}`) : undefined,
    content: html(withSiteLinks(contents.get(item.file) ?? '', NEWS_PATH + item.name.replace(/[^/]*$/, ''))),
  }));
  return news.length ? templates.render('news', { news }) : '';
}
