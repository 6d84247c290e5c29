import { error, UsageError } from '../base/diagnostic.js';
import type { Style } from '../format/styles/style.js';
import { arrange, type List } from '../list/arrange.js';
import type { ListContext } from '../list/group.js';
import { labelLists } from '../list/labels.js';
import type { Library } from '../model/library.js';
import type { Publication } from '../model/publication.js';
import { inheritedListOptions } from '../options/parse.js';
import type { ListOptions, Options } from '../options/schema.js';
import type { Pools } from './pools.js';
import type { StyleLoader } from './style-loader.js';

export interface StyledList extends List {
  style: Style;
}

export interface NamedList extends StyledList {
  name: string;
  hasOwnPage: boolean;
}

interface Needs extends ListContext {
  pools: Pools;
  options: Options;
  styles: StyleLoader;
  citedIn(file: string, candidates: readonly Publication[], within: Library): Publication[];
}

/** Makes the lists that the options describe, each with its style. */
export class Lists {
  /** What every list takes from the top level. */
  readonly inherited: ListOptions;

  constructor(private readonly needs: Needs) {
    this.inherited = inheritedListOptions(needs.options);
  }

  /** The user's options outrank `defaults`, which outrank the style's. */
  of(
    candidates: readonly Publication[],
    options: ListOptions,
    defaults: ListOptions = {},
    library = this.needs.pools.whole.library,
  ): StyledList {
    const { needs } = this;
    const style = needs.styles.get({ ...defaults, ...options });
    const isCitationOrder = options.citedIn ?? needs.options.citedIn;
    const implied = isCitationOrder ? { sort: [], groupBy: 'none' } : {};
    const settings = { groupBy: 'year', sort: '-date', ...style.defaults, ...defaults, ...implied, ...options };
    const chosen = options.citedIn ? needs.citedIn(options.citedIn, candidates, library) : candidates;
    return { ...arrange(chosen, settings, needs), style };
  }

  /** The list of everything, as the top-level options describe it. */
  main(defaults?: ListOptions): StyledList {
    const { heading, limit, idPrefix } = this.needs.options;
    const list = this.of(
      this.needs.pools.whole.publications,
      { ...this.inherited, heading, limit, idPrefix },
      defaults,
    );
    labelLists([list]);
    return list;
  }

  /** The lists of the `lists` option, labelled in their order. */
  async named(defaults?: ListOptions): Promise<NamedList[]> {
    const { options, pools } = this.needs;
    const lists: NamedList[] = [];
    for (const { name, page = false, ...own } of options.lists ?? []) {
      if (lists.some((list) => list.name.toLowerCase() === name.toLowerCase())) {
        throw new UsageError(error('bad-option', {}, `two lists are named ${name}`, 'rename one'));
      }
      const { publications } = await pools.of(own.sources ?? options.sources);
      lists.push({ ...this.of(publications, { ...this.inherited, ...own }, defaults), name, hasOwnPage: page });
    }
    labelLists(lists);
    return lists;
  }

  async namedOrMain(defaults?: ListOptions): Promise<StyledList[]> {
    return this.needs.options.lists ? this.named(defaults) : [this.main(defaults)];
  }

  selected(): StyledList {
    const { pools, language } = this.needs;
    return this.of(
      pools.whole.publications.filter((publication) => publication.flag('selected')),
      { ...this.inherited, groupBy: 'none', labels: 'none', heading: language.words.selected },
    );
  }
}
