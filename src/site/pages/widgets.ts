import { siteLink } from '../../core/base/site-links.js';
import type { Facet } from '../../core/list/facets.js';
import type { Group } from '../../core/list/group.js';
import type { ListOptions, Options } from '../../core/options/schema.js';
import { fold } from '../../core/text/fold.js';
import type { Language } from '../../core/words/language.js';
import { lookClasses } from '../render/list-renderer.js';
import type { MenuItemView, WidgetViews } from '../render/template-data.js';
import { byFrequency, type FilterName, type Filters, valueFor } from '../search/filters.js';
import { chartView } from './chart.js';
import type { SiteAddresses } from './site-addresses.js';
import { WORKS_OF_A_FREQUENT_AUTHOR } from './summary.js';

export const FACET_WORDS = {
  year: 'years',
  type: 'byType',
  author: 'authors',
  keyword: 'keywords',
  venue: 'venues',
} as const;

const LETTERS_FROM = 60;
const LONG_MENU = 15;
const MOST_FREQUENT = 30;
/** A filter with more choices is typed into. */
const MOST_CHOICES = 60;
/** An index this large takes long enough to start that a visitor who types at once would wait for it. */
const ENTRIES_OF_A_LARGE_INDEX = 3000;

interface Needs {
  facets: Filters;
  offered: readonly Facet[];
  addresses: SiteAddresses;
  language: Language;
  options: Pick<Options, 'search' | 'chart'>;
  /** Search results look like a list with these options. */
  look: ListOptions;
}

/** The data of the menus, the search box and the chart, which our pages and a host's can place anywhere. */
export class Widgets {
  constructor(private readonly needs: Needs) {}

  menu(facet: Facet, groups: readonly Group[] = this.needs.facets[facet], currentId?: string): WidgetViews['menu'] {
    const { addresses, language } = this.needs;
    const isInline = facet === 'year' || facet === 'type';
    const itemOf = ({ id, heading, publications }: Group): MenuItemView => ({
      label: heading,
      count: publications.length,
      href: addresses.group(facet, id),
      isCurrent: id === currentId,
    });
    const blocks: { letter: string; items: MenuItemView[] }[] = [];
    for (const group of groups) {
      const initial = /^[a-z]/.exec(fold(String(group.rank)))?.[0].toUpperCase();
      const letter = isInline || groups.length < LETTERS_FROM ? '' : (initial ?? blocks.at(-1)?.letter ?? '#');
      if (blocks.at(-1)?.letter !== letter) blocks.push({ letter, items: [] });
      blocks.at(-1)?.items.push(itemOf(group));
    }
    // A menu in several pages leads with what recurs only on the first.
    const all = this.needs.facets[facet];
    const recurring = isInline || all.length < LONG_MENU || groups[0] !== all[0] ? [] : byFrequency(all);
    const frequent = recurring.slice(0, MOST_FREQUENT).filter(({ publications }) => publications.length > 1);
    const [label, allLabel] = [language.words[FACET_WORDS[facet]], language.say('wholeMenu', all.length)];
    return { facet, label, isInline, blocks, frequent: frequent.map(itemOf), allLabel };
  }

  /** The search of the whole site, or of one author's works. */
  search(author?: Group): WidgetViews['search'] | undefined {
    const { facets, offered, addresses, options, look } = this.needs;
    if (options.search === false) return undefined;
    const ofAuthor: FilterName[] =
      (author?.publications.length ?? 0) < WORKS_OF_A_FREQUENT_AUTHOR
        ? []
        : ['year', 'type', 'author', 'venue', 'subset'];
    const names: FilterName[] = author ? ofAuthor : ['year', 'type', 'author', 'keyword', 'position', 'subset'];
    const size = facets.year.reduce((sum, { publications }) => sum + publications.length, 0);
    return {
      isLarge: !author && size > ENTRIES_OF_A_LARGE_INDEX,
      author: author && valueFor(author),
      root: siteLink(''),
      index: siteLink(addresses.searchFolder),
      filters: names.filter((name) => (name === 'keyword' ? offered.includes(name) : facets[name].length)),
      typed: (['author', 'keyword'] as const).filter((name) => facets[name].length > MOST_CHOICES),
      classes: lookClasses(look),
    };
  }

  chart(leastYears: number): WidgetViews['chart'] | undefined {
    const { facets, addresses, language } = this.needs;
    return chartView(facets.year, addresses, language, leastYears);
  }

  /** The chart where we place it ourselves, which the user can turn off. */
  ownChart(leastYears: number): WidgetViews['chart'] | undefined {
    return this.needs.options.chart === false ? undefined : this.chart(leastYears);
  }
}
