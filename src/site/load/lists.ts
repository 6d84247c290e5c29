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

interface ListInputs extends ListContext {
  tidied: Tidied;
  listSources: ListSources;
  options: Options;
  styles: StyleLoader;
  configKeys: ConfigKeys;
  citedIn(file: string, candidates: readonly Publication[], within: Library): Publication[];
}

/** Makes the lists that the options describe, each with its style. */
export class Lists {
  /** The list options that every list inherits from the top level of the config. */
  readonly inherited: ListOptions;

  constructor(private readonly inputs: ListInputs) {
    this.inherited = inheritedListOptions(inputs.options);
  }

  /**
   * A list of exactly these entries, including duplicates. `options` override `defaults`, which override the style's
   * defaults.
   */
  of(
    candidates: readonly Publication[],
    options: ListOptions,
    defaults: ListOptions = {},
    library = this.inputs.listSources.whole.library,
  ): StyledList {
    const { inputs } = this;
    const style = inputs.styles.get({ ...defaults, ...options });
    const hasGivenOrder = options.citedIn ?? inputs.options.citedIn ?? options.keys ?? inputs.options.keys;
    const implied = hasGivenOrder ? { sort: [], groupBy: 'none' } : {};
    const usual = { groupBy: defaultOf('groupBy'), sort: defaultOf('sort') };
    const settings = { ...usual, ...style.defaults, ...defaults, ...implied, ...options };
    // The site's `sort` and `groupBy` must not undo the order of a list's own `keys`.
    for (const name of options.keys ? (['sort', 'groupBy'] as const) : [])
      if (options[name] === this.inherited[name]) settings[name] = [];
    const cited = options.citedIn ? inputs.citedIn(options.citedIn, candidates, library) : candidates;
    const list = arrange(inputs.configKeys.chosen(options.keys, cited, library), settings, inputs);
    const suffixes = style.isAuthorYear && yearSuffixes(list.publications);
    if (suffixes) for (const row of list.rows) row.yearSuffix = suffixes.get(row.publication);
    return { style, ...list };
  }

  /**
   * Like `of`, but lists each work once: merged duplicates and crossref parents are left out. A duplicate stays if its
   * main record is neither in this list nor in `shownNearby`, which holds the works of the other lists on the page.
   */
  ofWorks(
    candidates: readonly Publication[],
    options: ListOptions,
    defaults: ListOptions = {},
    library = this.inputs.listSources.whole.library,
    shownNearby: ReadonlySet<Publication> = new Set(),
  ): StyledList {
    const { mainOf, volumes } = this.inputs.tidied;
    // A record that `keys` names is listed even if tidying merged it into another.
    if ((!mainOf.size && !volumes.size) || options.keys) return this.of(candidates, options, defaults, library);
    if (this.keepsEveryEntry({ ...defaults, ...options }))
      return this.of(this.everyEntry(candidates, options), options, defaults, library);
    const matching = this.matching(candidates, options);
    const present = new Set(matching);
    const isShown = (main?: Publication): boolean => main !== undefined && (present.has(main) || shownNearby.has(main));
    const works = matching.filter((work) => !volumes.has(work) && !isShown(mainOf.get(work)));
    const list = this.of(works, { ...options, query: undefined }, defaults, library);
    return { ...list, options: { ...list.options, ...options } };
  }

  /**
   * Whether a list with these options also shows the records that tidying merged. A numbered list does, because people
   * cite its numbers and so they must not shift.
   */
  keepsEveryEntry(options: ListOptions): boolean {
    const { styles, options: all } = this.inputs;
    if (options.citedIn ?? all.citedIn ?? all.keys) return true;
    return areNumbers(options.labels ?? styles.get(options).defaults.labels);
  }

  /**
   * The entries of a list for which `keepsEveryEntry` is true. If the config sets `me`, the volumes that other people
   * edited are left out, so that they get no number.
   */
  everyEntry(candidates: readonly Publication[], { citedIn }: ListOptions = {}): readonly Publication[] {
    const { options, tidied } = this.inputs;
    const keepsVolumes = citedIn ?? options.citedIn ?? options.keys ?? tidied.owner ?? !options.me?.length;
    return keepsVolumes ? candidates : candidates.filter((work) => !tidied.volumes.has(work));
  }

  /** The list of all works, with the options at the top level of the config. */
  main(defaults?: ListOptions): StyledList {
    const list = this.ofWorks(this.inputs.listSources.whole.publications, this.topLevel(), defaults);
    labelLists([list]);
    return list;
  }

  /** Like `main`, but with every record, including merged duplicates, and without labels. */
  records(defaults?: ListOptions): StyledList {
    return this.of(this.inputs.listSources.whole.publications, this.topLevel(), defaults);
  }

  /** The lists of the `lists` option, labelled in their order. */
  async named(defaults?: ListOptions): Promise<NamedList[]> {
    const { options, listSources, tidied } = this.inputs;
    const requested: { name: string; hasOwnPage: boolean; own: ListOptions; candidates: readonly Publication[] }[] = [];
    for (const { name, page = false, ...own } of options.lists ?? []) {
      if (requested.some((list) => list.name.toLowerCase() === name.toLowerCase())) {
        throw new UsageError(error('bad-option', {}, `two lists are named ${name}`, 'rename one'));
      }
      const { publications } = await listSources.of(own.sources ?? options.sources);
      requested.push({ name, hasOwnPage: page, own: { ...this.inherited, ...own }, candidates: publications });
    }
    const shown = new Set(
      tidied.mainOf.size
        ? requested.flatMap(({ candidates, own }) => (own.keys ? [] : this.matching(candidates, own)))
        : [],
    );
    const lists = requested.map(({ name, hasOwnPage, own, candidates }) => ({
      ...this.ofWorks(candidates, own, defaults, undefined, shown),
      name,
      hasOwnPage,
    }));
    labelLists(lists);
    return lists;
  }

  async namedOrMain(defaults?: ListOptions): Promise<StyledList[]> {
    return this.inputs.options.lists ? this.named(defaults) : [this.main(defaults)];
  }

  selected(): StyledList {
    const { listSources, language, tidied } = this.inputs;
    return this.of(
      listSources.whole.publications.filter((work) => !tidied.mainOf.has(work) && tidied.shown(work).flag('selected')),
      this.plainOptions(language.words.selected),
    );
  }

  /**
   * The list below the text of a Markdown page that has `query` or `keys`. It has no groups or numbers unless the page
   * asks for them.
   */
  topic({ keys, ...own }: ListOptions, placeOfKeys: Partial<Place>): StyledList {
    const { listSources, language, configKeys } = this.inputs;
    const { publications, library } = listSources.whole;
    const usual = this.plainOptions(language.words.publications);
    const list = keys
      ? this.of(configKeys.chosen(keys, publications, library, placeOfKeys), { ...usual, sort: [], ...own })
      : this.ofWorks(publications, { ...usual, ...own });
    labelLists([list]);
    return list;
  }

  private plainOptions(heading: string): ListOptions {
    return { ...this.inherited, groupBy: 'none', labels: 'none', heading };
  }

  private topLevel(): ListOptions {
    const { heading, limit, offset, idPrefix } = this.inputs.options;
    return { ...this.inherited, heading, limit, offset, idPrefix };
  }

  /** The candidates that match the query. An entry also matches by the fields that it got from its other versions. */
  private matching(candidates: readonly Publication[], { query, me }: ListOptions): readonly Publication[] {
    if (!query) return candidates;
    const { tidied } = this.inputs;
    const matches = compileQuery(query, this.inputs, me);
    return candidates.filter((work) => matches(work) || (tidied.versionsOf.has(work) && matches(tidied.shown(work))));
  }
}
