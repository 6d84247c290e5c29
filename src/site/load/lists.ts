import { error, type Place, UsageError } from '../../core/base/diagnostic.js';
import type { Style } from '../../core/format/styles/style.js';
import { arrange, type List } from '../../core/list/arrange.js';
import type { ListContext } from '../../core/list/group.js';
import { areNumbers, labelLists, yearSuffixes } from '../../core/list/labels.js';
import { compileQuery } from '../../core/list/query.js';
import type { Library } from '../../core/model/library.js';
import type { Publication } from '../../core/model/publication.js';
import { inheritedListOptions } from '../../core/options/parse.js';
import type { ListOptions, Options } from '../../core/options/schema.js';
import { defaultOf } from '../../core/options/schema.js';
import type { Tidied } from '../../core/tidy/tidy.js';
import type { ConfigKeys } from './config-keys.js';
import type { ListSources } from './list-sources.js';
import type { StyleLoader } from './style-loader.js';

export interface StyledList extends List {
  style: Style;
}

export interface NamedList extends StyledList {
  name: string;
  hasOwnPage: boolean;
}

interface Needs extends ListContext {
  tidied: Tidied;
  listSources: ListSources;
  options: Options;
  styles: StyleLoader;
  configKeys: ConfigKeys;
  citedIn(file: string, candidates: readonly Publication[], within: Library): Publication[];
}

/** Makes the lists that the options describe, each with its style. */
export class Lists {
  /** What every list takes from the top level. */
  readonly inherited: ListOptions;

  constructor(private readonly needs: Needs) {
    this.inherited = inheritedListOptions(needs.options);
  }

  /** A list of just these entries. The user's options outrank `defaults`, which outrank the style's. */
  of(
    candidates: readonly Publication[],
    options: ListOptions,
    defaults: ListOptions = {},
    library = this.needs.listSources.whole.library,
  ): StyledList {
    const { needs } = this;
    const style = needs.styles.get({ ...defaults, ...options });
    const hasGivenOrder = options.citedIn ?? needs.options.citedIn ?? options.keys ?? needs.options.keys;
    const implied = hasGivenOrder ? { sort: [], groupBy: 'none' } : {};
    const usual = { groupBy: defaultOf('groupBy'), sort: defaultOf('sort') };
    const settings = { ...usual, ...style.defaults, ...defaults, ...implied, ...options };
    // The site's `sort` and `groupBy` must not undo the order of a list's own `keys`.
    for (const name of options.keys ? (['sort', 'groupBy'] as const) : [])
      if (options[name] === this.inherited[name]) settings[name] = [];
    const cited = options.citedIn ? needs.citedIn(options.citedIn, candidates, library) : candidates;
    const list = arrange(needs.configKeys.chosen(options.keys, cited, library), settings, needs);
    const suffixes = style.isAuthorYear && yearSuffixes(list.publications);
    if (suffixes) for (const row of list.rows) row.yearSuffix = suffixes.get(row.publication);
    return { style, ...list };
  }

  /** A list of works, in which each is there once. `beside` holds what the lists around it show. */
  ofWorks(
    candidates: readonly Publication[],
    options: ListOptions,
    defaults: ListOptions = {},
    library = this.needs.listSources.whole.library,
    beside: ReadonlySet<Publication> = new Set(),
  ): StyledList {
    const { mainOf, volumes } = this.needs.tidied;
    // A record that `keys` names is listed even if tidying merged it into another.
    if ((!mainOf.size && !volumes.size) || options.keys) return this.of(candidates, options, defaults, library);
    if (this.keepsEveryEntry({ ...defaults, ...options }))
      return this.of(this.everyEntry(candidates, options), options, defaults, library);
    const matching = this.matching(candidates, options);
    const present = new Set(matching);
    const isShown = (main?: Publication): boolean => main !== undefined && (present.has(main) || beside.has(main));
    const works = matching.filter((work) => !volumes.has(work) && !isShown(mainOf.get(work)));
    const list = this.of(works, { ...options, query: undefined }, defaults, library);
    return { ...list, options: { ...list.options, ...options } };
  }

  /** Whether such a list also shows the records that tidying merged. Its numbers must not shift, since people cite them. */
  keepsEveryEntry(options: ListOptions): boolean {
    const { styles, options: all } = this.needs;
    if (options.citedIn ?? all.citedIn ?? all.keys) return true;
    return areNumbers(options.labels ?? styles.get(options).defaults.labels);
  }

  /** What a list that keeps every entry shows. Where the config has `me`, other people's volumes take no number in it. */
  everyEntry(candidates: readonly Publication[], { citedIn }: ListOptions = {}): readonly Publication[] {
    const { options, tidied } = this.needs;
    const keepsVolumes = citedIn ?? options.citedIn ?? options.keys ?? tidied.owner ?? !options.me?.length;
    return keepsVolumes ? candidates : candidates.filter((work) => !tidied.volumes.has(work));
  }

  /** The list of everything, as the top-level options describe it. */
  main(defaults?: ListOptions): StyledList {
    const list = this.ofWorks(this.needs.listSources.whole.publications, this.topLevel(), defaults);
    labelLists([list]);
    return list;
  }

  /** The main list with every record, merged or not, and without labels. */
  records(defaults?: ListOptions): StyledList {
    return this.of(this.needs.listSources.whole.publications, this.topLevel(), defaults);
  }

  /** The lists of the `lists` option, labelled in their order. */
  async named(defaults?: ListOptions): Promise<NamedList[]> {
    const { options, listSources, tidied } = this.needs;
    const asked: { name: string; hasOwnPage: boolean; own: ListOptions; candidates: readonly Publication[] }[] = [];
    for (const { name, page = false, ...own } of options.lists ?? []) {
      if (asked.some((list) => list.name.toLowerCase() === name.toLowerCase())) {
        throw new UsageError(error('bad-option', {}, `two lists are named ${name}`, 'rename one'));
      }
      const { publications } = await listSources.of(own.sources ?? options.sources);
      asked.push({ name, hasOwnPage: page, own: { ...this.inherited, ...own }, candidates: publications });
    }
    const shown = new Set(
      tidied.mainOf.size
        ? asked.flatMap(({ candidates, own }) => (own.keys ? [] : this.matching(candidates, own)))
        : [],
    );
    const lists = asked.map(({ name, hasOwnPage, own, candidates }) => ({
      ...this.ofWorks(candidates, own, defaults, undefined, shown),
      name,
      hasOwnPage,
    }));
    labelLists(lists);
    return lists;
  }

  async namedOrMain(defaults?: ListOptions): Promise<StyledList[]> {
    return this.needs.options.lists ? this.named(defaults) : [this.main(defaults)];
  }

  selected(): StyledList {
    const { listSources, language, tidied } = this.needs;
    return this.of(
      listSources.whole.publications.filter((work) => !tidied.mainOf.has(work) && tidied.shown(work).flag('selected')),
      { ...this.inherited, groupBy: 'none', labels: 'none', heading: language.words.selected },
    );
  }

  /** The list under a page's text. Like the selected works, it has no groups or numbers unless the page asks for them. */
  topic({ keys, ...own }: ListOptions, placeOfKeys: Partial<Place>): StyledList {
    const { listSources, language, configKeys } = this.needs;
    const { publications, library } = listSources.whole;
    const usual = { ...this.inherited, groupBy: 'none', labels: 'none', heading: language.words.publications };
    const list = keys
      ? this.of(configKeys.chosen(keys, publications, library, placeOfKeys), { ...usual, sort: [], ...own })
      : this.ofWorks(publications, { ...usual, ...own });
    labelLists([list]);
    return list;
  }

  private topLevel(): ListOptions {
    const { heading, limit, offset, idPrefix } = this.needs.options;
    return { ...this.inherited, heading, limit, offset, idPrefix };
  }

  /** What an entry has from its other versions counts too. */
  private matching(candidates: readonly Publication[], { query, me }: ListOptions): readonly Publication[] {
    if (!query) return candidates;
    const { tidied } = this.needs;
    const matches = compileQuery(query, this.needs, me);
    return candidates.filter((work) => matches(work) || (tidied.versionsOf.has(work) && matches(tidied.shown(work))));
  }
}
