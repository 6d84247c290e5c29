import { siteLink } from '../../core/base/site-links.js';
import type { Facet } from '../../core/list/facets.js';
import type { Group } from '../../core/list/group.js';
import type { ListOptions, Options } from '../../core/options/schema.js';
import { fold } from '../../core/text/fold.js';
import type { Language } from '../../core/words/language.js';
import { styleClasses } from '../render/list-renderer.js';
import type { PagePlace } from '../render/page-data.js';
import type { MenuItemView, WidgetViews } from '../render/template-data.js';
import { byFrequency, type FilterName, type Filters, valueFor } from '../search/filters.js';
import { chartView } from './chart.js';
import type { SiteAddresses } from './site-addresses.js';
import { WORKS_OF_A_FREQUENT_AUTHOR } from './summary.js';

const FACET_WORDS = {
  year: 'years',
  type: 'byType',
  author: 'authors',
  keyword: 'keywords',
  venue: 'venues',
} as const;

/** The page that lists all groups of a facet, such as `author/`. */
export function facetIndex(facet: Facet, base: string, { words }: Language): PagePlace {
  const path = `${base}${facet}/`;
  return { path, title: words[FACET_WORDS[facet]], section: path };
}

/** A menu with at least this many items is divided by initial letter. */
const LETTERS_FROM = 60;
/** A menu with at least this many items starts with its most frequent items. */
const LONG_MENU = 15;
const MOST_FREQUENT = 30;
/** A filter with more choices than this is a text box instead of a drop-down menu. */
const MOST_CHOICES = 60;
/** A larger index is loaded with the page, because a visitor who types at once would otherwise wait for it. */
const ENTRIES_OF_A_LARGE_INDEX = 3000;

interface WidgetInputs {
  facets: Filters;
  offered: readonly Facet[];
  addresses: SiteAddresses;
  language: Language;
  options: Pick<Options, 'search' | 'chart'>;
  /** Search results look like the entries of a list with these options. */
  listOptions: ListOptions;
}

/** Makes the data of the menus, the search box and the chart, which both our pages and a host's pages can show. */
export class Widgets {
  constructor(private readonly inputs: WidgetInputs) {}

  menu(facet: Facet, groups: readonly Group[] = this.inputs.facets[facet], currentId?: string): WidgetViews['menu'] {
    const { addresses, language } = this.inputs;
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
    // If a menu has several pages, only its first page starts with the most frequent items.
    const all = this.inputs.facets[facet];
    const recurring = isInline || all.length < LONG_MENU || groups[0] !== all[0] ? [] : byFrequency(all);
    const frequent = recurring.slice(0, MOST_FREQUENT).filter(({ publications }) => publications.length > 1);
    const [label, allLabel] = [language.words[FACET_WORDS[facet]], language.say('wholeMenu', all.length)];
    return { facet, label, isInline, blocks, frequent: frequent.map(itemOf), allLabel };
  }

  /** The search box for the whole site, or for one author's works. */
  search(author?: Group): WidgetViews['search'] | undefined {
    const { facets, offered, addresses, options, listOptions } = this.inputs;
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
      classes: styleClasses(listOptions),
    };
  }

  chart(leastYears: number): WidgetViews['chart'] | undefined {
    const { facets, addresses, language } = this.inputs;
    return chartView(facets.year, addresses, language, leastYears);
  }

  /** The chart on the index of years, which the user can turn off. */
  yearIndexChart(): WidgetViews['chart'] | undefined {
    return this.inputs.options.chart === false ? undefined : this.chart(3);
  }
}
