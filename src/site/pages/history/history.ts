import { compareText } from '../../../core/base/collections.js';
import type { Facet } from '../../../core/list/facets.js';
import { withAliases } from '../../../core/model/fields.js';
import { fingerprintOf } from '../../../core/model/fingerprints.js';
import type { Publication } from '../../../core/model/publication.js';
import { asWords } from '../../../core/options/parse.js';
import { plainText } from '../../../core/text/rich.js';
import type { Catalog } from '../../load/catalog.js';
import { fingerprintsOfWork, followWorks, withDeletedDuplicates } from '../../load/published-works.js';
import type { PublishedWork, SiteHistory } from '../../snapshot.js';
import { feedAddress } from '../files/feeds.js';
import type { Page } from '../page.js';
import type { SitePlan } from '../plan.js';
import { redirectPage } from '../redirects.js';
import { lostWorks, withLostWorks } from './lost-works.js';
import { CurrentLists, facetOfList, slugIn } from './published-lists.js';
import { spellsVenue } from './same-venue.js';

export interface ContinuedHistory {
  history: SiteHistory;
  redirects: Page[];
  /** The former paths of entries' pages. Each entry's downloads must stay available beside its former page. */
  moved: { publication: Publication; from: string }[];
  /** The feed ids of the works whose id differs from their current address. */
  feedIds: Map<Publication, string>;
}

/**
 * The fields whose values appear in the addresses of a facet's pages. If such a field becomes private, its former
 * addresses are dropped.
 */
const FIELDS_OF: Readonly<Record<Facet, readonly string[]>> = {
  year: ['year', 'date'],
  type: [],
  author: ['author', 'editor'],
  keyword: ['keywords'],
  venue: ['journal', 'booktitle'],
};

/**
 * Adds this site to its history, and makes a redirect for each former address. The addresses of removed or hidden works
 * and of private fields are forgotten.
 */
export function continueHistory(
  lastSite: SiteHistory,
  {
    library,
    publications,
    options,
    tidied,
    links,
  }: Pick<Catalog, 'library' | 'publications' | 'options' | 'tidied' | 'links'>,
  { pages, facets, addresses }: Pick<SitePlan, 'pages' | 'facets' | 'addresses'>,
): ContinuedHistory {
  const last = withLostWorks(lastSite);
  const visible = new Set(publications);
  // Hidden entries are matched too, so that no other work is mistaken for a hidden one.
  const inSources = withDeletedDuplicates(followWorks(last.works, library.publications), last.works);
  const followed = new Map([...inSources].filter(([, work]) => visible.has(work)));
  const typedVenue = (work: Publication): string => library.corrections.respeller.typedVenueOf(work);
  const listPages = pages.filter(({ section }) => section !== undefined);
  const current = new CurrentLists(listPages, facets, addresses);
  const redirects: Page[] = [];
  const moved: ContinuedHistory['moved'] = [];

  const works = new Map(
    publications.map((work) => {
      const path = addresses.pathOf(work);
      const signs = [...new Set([...fingerprintsOfWork(work), ...library.corrections.fingerprintsOf(work)])];
      const venue = fingerprintOf(typedVenue(work));
      const sameAs = (tidied.mainOf.get(work) ?? tidied.versionsOf.get(work)?.[0])?.id;
      return [
        work,
        { id: work.id, signs, pages: path ? [path] : [], venue, sameAs, fileKeys: links.formerKeysInUse(work) },
      ];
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
  const formerVenues = new Map(last.works.map(({ id, venue }) => [id, venue]));
  for (const { path, works: ids } of last.lists.filter(({ path }) => !inUse.has(path.toLowerCase()))) {
    const facet = facetOfList(path);
    // If a paper moved to another journal, for example after a rejection, the first journal's address must not lead to
    // it.
    const isStillIn = (work: Publication, id: string): boolean =>
      facet !== 'venue' ||
      formerVenues.get(id) === works.get(work)?.venue ||
      [typedVenue(work), tidied.venueNamed(plainText(work.venue))].some((name) => spellsVenue(slugIn(path), name));
    const own = ids.flatMap((id) => {
      const work = followed.get(id);
      return work && isStillIn(work, id) ? work : [];
    });
    const isPrivate = facet && FIELDS_OF[facet].some((field) => privateFields.has(field));
    const place = isPrivate || (ids.length && !own.length) ? undefined : current.successorOf(path, own);
    if (!place) continue;
    lists.push({ path, works: own.map(({ id }) => id), isFormer: true });
    redirects.push(redirectPage(path, place, addresses));
  }

  const feedIds = formerFeedIds(last.works, followed, publications, addresses);
  const history = {
    works: [...works]
      .map(([work, published]) => ({ ...published, feedId: feedIds.get(work) }))
      .sort((a, b) => compareText(a.id, b.id)),
    lists: lists.sort((a, b) => compareText(a.path, b.path)),
  };
  // While a service is down, its works come from the snapshot, which lacks hidden works. A missing work may then be
  // hidden and not lost.
  const mayRemember = !options.acceptLoss && !library.lacksHiddenWorks;
  const isAccountedFor = (id: string): boolean =>
    inSources.has(id) || Boolean(options.corrections?.works?.[id]?.hidden);
  const lost = mayRemember ? lostWorks(lastSite, history, isAccountedFor) : undefined;
  return { history: { ...history, lost }, redirects, moved, feedIds };
}

/** Each work keeps the id that it had in the last feed, unless that id is the current address of a work. */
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
    // If several records were merged into one, the id of the remaining record is used.
    if (!work || (id !== work.id && followed.has(work.id))) continue;
    const former = feedId ?? feedAddress(id, addresses.pathOf(work) && pages[0]);
    if (!inUse.has(former)) ids.set(work, former);
  }
  return ids;
}
