import { siteLink } from '../base/site-links.js';
import type { Facet, Facets } from '../list/facets.js';
import type { Group } from '../list/group.js';
import type { ListOptions, Options } from '../options/schema.js';
import { lookClasses } from '../render/list-renderer.js';
import { FILTERS } from '../search/records.js';
import { fold } from '../text/fold.js';
import type { Language } from '../words/language.js';
import { chartView } from './chart.js';
import type { SiteAddresses } from './site-addresses.js';

export const FACET_WORDS = {
  year: 'years',
  type: 'byType',
  author: 'authors',
  keyword: 'keywords',
  venue: 'venues',
} as const;

const LETTERS_FROM = 60;
/** An index this large takes long enough to start that a visitor who types at once would wait for it. */
const ENTRIES_OF_A_LARGE_INDEX = 3000;

interface Needs {
  facets: Facets;
  addresses: SiteAddresses;
  language: Language;
  options: Pick<Options, 'search' | 'chart'>;
  /** Search results look like a list with these options. */
  look: ListOptions;
}

/** The data of the menus, the search box and the chart, which our pages and a host's can place anywhere. */
export class Widgets {
  constructor(private readonly needs: Needs) {}

  menu(facet: Facet, groups: readonly Group[] = this.needs.facets[facet], currentId?: string): object {
    const { addresses, language } = this.needs;
    const isInline = facet === 'year' || facet === 'type';
    const blocks: { letter: string; items: object[] }[] = [];
    for (const { id, heading, rank, publications } of groups) {
      const initial = /^[a-z]/.exec(fold(String(rank)))?.[0].toUpperCase();
      const letter = isInline || groups.length < LETTERS_FROM ? '' : (initial ?? blocks.at(-1)?.letter ?? '#');
      if (blocks.at(-1)?.letter !== letter) blocks.push({ letter, items: [] });
      blocks.at(-1)?.items.push({
        label: heading,
        count: publications.length,
        href: addresses.group(facet, id),
        isCurrent: id === currentId,
      });
    }
    return { facet, label: language.words[FACET_WORDS[facet]], isInline, blocks };
  }

  search(): object | undefined {
    const { facets, addresses, options, look } = this.needs;
    if (options.search === false) return undefined;
    const filters = FILTERS.filter((name) => facets[name].length);
    const isLarge =
      facets.year.reduce((sum, { publications }) => sum + publications.length, 0) > ENTRIES_OF_A_LARGE_INDEX;
    return {
      isLarge,
      root: siteLink(''),
      index: siteLink(`${addresses.base}pagefind/`),
      filters,
      classes: lookClasses(look),
    };
  }

  chart(leastYears: number): object | undefined {
    const { facets, addresses, language } = this.needs;
    return chartView(facets.year, addresses, language, leastYears);
  }

  /** The chart where we place it ourselves, which the user can turn off. */
  ownChart(leastYears: number): object | undefined {
    return this.needs.options.chart === false ? undefined : this.chart(leastYears);
  }
}
