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
import { facetIndex, type Widgets } from './widgets.js';

interface BrowsePageInputs {
  publications: readonly Publication[];
  lists: Lists;
  addresses: SiteAddresses;
  widgets: Widgets;
  summaries: Summaries;
  pager: Pager;
  language: Language;
  /** The profile at the top of a lab member's author page, by the author's id. */
  memberProfiles: ReadonlyMap<string, Partial<ListPageData>>;
}

const NAMES_ON_A_PAGE = 2000;

/** The index of a facet, and a page for each of its years, types, authors, keywords or venues. */
export function browsePages(facet: Facet, groups: readonly Group[], inputs: BrowsePageInputs): Page[] {
  const { addresses, widgets, pager, language } = inputs;
  const indexPlace = facetIndex(facet, addresses.base, language);
  const extrasOf = (group: Group): Partial<ListPageData> => {
    if (facet === 'year' || facet === 'type') return { menu: widgets.menu(facet, groups, group.id) };
    if (facet !== 'author') return {};
    const search = group.publications.length > 1 ? widgets.search(group) : undefined;
    return {
      search,
      browsing: { author: addresses.group(facet, group.id), isMember: inputs.memberProfiles.has(group.id) },
    };
  };
  const own = groups.flatMap((group) =>
    pager.lists({
      path: addresses.groupPath(facet, group.id),
      title: group.heading,
      section: indexPlace.path,
      count: group.publications.length,
      lists: () => [listOf(group.publications, facet === 'year' ? 'type' : 'year', inputs)],
      firstPage: () =>
        facet === 'author'
          ? { ...inputs.memberProfiles.get(group.id), summary: inputs.summaries.of(group.publications, group.id) }
          : {},
      everyPage: () => ({ browsing: {}, ...extrasOf(group) }),
    }),
  );
  if (facet === 'type') {
    const lists = (): StyledList[] => [listOf(inputs.publications, 'type', inputs)];
    // This page needs no links to its sections, since its menu lists them.
    const everyPage = (): Partial<ListPageData> => ({
      menu: widgets.menu(facet),
      search: widgets.search(),
      browsing: {},
      jumps: [],
    });
    return [...pager.lists({ ...indexPlace, count: inputs.publications.length, lists, everyPage }), ...own];
  }
  const parts = chunk(groups, NAMES_ON_A_PAGE);
  const index = pager.numbered(indexPlace, parts.length, (at) => ({
    chart: facet === 'year' ? widgets.yearIndexChart() : undefined,
    menu: widgets.menu(facet, parts[at]),
  }));
  return [...index, ...own];
}

/** The pages that a summary links to: the owner's own papers, a collaboration's papers, and papers with awards. */
export const subsetPages = (groups: readonly Group[], inputs: BrowsePageInputs): Page[] =>
  groups.flatMap(({ id, heading, publications }) =>
    inputs.pager.lists({
      path: inputs.addresses.groupPath('subset', id),
      title: heading,
      count: publications.length,
      lists: () => [listOf(publications, 'year', inputs)],
      everyPage: () => ({ browsing: {} }),
    }),
  );

/**
 * Redirects for groups that tidying has changed. A group that was merged into another group redirects to that group's
 * page. A group that no longer exists redirects to the index of its facet.
 */
export function browseRedirects(former: Iterable<FormerGroup>, addresses: SiteAddresses, language: Language): Page[] {
  const pages = new Map<string, Page>();
  for (const { facet, id, now } of former) {
    const from = addresses.groupPath(facet, id);
    if (pages.has(from) || addresses.group(facet, id)) continue;
    const place =
      now && addresses.group(facet, now.id)
        ? { path: addresses.groupPath(facet, now.id), title: now.heading }
        : facetIndex(facet, addresses.base, language);
    pages.set(from, redirectPage(from, place, addresses));
  }
  return [...pages.values()];
}

/** The list for a browse page, which shows `members` in the style of the main list. */
export function listOf(
  members: readonly Publication[],
  groupBy: string,
  { lists, publications }: Pick<BrowsePageInputs, 'lists' | 'publications'>,
): StyledList {
  const options: ListOptions = { ...lists.inherited, groupBy, headingLevel: 2 };
  // Numbers and letters such as the "a" of "2020a" depend on the whole list, so they would mislead in a part of it.
  if (members !== publications && !/^(?:key|field:)/.test(options.labels ?? '')) options.labels = 'none';
  const list = lists.of(members, options);
  labelLists([list]);
  return list;
}
