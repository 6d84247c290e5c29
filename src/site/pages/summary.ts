import { groupBy } from '../../core/base/collections.js';
import { memoize, once } from '../../core/base/lazy.js';
import { siteLink } from '../../core/base/site-links.js';
import type { Group } from '../../core/list/group.js';
import type { Publication } from '../../core/model/publication.js';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import type { Catalog } from '../load/catalog.js';
import { awardOf, citationCount } from '../render/entry/remarks.js';
import type { SummaryItem, SummaryRow, WidgetViews } from '../render/template-data.js';
import { byFrequency, type FilterName, type Filters, valueFor } from '../search/filters.js';
import type { SiteAddresses } from './site-addresses.js';

type Part = keyof Exclude<Options['summary'], boolean | undefined>;

/** From this many entries, a list has a summary and jumps. */
export const LONG_LIST = 15;
export const WORKS_OF_A_FREQUENT_AUTHOR = 10;
/** About one line and a half on a desktop. */
const CHARACTERS_IN_A_ROW = 110;
const MOST_IN_A_ROW = 5;

/** The gist of a list: its kinds, main venues and co-authors, awards and citations. */
export class Summaries {
  /** For each filter, the groups that an entry is in. */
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

  /** The subsets that need a page, since a summary can lead there. */
  get subsets(): readonly Group[] {
    const { options, listed } = this.catalog;
    return (options.summary ?? listed.length >= WORKS_OF_A_FREQUENT_AUTHOR) ? this.filters.subset : [];
  }

  /** The data of summary.njk, for the site's works or those of the author with this id. A short list has none. */
  of(works: readonly Publication[], author?: string): WidgetViews['summary'] | undefined {
    const { options, language } = this.catalog;
    const { words } = language;
    const { summary } = options;
    const least = author ? WORKS_OF_A_FREQUENT_AUTHOR : summary ? 1 : LONG_LIST;
    if (summary === false || works.length < least) return undefined;
    const wants = (part: Part): boolean =>
      (typeof summary === 'object' ? summary[part] : undefined) ?? (part !== 'citations' && part !== 'hIndex');
    const counted = (name: FilterName, among: readonly Publication[]): Group[] =>
      byFrequency(
        [...groupBy(among, (work) => this.groupsOf(name).get(work) ?? [])].map(
          ([{ id, heading, rank }, publications]) => ({ id, heading, rank, publications }),
        ),
      );
    const items = (name: FilterName, groups: readonly Group[]): SummaryItem[] =>
      groups.map(
        (group): SummaryItem => ({
          label: name === 'venue' ? labelAmong(groups, group) : group.heading,
          count: group.publications.length,
          href: siteLink(this.addresses.groupPath(name, group.id)),
          filter: author && options.search !== false ? `${name}=${valueFor(group)}` : undefined,
        }),
      );
    const main = (name: FilterName, groups: readonly Group[]): SummaryItem[] =>
      fitting(items(name, groups.filter(({ publications }) => publications.length > 1).slice(0, MOST_IN_A_ROW)));

    const shares = counted('subset', works).filter(({ id }) => id !== 'awards');
    shares.sort((a, b) => Number(a.rank) - Number(b.rank));
    const published = works.filter(({ kind }) => kind !== 'preprint' && kind !== 'thesis');
    const inSmallTeams = works.filter(({ hasLongAuthorList }) => !hasLongAuthorList);
    const others = counted('author', inSmallTeams).filter(({ id }) =>
      author ? id !== author : !this.ownerPages().has(id),
    );
    const row = (name: string, label: string, own: SummaryItem[]): SummaryRow[] =>
      own.length ? [{ name, label, items: own }] : [];
    const [coauthors, venues] = [main('author', others), main('venue', counted('venue', published))];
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

  /** An award leads to its paper, and one that was given several times to the page of all awards. */
  private awards(works: readonly Publication[], author: string | undefined): SummaryItem[] {
    const { language, options } = this.catalog;
    const toAll: Pick<SummaryItem, 'href' | 'filter'> = {
      href: siteLink(this.addresses.groupPath('subset', 'awards')),
      filter: author && options.search !== false ? 'subset=awards' : undefined,
    };
    const all = [...groupBy(works, (work) => [awardOf(work, language)].filter(Boolean))].map(
      ([label, won]): SummaryItem => {
        const href = won.length === 1 && won[0] && this.addresses.page(won[0]);
        return href ? { label, href } : { label, count: won.length, ...toAll };
      },
    );
    const shown = fitting(all);
    return shown.length < all.length
      ? [...shown, { label: language.say('more', all.length - shown.length), ...toAll }]
      : shown;
  }

  private citations(works: readonly Publication[], wants: (part: Part) => boolean): SummaryItem[] {
    const { words } = this.catalog.language;
    const counts = wants('citations') || wants('hIndex') ? works.map(citationCount).sort((a, b) => b - a) : [];
    const total: SummaryItem = { label: words.total, count: counts.reduce((sum, count) => sum + count, 0) };
    const hIndex: SummaryItem = { label: words.hIndex, count: counts.filter((count, rank) => count > rank).length };
    return total.count ? [wants('citations') ? total : [], wants('hIndex') ? hIndex : []].flat() : [];
  }
}

/** The first two, and as many more as the row has room for. */
function fitting(items: readonly SummaryItem[]): SummaryItem[] {
  let used = 0;
  return items.filter(({ label }, index) => {
    used += label.length;
    return index < 2 || (index < MOST_IN_A_ROW && used <= CHARACTERS_IN_A_ROW);
  });
}

/** Two venues can have one badge, such as that of their book series. */
const labelAmong = (groups: readonly Group[], group: Group): string =>
  groups.some((other) => other !== group && shortName(other) === shortName(group)) ? group.heading : shortName(group);

/** The badge that most of a venue's papers have, or the acronym at the end of its name. */
function shortName({ heading, publications }: Group): string {
  const badges = [...groupBy(publications, (work) => [work.text('abbr')])];
  const [badge] = badges.find(([, works]) => works.length > publications.length / 2) ?? [];
  return badge || /\((\p{Lu}\S*\p{Lu}\S*)\)$/u.exec(heading)?.[1] || heading;
}
