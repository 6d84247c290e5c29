import { chunk } from '../../core/base/collections.js';
import type { Facet } from '../../core/list/facets.js';
import type { FormerGroup } from '../../core/list/former-groups.js';
import type { Group } from '../../core/list/group.js';
import { labelLists } from '../../core/list/labels.js';
import type { Publication } from '../../core/model/publication.js';
import type { ListOptions } from '../../core/options/schema.js';
import type { Language } from '../../core/words/language.js';
import type { Lists, StyledList } from '../load/lists.js';
import type { ListPageData } from '../render/page-data.js';
import type { Pager } from './list-pages.js';
import type { Page } from './page.js';
import { redirectPage } from './redirects.js';
import type { SiteAddresses } from './site-addresses.js';
import type { Summaries } from './summary.js';
import { FACET_WORDS, type Widgets } from './widgets.js';

interface Needs {
  publications: readonly Publication[];
  lists: Lists;
  addresses: SiteAddresses;
  widgets: Widgets;
  summaries: Summaries;
  pager: Pager;
  language: Language;
  /** What makes an author's page a member's own, by the author's id. */
  heads: ReadonlyMap<string, Partial<ListPageData>>;
}

const NAMES_ON_A_PAGE = 2000;

/** The index of a facet, and a page for each of its years, types, authors, keywords or venues. */
export function browsePages(facet: Facet, groups: readonly Group[], needs: Needs): Page[] {
  const { addresses, widgets, pager, language } = needs;
  const section = `${addresses.base}${facet}/`;
  const extrasOf = (group: Group): Partial<ListPageData> => {
    if (facet === 'year' || facet === 'type') return { menu: widgets.menu(facet, groups, group.id) };
    if (facet !== 'author') return {};
    const search = group.publications.length > 1 ? widgets.search(group) : undefined;
    return { search, browsing: { author: addresses.group(facet, group.id), isMember: needs.heads.has(group.id) } };
  };
  const own = groups.flatMap((group) =>
    pager.lists({
      path: addresses.groupPath(facet, group.id),
      title: group.heading,
      section,
      count: group.publications.length,
      lists: () => [listOf(group.publications, facet === 'year' ? 'type' : 'year', needs)],
      firstPage: () =>
        facet === 'author'
          ? { ...needs.heads.get(group.id), summary: needs.summaries.of(group.publications, group.id) }
          : {},
      everyPage: () => ({ browsing: {}, ...extrasOf(group) }),
    }),
  );
  const place = { path: section, title: language.words[FACET_WORDS[facet]], section };
  if (facet === 'type') {
    const lists = (): StyledList[] => [listOf(needs.publications, 'type', needs)];
    // Its menu names the sections already.
    const everyPage = (): Partial<ListPageData> => ({
      menu: widgets.menu(facet),
      search: widgets.search(),
      browsing: {},
      jumps: [],
    });
    return [...pager.lists({ ...place, count: needs.publications.length, lists, everyPage }), ...own];
  }
  const parts = chunk(groups, NAMES_ON_A_PAGE);
  const index = pager.numbered(place, parts.length, (at) => ({
    chart: facet === 'year' ? widgets.ownChart(3) : undefined,
    menu: widgets.menu(facet, parts[at]),
  }));
  return [...index, ...own];
}

/** The pages to which a summary leads: own papers, those of a collaboration, and those with awards. */
export const subsetPages = (groups: readonly Group[], needs: Needs): Page[] =>
  groups.flatMap(({ id, heading, publications }) =>
    needs.pager.lists({
      path: needs.addresses.groupPath('subset', id),
      title: heading,
      count: publications.length,
      lists: () => [listOf(publications, 'year', needs)],
      everyPage: () => ({ browsing: {} }),
    }),
  );

/** The address of a group that was joined to another leads there. That of one which is gone leads to the index. */
export function browseRedirects(former: Iterable<FormerGroup>, addresses: SiteAddresses, language: Language): Page[] {
  const pages = new Map<string, Page>();
  for (const { facet, id, now } of former) {
    const from = addresses.groupPath(facet, id);
    if (pages.has(from) || addresses.group(facet, id)) continue;
    const place =
      now && addresses.group(facet, now.id)
        ? { path: addresses.groupPath(facet, now.id), title: now.heading }
        : { path: `${addresses.base}${facet}/`, title: language.words[FACET_WORDS[facet]] };
    pages.set(from, redirectPage(from, place, addresses));
  }
  return [...pages.values()];
}

export function listOf(
  members: readonly Publication[],
  groupBy: string,
  { lists, publications }: Pick<Needs, 'lists' | 'publications'>,
): StyledList {
  const options: ListOptions = { ...lists.inherited, groupBy, headingLevel: 2 };
  // Numbers and clash letters depend on the whole list, so in a part of it they would mislead.
  if (members !== publications && !/^(?:key|field:)/.test(options.labels ?? '')) options.labels = 'none';
  const list = lists.of(members, options);
  labelLists([list]);
  return list;
}
