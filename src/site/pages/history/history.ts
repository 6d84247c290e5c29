import { compareText } from '../../../core/base/collections.js';
import type { Facet } from '../../../core/list/facets.js';
import { withAliases } from '../../../core/model/fields.js';
import type { Publication } from '../../../core/model/publication.js';
import { asWords } from '../../../core/options/parse.js';
import { plainText } from '../../../core/text/rich.js';
import type { Catalog } from '../../load/catalog.js';
import type { PublishedWork, SiteHistory } from '../../snapshot.js';
import { feedAddress } from '../files/feeds.js';
import type { Page } from '../page.js';
import type { SitePlan } from '../plan.js';
import { redirectPage } from '../redirects.js';
import { CurrentLists, facetOfList } from './published-lists.js';
import { followWorks, signsOfWork } from './published-works.js';

export interface Continued {
  history: SiteHistory;
  redirects: Page[];
  /** The addresses that entries' pages had, beside which their files must stay. */
  moved: { publication: Publication; from: string }[];
  /** The ids in the feed that are not their works' present addresses. */
  feedIds: Map<Publication, string>;
}

/** The address of such a list spells out these fields. */
const FIELDS_OF: Readonly<Record<Facet, readonly string[]>> = {
  year: ['year', 'date'],
  type: [],
  author: ['author', 'editor'],
  keyword: ['keywords'],
  venue: ['journal', 'booktitle'],
};

/** Adds this site to its history, and leads each former address on. What is removed, hidden or private is forgotten. */
export function continueHistory(
  last: SiteHistory,
  { library, publications, options }: Pick<Catalog, 'library' | 'publications' | 'options'>,
  { pages, facets, addresses }: Pick<SitePlan, 'pages' | 'facets' | 'addresses'>,
): Continued {
  const visible = new Set(publications);
  // Hidden entries are followed too, so that no other work is taken for one of them.
  const followed = new Map([...followWorks(last.works, library.publications)].filter(([, work]) => visible.has(work)));
  const listPages = pages.filter(({ section }) => section !== undefined);
  const current = new CurrentLists(listPages, facets, addresses);
  const redirects: Page[] = [];
  const moved: Continued['moved'] = [];

  const works = new Map(
    publications.map((work) => {
      const path = addresses.pathOf(work);
      const signs = [...new Set([...signsOfWork(work), ...library.corrections.signsOf(work)])];
      return [work, { id: work.id, signs, pages: path ? [path] : [] }];
    }),
  );
  const inUse = new Set(pages.flatMap(({ path, isRedirect }) => (isRedirect ? [] : path.toLowerCase())));
  for (const { id, pages: former } of last.works) {
    const publication = followed.get(id);
    if (!publication) continue;
    const path = addresses.pathOf(publication);
    const place = path ? { path, title: plainText(publication.heading) } : listPages[0];
    for (const from of former.filter((page) => !inUse.has(page.toLowerCase()))) {
      works.get(publication)?.pages.push(from);
      if (place) redirects.push(redirectPage(from, place, addresses));
      moved.push({ publication, from });
    }
  }

  const lists = current.published;
  const privateFields = withAliases(asWords(options.privateFields));
  for (const { path, works: ids } of last.lists.filter(({ path }) => !inUse.has(path.toLowerCase()))) {
    const own = ids.flatMap((id) => followed.get(id) ?? []);
    const facet = facetOfList(path);
    const isPrivate = facet && FIELDS_OF[facet].some((field) => privateFields.has(field));
    const place = isPrivate || (ids.length && !own.length) ? undefined : current.successorOf(path, own);
    if (!place) continue;
    lists.push({ path, works: own.map(({ id }) => id) });
    redirects.push(redirectPage(path, place, addresses));
  }

  const feedIds = formerFeedIds(last.works, followed, publications, addresses);
  const history = {
    works: [...works]
      .map(([work, published]) => ({ ...published, feedId: feedIds.get(work) }))
      .sort((a, b) => compareText(a.id, b.id)),
    lists: lists.sort((a, b) => compareText(a.path, b.path)),
  };
  return { history, redirects, moved, feedIds };
}

/** Each work keeps the id that it had in the last feed, unless that address is now a work's own. */
function formerFeedIds(
  published: readonly PublishedWork[],
  followed: ReadonlyMap<string, Publication>,
  publications: readonly Publication[],
  addresses: SitePlan['addresses'],
): Map<Publication, string> {
  const inUse = new Set(publications.map((work) => feedAddress(work.id, addresses.pathOf(work))));
  const ids = new Map<Publication, string>();
  for (const { id, pages, feedId } of published) {
    const work = followed.get(id);
    // Where several records have become one, the id of the record that stays counts.
    if (!work || (id !== work.id && followed.has(work.id))) continue;
    const former = feedId ?? feedAddress(id, addresses.pathOf(work) && pages[0]);
    if (!inUse.has(former)) ids.set(work, former);
  }
  return ids;
}
