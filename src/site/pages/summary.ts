import { groupBy } from '../../core/base/collections.js';
import { memoize, once } from '../../core/base/lazy.js';
import { siteLink } from '../../core/base/site-links.js';
import type { Group } from '../../core/list/group.js';
import type { Publication } from '../../core/model/publication.js';
import { asList } from '../../core/options/parse.js';
import { SUMMARY_PARTS } from '../../core/options/site-options.js';
import type { Catalog } from '../load/catalog.js';
import { awardOf, citationCount } from '../render/entry/remarks.js';
import type { SummaryItem, SummaryRow, WidgetViews } from '../render/template-data.js';
import { byFrequency, type FilterName, type Filters, isByCollaboration, valueFor } from '../search/filters.js';
import type { SiteAddresses } from './site-addresses.js';

type SummaryPart = keyof typeof SUMMARY_PARTS;

/** An author with fewer works gets no summary and no search filters. */
export const WORKS_OF_A_FREQUENT_AUTHOR = 10;
/** About one and a half lines on a desktop screen. */
const CHARACTERS_IN_A_ROW = 110;
const MOST_IN_A_ROW = 5;

/** The summary of a list: its kinds, main venues and co-authors, awards and citations. */
export class Summaries {
  /** For each filter, a map from an entry to the groups that contain it. */
  private readonly groupsOf = memoize((name: FilterName) => groupBy(this.filters[name], (group) => group.publications));
  private readonly ownerPages = once(() => {
    const { people, options } = this.catalog;
    const isMe = people.matcher(asList(options.me));
    return new Set(people.all().flatMap(({ id, name }) => (isMe(name) ? id : [])));
  });

  constructor(
    private readonly catalog: Catalog,
    private readonly filters: Filters,
    private readonly addresses: SiteAddresses,
  ) {}

  /** The subsets that need a page, because a summary can link to them. */
  get subsets(): readonly Group[] {
    const { options, listed } = this.catalog;
    return (options.summary ?? listed.length >= WORKS_OF_A_FREQUENT_AUTHOR) ? this.filters.subset : [];
  }

  /**
   * The data of summary.njk, for the site's works or for the works of the author with this id. Undefined unless the
   * option `summary` is on.
   */
  of(works: readonly Publication[], author?: string): WidgetViews['summary'] | undefined {
    const { options, language } = this.catalog;
    const { words } = language;
    const { summary } = options;
    if (!summary || works.length < (author ? WORKS_OF_A_FREQUENT_AUTHOR : 1)) return undefined;
    const wants = (part: SummaryPart): boolean =>
      (summary === true ? undefined : summary[part]) ?? SUMMARY_PARTS[part].byDefault;
    const counted = (name: FilterName, among: readonly Publication[]): Group[] =>
      byFrequency(
        [...groupBy(among, (work) => this.groupsOf(name).get(work) ?? [])].map(([group, publications]) => ({
          ...group,
          publications,
        })),
      );
    const items = (name: FilterName, groups: readonly Group[]): SummaryItem[] =>
      groups.map((group) => ({
        label: name === 'venue' ? labelAmong(groups, group) : group.heading,
        ...this.countAndLink(name, group, author),
      }));
    /** The most frequent groups among the `representative` works. The counts that are shown include all works. */
    const main = (
      name: FilterName,
      representative: readonly Publication[],
      isWanted = (_id: string) => true,
    ): SummaryItem[] => {
      const recurring = counted(name, representative).filter(
        ({ id, publications }) => publications.length > 1 && isWanted(id),
      );
      const ids = recurring.slice(0, MOST_IN_A_ROW).map(({ id }) => id);
      return fitting(
        items(
          name,
          counted(name, works).filter(({ id }) => ids.includes(id)),
        ),
      );
    };

    const shares = counted('subset', works).filter(({ id }) => id !== 'awards');
    shares.sort((a, b) => Number(a.rank) - Number(b.rank));
    const published = works.filter(({ kind }) => kind !== 'preprint' && kind !== 'thesis');
    // A collaboration lists its authors alphabetically, and a list that ends in "and others" has only the first
    // authors. Neither kind of list shows who the main co-authors are.
    const inSmallTeams = works.filter((work) => !isByCollaboration(work) && !work.authors.hasOthers);
    const isOther = (id: string): boolean => (author ? id !== author : !this.ownerPages().has(id));
    const row = (name: string, label: string, own: SummaryItem[]): SummaryRow[] =>
      own.length ? [{ name, label, items: own }] : [];
    const [coauthors, venues] = [main('author', inSmallTeams, isOther), main('venue', published)];
    const shown = [
      row('papers', words.subset, shares.length > 1 ? items('subset', shares) : []),
      wants('kinds') ? row('kinds', words.type, items('type', counted('type', works))) : [],
      wants('venues') ? row('venues', words.venues, venues) : [],
      wants('coauthors') ? row('coauthors', author || options.me ? words.coauthors : words.authors, coauthors) : [],
      wants('awards') ? row('awards', words.awards, this.awards(works, author)) : [],
      row('citations', words.citations, this.citations(works, wants)),
    ].flat();
    return shown.length ? { rows: shown } : undefined;
  }

  /**
   * A count only links to a list with exactly that many works. That list is the group's page if the page has no other
   * works. Otherwise, on an author's page, it is a search among that author's works.
   */
  private countAndLink(name: FilterName, group: Group, author: string | undefined): Omit<SummaryItem, 'label'> {
    const count = group.publications.length;
    const isWholePage = this.filters[name].find(({ id }) => id === group.id)?.publications.length === count;
    if (isWholePage) return { count, href: siteLink(this.addresses.groupPath(name, group.id)) };
    const filter = author && this.catalog.options.search !== false ? `${name}=${valueFor(group)}` : undefined;
    return { count, filter, href: filter && `?${filter}` };
  }

  /** The awards by name. An award that only one paper has links to that paper. */
  private awards(works: readonly Publication[], author: string | undefined): SummaryItem[] {
    const { language } = this.catalog;
    const linkTo = (publications: Publication[]): Omit<SummaryItem, 'label'> =>
      this.countAndLink('subset', { id: 'awards', heading: '', rank: 0, publications }, author);
    const awarded = works.filter((work) => awardOf(work, language));
    const all = [...groupBy(awarded, (work) => [awardOf(work, language)])].map(([label, won]): SummaryItem => {
      const href = won.length === 1 && won[0] && this.addresses.page(won[0]);
      return href ? { label, href } : { label, ...(won.length < awarded.length ? { count: won.length } : linkTo(won)) };
    });
    const shown = fitting(all);
    const more = { ...linkTo(awarded), label: language.say('more', all.length - shown.length), count: undefined };
    return shown.length < all.length ? [...shown, more] : shown;
  }

  private citations(works: readonly Publication[], wants: (part: SummaryPart) => boolean): SummaryItem[] {
    const { words } = this.catalog.language;
    const counts = wants('citations') || wants('hIndex') ? works.map(citationCount).sort((a, b) => b - a) : [];
    const total: SummaryItem = { label: words.total, count: counts.reduce((sum, count) => sum + count, 0) };
    const hIndex: SummaryItem = { label: words.hIndex, count: counts.filter((count, rank) => count > rank).length };
    return total.count ? [wants('citations') ? total : [], wants('hIndex') ? hIndex : []].flat() : [];
  }
}

/** The first two items, and as many more as fit in the row. */
function fitting(items: readonly SummaryItem[]): SummaryItem[] {
  let used = 0;
  return items.filter(({ label }, index) => {
    used += label.length;
    return index < 2 || (index < MOST_IN_A_ROW && used <= CHARACTERS_IN_A_ROW);
  });
}

/** A venue's short name, or its full name if another venue has the same short name, such as that of a book series. */
const labelAmong = (groups: readonly Group[], group: Group): string =>
  groups.some((other) => other !== group && shortName(other) === shortName(group)) ? group.heading : shortName(group);

/** The badge that most of a venue's papers have, or the acronym at the end of its name. */
function shortName({ heading, publications }: Group): string {
  const badges = [...groupBy(publications, (work) => [work.text('abbr')])];
  const [badge] = badges.find(([, works]) => works.length > publications.length / 2) ?? [];
  return badge || /\((\p{Lu}\S*\p{Lu}\S*)\)$/u.exec(heading)?.[1] || heading;
}
