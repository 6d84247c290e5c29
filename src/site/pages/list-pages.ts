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
import type { Page } from './page.js';
import type { Summaries } from './summary.js';

/** From this many entries, a list has jumps. */
const LONG_LIST = 15;
/** Years are short, and all of them get a jump. */
const MOST_JUMPS = 60;

/** The lists of one address, which may take several pages. */
export interface ListPageSpec extends PagePlace {
  count: number;
  /** Set where an entry can stand in a list more than once. */
  rowCount?: number;
  /** Set where the page is headed by its owner's name. */
  namesOwner?(work: Publication): boolean;
  lists(): readonly StyledList[];
  /** What each page has beyond its lists, and what only the first has. */
  everyPage?(): Partial<ListPageData>;
  firstPage?(): Partial<ListPageData>;
}

const rowsIn = (lists: readonly StyledList[]): number => lists.reduce((sum, { rows }) => sum + rows.length, 0);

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

const pagePath = (path: string, index: number): string =>
  index ? `${path.replace(/\.html$/, '/')}page/${index + 1}/` : path;

/** The first, the last and the nearby pages. */
function pagerView(path: string, index: number, total: number): PagerView | undefined {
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

const prefixOf = (place: number): string => `bib-${place + 1}`;

interface Jump {
  label: string;
  id: string;
  /** How many rows stand above it. */
  row: number;
}

/** To the headings of several lists, or else to the groups of the only one. */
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

/** Cuts what is too long for one page into several. */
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
        return { label, href: `${page === index ? '' : siteLink(pagePath(spec.path, page))}#${id}` };
      });
      return { jumps, ...spec.everyPage?.(), ...first, count: spec.count, counts, lists };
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
