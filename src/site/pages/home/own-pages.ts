import { siteLink } from '../../../core/base/site-links.js';
import type { Language } from '../../../core/words/language.js';
import type { NewsItem } from '../../load/news.js';
import { NEWS_PATH } from '../../render/home/news.js';
import type { Page } from '../page.js';

// The pages that only a stand-alone site has, beside its front page.

export const newsPage = (items: readonly NewsItem[], { words }: Language): Page => ({
  path: NEWS_PATH,
  title: words.news,
  data: () => ({ kind: 'news', heading: words.news, items }),
});

/** A server shows it at any depth, so its links start at the site's own address where that is known. */
export const notFoundPage = (url: string | undefined, { words }: Language): Page => ({
  path: '404.html',
  title: words.notFound,
  root: url && new URL(url).pathname,
  isAside: true,
  data: () => ({ kind: 'prose', template: 'not-found', heading: words.notFound, view: { root: siteLink('') } }),
});
