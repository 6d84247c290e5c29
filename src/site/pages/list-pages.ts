import { memoizeWeakly, once } from '../../core/base/lazy.js';
import { siteLink } from '../../core/base/site-links.js';
import type { Publication } from '../../core/model/publication.js';
import { defaultOf } from '../../core/options/schema.js';
import type { Language } from '../../core/words/language.js';
import type { StyledList } from '../load/lists.js';
import { groupId } from '../render/list-renderer.js';
import type { ListPageData, PagePlace } from '../render/page-data.js';
import type { PagerView } from '../render/template-data.js';
import { countLine } from './count-line.js';
import { numberedPagePath } from './numbered-page-path.js';
import type { Page } from './page.js';
import type { Summaries } from './summary.js';

/** A list with at least this many entries gets "jumps", which are links to its sections. */
const LONG_LIST = 15;
/** A list with more named sections than this gets no jumps. Years are short, so they do not count. */
const MOST_JUMPS = 60;

/** The lists of one address, which may take several pages. */
export interface ListPageSpec extends PagePlace {
  count: number;
  /** The number of rows, which is more than `count` if an entry appears in several groups. */
  rowCount?: number;
  /** Set if the page's heading is the owner's name. See `countLine`. */
  namesOwner?(work: Publication): boolean;
  lists(): readonly StyledList[];
  /** Data beyond the lists: `everyPage` for all pages, and `firstPage` for the first page only. */
  everyPage?(): Partial<ListPageData>;
  firstPage?(): Partial<ListPageData>;
}

export const rowsIn = (lists: readonly StyledList[]): number => lists.reduce((sum, { rows }) => sum + rows.length, 0);

export const withoutHeading = (list: StyledList): StyledList => ({
  ...list,
  options: { ...list.options, heading: undefined },
});

const worksIn = (lists: readonly StyledList[]): Publication[] => [
  ...new Set(lists.flatMap(({ publications }) => publications)),
];

export function specOf(path: string, title: string, lists: readonly StyledList[], summaries: Summaries): ListPageSpec {
  const works = worksIn(lists);
  return {
    path,
    title,
    section: path,
    count: works.length,
    rowCount: rowsIn(lists),
    lists: () => lists,
    firstPage: () => ({ summary: summaries.of(works) }),
  };
}

/**
 * The links to the previous and next page, and to pages by number. A long list links only the first, last and nearby
 * pages.
 */
function pagerView(path: string, index: number, total: number): PagerView | undefined {
  if (total < 2) return undefined;
  const href = (at: number): string | undefined =>
    at >= 0 && at < total ? siteLink(numberedPagePath(path, at)) : undefined;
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

const prefixOf = (place: number): string => `bib-${place + 1}`;

interface Jump {
  label: string;
  id: string;
  /** The number of rows before the heading. */
  row: number;
}

/** With several lists, the jumps lead to the lists' headings. With one list, they lead to its groups. */
const jumpsIn = memoizeWeakly((lists: readonly StyledList[]): Jump[] => {
  if (rowsIn(lists) < LONG_LIST) return [];
  const jumps: Jump[] = [];
  let row = 0;
  for (const [place, { options, rows }] of lists.entries()) {
    if (lists.length > 1 && options.heading && rows.length)
      jumps.push({ label: options.heading, id: prefixOf(place), row });
    for (const [at, { groups }] of lists.length > 1 ? [] : rows.entries()) {
      if (groups[0] && groups[0] !== rows[at - 1]?.groups[0])
        jumps.push({ label: groups[0].heading, id: groupId(options.idPrefix ?? prefixOf(place), groups[0]), row: at });
    }
    row += rows.length;
  }
  const named = jumps.filter(({ label }) => !Number(label));
  return jumps.length > 1 && named.length <= MOST_JUMPS ? jumps : [];
});

/** Splits long lists and menus into numbered pages. */
export class Pager {
  constructor(
    private readonly language: Language,
    private readonly pageSize = defaultOf('pageSize'),
  ) {}

  lists(spec: ListPageSpec): Page[] {
    const { pageSize } = this;
    const total = Math.max(1, Math.ceil((spec.rowCount ?? spec.count) / pageSize));
    const allLists = total > 1 ? once(spec.lists) : spec.lists;
    let counts: string | undefined;
    return this.numbered(spec, total, (index) => {
      let start = index * pageSize;
      const whole = allLists();
      counts ??= countLine(worksIn(whole), this.language, spec.namesOwner);
      const lists = whole.flatMap((list, place) => {
        const rows = list.rows.slice(Math.max(0, start), Math.max(0, start + pageSize));
        start -= list.rows.length;
        return rows.length ? { options: list.options, rows, idPrefix: prefixOf(place) } : [];
      });
      const first = index ? {} : spec.firstPage?.();
      const jumps = jumpsIn(whole).map(({ label, id, row }) => {
        const page = Math.floor(row / pageSize);
        return { label, href: `${page === index ? '' : siteLink(numberedPagePath(spec.path, page))}#${id}` };
      });
      return { jumps, ...spec.everyPage?.(), ...first, count: spec.count, counts, lists };
    });
  }

  numbered({ path, title, section }: PagePlace, total: number, data: (index: number) => Partial<ListPageData>): Page[] {
    return Array.from({ length: total }, (_, index) => ({
      path: numberedPagePath(path, index),
      title: index ? `${title} (${this.language.say('page', index + 1)})` : title,
      section,
      data: () => ({ kind: 'list', heading: title, pager: pagerView(path, index, total), ...data(index) }),
    }));
  }
}
