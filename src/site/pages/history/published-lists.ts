import { compareText, groupBy } from '../../../core/base/collections.js';
import { once } from '../../../core/base/lazy.js';
import { nearest } from '../../../core/base/nearest.js';
import { FACETS, type Facet, type Facets } from '../../../core/list/facets.js';
import { fingerprintOf } from '../../../core/model/fingerprints.js';
import type { Publication } from '../../../core/model/publication.js';
import type { PagePlace } from '../../render/page-data.js';
import type { PublishedList } from '../../snapshot.js';
import type { SiteAddresses } from '../site-addresses.js';

export const WORKS_REMEMBERED = 3;
const GROUP_PATH = new RegExp(`(?:^|/)(${FACETS.join('|')})/([^/]+)/$`);

/** A work stands in several of these groups, so sharing works does not show that two of them are one. */
const SEVERAL_FOR_A_WORK: ReadonlySet<Facet> = new Set(['author', 'keyword']);

export const firstPageOf = (path: string): string => path.replace(/(?<=^|\/)page\/\d+\/$/, '');
export const slugIn = (path: string): string => GROUP_PATH.exec(firstPageOf(path))?.[2] ?? '';

export const facetOfList = (path: string): Facet | undefined =>
  FACETS.find((facet) => facet === GROUP_PATH.exec(firstPageOf(path))?.[1]);

/** "j-doe" and "jane-doe", or "robotcs" and "robotics". */
const areAlike = (slug: string, other: string): boolean =>
  slug.split('-').at(-1) === other.split('-').at(-1) || nearest(slug, [other], 2) !== undefined;

/** The lists that a site has now, and the way to them from a list that it had. */
export class CurrentLists {
  private readonly places: ReadonlyMap<string, PagePlace>;
  private readonly members = new Map<string, readonly Publication[]>();
  private readonly headingSigns = new Map<string, string>();
  private readonly listsOf = once(() => groupBy(this.members.keys(), (path) => this.members.get(path) ?? []));

  /** `pages` are those that show a list or a menu. The first one is where all else leads. */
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
        if (facet === 'author' || facet === 'venue') this.headingSigns.set(path, fingerprintOf(heading));
      }
  }

  get published(): PublishedList[] {
    return this.pages.map(({ path }) => {
      const ids = (this.members.get(firstPageOf(path)) ?? []).map(({ id }) => id);
      return { path, works: ids.sort(compareText).slice(0, WORKS_REMEMBERED), heading: this.headingSigns.get(path) };
    });
  }

  /** The same list, or the one that has its works now, or else the menu that it was in. */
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
