import { compareText, groupBy } from '../../../core/base/collections.js';
import { once } from '../../../core/base/lazy.js';
import { nearest } from '../../../core/base/nearest.js';
import { FACETS, type Facet, type Facets } from '../../../core/list/facets.js';
import { fingerprintOf } from '../../../core/model/fingerprints.js';
import type { Publication } from '../../../core/model/publication.js';
import type { PagePlace } from '../../render/page-data.js';
import type { PublishedList } from '../../snapshot.js';
import type { SiteAddresses } from '../site-addresses.js';

/** The snapshot stores this many works of each list. They show which list replaces it later. */
export const WORKS_REMEMBERED = 3;
const GROUP_PATH = new RegExp(`(?:^|/)(${FACETS.join('|')})/([^/]+)/$`);

/**
 * A work has several authors and keywords, so two such groups with the same works are not necessarily the same group.
 */
const SEVERAL_FOR_A_WORK: ReadonlySet<Facet> = new Set(['author', 'keyword']);

/** `year/2020/page/2/` gives `year/2020/`. */
export const firstPageOf = (path: string): string => path.replace(/(?<=^|\/)page\/\d+\/$/, '');
/** `author/jane-doe/page/2/` gives `jane-doe`. */
export const slugIn = (path: string): string => GROUP_PATH.exec(firstPageOf(path))?.[2] ?? '';

export const facetOfList = (path: string): Facet | undefined =>
  GROUP_PATH.exec(firstPageOf(path))?.[1] as Facet | undefined;

/** Whether two slugs have the same last word ("j-doe", "jane-doe") or differ by a typo ("robotcs", "robotics"). */
const areAlike = (slug: string, other: string): boolean =>
  slug.split('-').at(-1) === other.split('-').at(-1) || nearest(slug, [other], 2) !== undefined;

/** The lists that a site has now. Finds the list that replaces a former list. */
export class CurrentLists {
  private readonly places: ReadonlyMap<string, PagePlace>;
  private readonly members = new Map<string, readonly Publication[]>();
  private readonly headingFingerprints = new Map<string, string>();
  private readonly listsOf = once(() => groupBy(this.members.keys(), (path) => this.members.get(path) ?? []));

  /**
   * `pages` are the pages that show a list or a menu. A former list without a better replacement leads to the first
   * page.
   */
  constructor(
    private readonly pages: readonly PagePlace[],
    facets: Facets,
    private readonly addresses: SiteAddresses,
  ) {
    this.places = new Map(pages.map((page) => [page.path, page]));
    for (const facet of FACETS)
      for (const { id, heading, publications } of facets[facet]) {
        const path = addresses.groupPath(facet, id);
        this.members.set(path, publications);
        if (facet === 'author' || facet === 'venue') this.headingFingerprints.set(path, fingerprintOf(heading));
      }
  }

  get published(): PublishedList[] {
    return this.pages.map(({ path }) => {
      const ids = (this.members.get(firstPageOf(path)) ?? []).map(({ id }) => id);
      return {
        path,
        works: ids.sort(compareText).slice(0, WORKS_REMEMBERED),
        heading: this.headingFingerprints.get(path),
      };
    });
  }

  /** The first page of the same list, or the list that now has its works, or else the index of its facet. */
  successorOf(path: string, works: readonly Publication[]): PagePlace | undefined {
    const [first, facet] = [firstPageOf(path), facetOfList(path)];
    const others = facet ? [this.groupWith(works, facet, slugIn(first)), `${this.addresses.base}${facet}/`] : [];
    const found = [first, ...others].find((to) => to !== undefined && this.places.has(to));
    return found === undefined ? this.pages[0] : this.places.get(found);
  }

  private groupWith(works: readonly Publication[], facet: Facet, slug: string): string | undefined {
    const [own = [], ...others] = works.map((work) => this.listsOf().get(work)).filter((paths) => paths !== undefined);
    const shared = own.filter((path) => facetOfList(path) === facet && others.every((paths) => paths.includes(path)));
    const fitting = SEVERAL_FOR_A_WORK.has(facet) ? shared.filter((path) => areAlike(slug, slugIn(path))) : shared;
    return fitting.length === 1 ? fitting[0] : undefined;
  }
}
