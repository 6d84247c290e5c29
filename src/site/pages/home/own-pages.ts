import { siteLink } from '../../../core/base/site-links.js';
import type { Language } from '../../../core/words/language.js';
import type { NewsItem } from '../../load/news.js';
import { NEWS_PATH } from '../../render/home/news.js';
import type { Page } from '../page.js';

// Pages that only a stand-alone site has.

export const newsPage = (items: readonly NewsItem[], { words }: Language): Page => ({
  path: NEWS_PATH,
  title: words.news,
  data: () => ({ kind: 'news', heading: words.news, items }),
});

/**
 * A server shows the 404 page at any depth, so its links start at the path in the option `url`, if that option is set.
 */
export const notFoundPage = (url: string | undefined, { words }: Language): Page => ({
  path: '404.html',
  title: words.notFound,
  root: url && new URL(url).pathname,
  isOptional: true,
  data: () => ({ kind: 'prose', template: 'not-found', heading: words.notFound, view: { root: siteLink('') } }),
});
