import { once } from '../base/lazy.js';
import { siteLink } from '../base/site-links.js';
import type { StyledList } from '../load/lists.js';
import type { ListPageData, PagePlace } from '../render/page-data.js';
import type { Language } from '../words/language.js';
import type { Page } from './page.js';

/** The lists of one address, which may take several pages. */
export interface ListPageSpec extends PagePlace {
  count: number;
  /** Set where an entry can stand in a list more than once. */
  rowCount?: number;
  lists(): readonly StyledList[];
  /** What each page has beyond its lists, and what only the first has. */
  everyPage?(): Partial<ListPageData>;
  firstPage?(): Partial<ListPageData>;
}

export const specOf = (path: string, title: string, lists: readonly StyledList[]): ListPageSpec => ({
  path,
  title,
  section: path,
  count: new Set(lists.flatMap(({ publications }) => publications)).size,
  rowCount: lists.reduce((sum, { rows }) => sum + rows.length, 0),
  lists: () => lists,
});

const pagePath = (path: string, index: number): string => (index ? `${path}page/${index + 1}/` : path);

/** The first, the last and the nearby pages. */
function pagerView(path: string, index: number, total: number): object | undefined {
  if (total < 2) return undefined;
  const href = (at: number): string | undefined => (at >= 0 && at < total ? siteLink(pagePath(path, at)) : undefined);
  const near =
    total <= 12 ? [...Array(total).keys()] : [0, index - 2, index - 1, index, index + 1, index + 2, total - 1];
  const shown = [...new Set(near)].filter(href);
  const pages = shown.map((at, place) => ({
    number: at + 1,
    href: href(at),
    isCurrent: at === index,
    afterGap: at - (shown[place - 1] ?? -1) > 1,
  }));
  return { previous: href(index - 1), next: href(index + 1), pages };
}

/** Cuts what is too long for one page into several. */
export class Pager {
  constructor(
    private readonly language: Language,
    private readonly pageSize = 250,
  ) {}

  lists(spec: ListPageSpec): Page[] {
    const { pageSize } = this;
    const total = Math.max(1, Math.ceil((spec.rowCount ?? spec.count) / pageSize));
    const allLists = total > 1 ? once(spec.lists) : spec.lists;
    return this.numbered(spec, total, (index) => {
      let start = index * pageSize;
      const lists = allLists().flatMap((list, place) => {
        const rows = list.rows.slice(Math.max(0, start), Math.max(0, start + pageSize));
        start -= list.rows.length;
        return rows.length ? { options: list.options, rows, idPrefix: `bib-${place + 1}` } : [];
      });
      const first = index ? {} : spec.firstPage?.();
      return { ...spec.everyPage?.(), ...first, count: spec.count, lists };
    });
  }

  numbered({ path, title, section }: PagePlace, total: number, data: (index: number) => Partial<ListPageData>): Page[] {
    return Array.from({ length: total }, (_, index) => ({
      path: pagePath(path, index),
      title: index ? `${title} (${this.language.say('page', index + 1)})` : title,
      section,
      data: () => ({ kind: 'list', heading: title, pager: pagerView(path, index, total), ...data(index) }),
    }));
  }
}
