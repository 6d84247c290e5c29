import { type CitedWork, citationText, citesByAuthor, type Locator } from '../../core/format/citation-text.js';
import { areNumbers, isNumbered, labelLists, yearSuffixes } from '../../core/list/labels.js';
import type { Publication } from '../../core/model/publication.js';
import type { ListOptions, Options } from '../../core/options/schema.js';
import { toHtml } from '../../core/text/to-html.js';
import type { EntrySet } from '../../site/load/list-sources.js';
import type { Lists, StyledList } from '../../site/load/lists.js';
import type { StyleLoader } from '../../site/load/style-loader.js';
import { entryId } from '../../site/render/list-renderer.js';
import type { PageRenderer } from '../../site/render/page-renderer.js';
import type { EntryInputs, PageEntries } from './page-entries.js';
import { allowArguments, badArgument, slotOptions } from './slot-options.js';
import type { Filling, Slot } from './slots.js';

/** The works that one `{% references %}` lists. */
interface Bibliography {
  name: string;
  /** Undefined if the page has citations but no `{% references %}`. */
  slot?: Slot;
  options: ListOptions;
  order: unknown;
  set: EntrySet;
  idPrefix: string;
  /** The works in order of first citation, each with the HTML ids of its citations. */
  cited: Map<Publication, string[]>;
  list?: StyledList;
  suffixes?: Map<Publication, string>;
}

interface Citation {
  slot: Slot;
  id: string;
  works: { publication: Publication; bibliography: Bibliography; locator?: Locator }[];
  /** The HTML, such as `[key?]`, for each key that has no visible entry. */
  unknownKeys: string[];
}

export interface CitationInputs extends EntryInputs {
  renderer: PageRenderer;
  lists: Lists;
  styles: StyleLoader;
  options: Pick<Options, 'lists' | 'hideField'>;
}

const CITING_SHORTCODES = new Set(['cite', 'nocite', 'quote']);

/** Resolves the citations and reference lists of one page. */
export class PageCitations {
  private readonly bibliographies: Bibliography[] = [];

  constructor(
    private readonly inputs: CitationInputs,
    private readonly idPrefix: string,
    private readonly entries: PageEntries,
  ) {}

  /** Adds the HTML of each citation and list of references to `fillings`. Returns the works that the page cites. */
  async resolve(slots: readonly Slot[], fillings: Map<Slot, Filling>): Promise<Set<Publication>> {
    for (const slot of slots.filter(({ kind }) => kind === 'references')) {
      const { list, name, order, ...named } = slot.named;
      await this.open(String(slot.values[0] ?? list ?? name ?? slot.scholar?.prefix ?? ''), slot, named, order);
    }
    const citations: Citation[] = [];
    const closed = new Set<Slot | undefined>();
    for (const slot of slots) {
      if (slot.scholar?.clears) closed.add(slot);
      if (!CITING_SHORTCODES.has(slot.kind)) continue;
      const choices = await this.choicesFor(slot, closed);
      citations.push(await this.cite(slot, `${this.idPrefix}-cite-${citations.length + 1}`, choices));
    }
    for (const bibliography of this.bibliographies) this.arrange(bibliography);
    labelLists(this.bibliographies.flatMap(({ slot, list }) => (slot && list) || []));
    for (const citation of citations)
      fillings.set(citation.slot, citation.slot.kind === 'nocite' ? {} : { markup: this.citationHtml(citation) });
    for (const { slot, list, idPrefix, cited } of this.bibliographies) {
      if (slot && list?.rows.length)
        fillings.set(slot, { markup: this.inputs.renderer.lists.render(list, { idPrefix, backlinks: cited }) });
    }
    return new Set(this.bibliographies.flatMap(({ cited }) => [...cited.keys()]));
  }

  private async open(
    name: string,
    slot: Slot,
    named: Readonly<Record<string, unknown>>,
    order?: unknown,
  ): Promise<Bibliography> {
    if (order !== undefined && order !== 'citation' && order !== 'alphabetical')
      badArgument(slot, 'order must be "citation" or "alphabetical"');
    // References take the look of the site's lists, but not their grouping, sorting or labels.
    const { style, me, maxAuthors, months, boldTitle } = this.inputs.lists.inherited;
    const look = Object.fromEntries(
      Object.entries({ style, me, maxAuthors, months, boldTitle }).filter(([, value]) => value !== undefined),
    );
    const configured = this.inputs.options.lists?.find((list) => list.name === name);
    const options = { ...look, ...slotOptions(slot, named, configured) };
    const idPrefix = options.idPrefix ?? `${this.idPrefix}-ref${this.bibliographies.length + 1}`;
    const set = await this.entries.from(options.sources);
    const bibliography = {
      name,
      slot: slot.kind === 'references' ? slot : undefined,
      options,
      order,
      set,
      idPrefix,
      cited: new Map(),
    };
    this.bibliographies.push(bibliography);
    return bibliography;
  }

  /**
   * The bibliographies that may take a citation, in order of preference. `closed` has the slots of earlier lists with
   * `--clear`, which take no more citations.
   */
  private async choicesFor(slot: Slot, closed: ReadonlySet<Slot | undefined>): Promise<Bibliography[]> {
    const open = this.bibliographies.filter((bibliography) => !closed.has(bibliography.slot));
    const named = (name?: string): Bibliography[] => open.filter((bibliography) => bibliography.name === name);
    const name = String(slot.named.list ?? '');
    const choices = name
      ? named(name)
      : [...named(slot.scholar?.prefix), ...named(''), ...open.filter((other) => other.name && other.slot)];
    return choices.length ? choices : [await this.open(name, slot, {})];
  }

  private async cite(slot: Slot, id: string, choices: readonly Bibliography[]): Promise<Citation> {
    allowArguments(slot, ['locator', 'locators', 'textual', 'author', 'list', 'style', 'sources']);
    const { entries } = this;
    const { sources } = slotOptions(slot, { sources: slot.named.sources });
    const own = sources ? await entries.from(sources) : undefined;
    const { locators = [] } = slot.named;
    const places: Locator[] = Array.isArray(locators) ? locators : String(locators).split(/\s*;\s*/);
    const citation: Citation = { slot, id, works: [], unknownKeys: [] };
    const keys = entries.keysOf(slot);
    for (const [index, key] of keys.entries()) {
      const locator = places[index] || undefined;
      if (!locator && keys.indexOf(key) < index) continue;
      const bibliography = choices.find((choice) => this.find(key, choice, own).length);
      if (!bibliography) {
        citation.unknownKeys.push(entries.missing(slot, key, own ? [own] : choices.map(({ set }) => set)));
        continue;
      }
      for (const publication of this.find(key, bibliography, own)) {
        const ids = bibliography.cited.get(publication) ?? [];
        bibliography.cited.set(publication, slot.kind === 'nocite' || ids.includes(id) ? ids : [...ids, id]);
        citation.works.push({ publication, bibliography, locator });
      }
    }
    return citation;
  }

  private find(key: string, { set: listed, options }: Bibliography, set = listed): readonly Publication[] {
    if (key === '*') return set.publications;
    const publication = this.entries.find(key, set);
    if (!publication) return [];
    return options.query ? this.inputs.lists.of([publication], { query: options.query }).publications : [publication];
  }

  private arrange(bibliography: Bibliography): void {
    const { lists, styles } = this.inputs;
    const { options, order, cited, slot } = bibliography;
    const { defaults, isAuthorYear } = styles.get(options);
    const isByAuthor = citesByAuthor(options.style);
    const labels = slot
      ? (options.labels ??
        (isAuthorYear || isByAuthor ? 'none' : (defaults.labels ?? 'number').replace('none', 'number')))
      : 'none';
    const styleOrder = String(defaults.sort).startsWith('bibtex') ? defaults.sort : undefined;
    const isAlphabetical = order ? order === 'alphabetical' : Boolean(styleOrder) || !areNumbers(labels);
    const sort = isAlphabetical ? (styleOrder ?? (isByAuthor ? 'author,title' : 'author,date,title')) : [];
    const implied: ListOptions = {
      style: 'run-in',
      groupBy: 'none',
      sort,
      labels,
      numbering: 'through',
      abstract: 'hidden',
      bibtex: 'hidden',
    };
    bibliography.list = lists.of([...cited.keys()], options, implied);
    if (labels === 'none' && !isByAuthor) bibliography.suffixes = yearSuffixes(bibliography.list.publications);
    for (const row of bibliography.list.rows) row.yearSuffix = bibliography.suffixes?.get(row.publication);
  }

  private citationHtml({ slot, id, works, unknownKeys }: Citation): string {
    const { lookups, language } = this.inputs.renderer.rendering;
    const cited = works.map(
      ({ publication, locator, bibliography: { list, slot: listed, idPrefix, suffixes } }): CitedWork => ({
        publication,
        locator,
        label: list?.rows.find((row) => row.publication === publication)?.label,
        isNumber: list && isNumbered(list),
        yearSuffix: suffixes?.get(publication),
        among: list?.publications ?? [],
        href: listed ? `#${entryId(idPrefix, publication)}` : lookups.page(publication),
      }),
    );
    const { locator, textual, author, style = works[0]?.bibliography.options.style } = slot.named;
    const form = {
      locator: locator === undefined ? undefined : String(locator),
      textual: Boolean(textual),
      omitsAuthors: author === false,
      style: String(style),
    };
    const text = cited.length ? toHtml(citationText(cited, form, language)) : '';
    return `<span class="bib-citation" id="${id}">${[text, ...unknownKeys].filter(Boolean).join(' ')}</span>`;
  }
}
