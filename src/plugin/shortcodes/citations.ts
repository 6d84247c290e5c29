import type { Report } from '../../base/diagnostic.js';
import { quote, warning } from '../../base/diagnostic.js';
import { type CitedWork, citationText } from '../../format/citation-text.js';
import { isNumbered, labelLists, yearSuffixes } from '../../list/labels.js';
import { nearestKeyAdvice } from '../../load/cited-in.js';
import type { Lists, StyledList } from '../../load/lists.js';
import type { Pool, Pools } from '../../load/pools.js';
import type { StyleLoader } from '../../load/style-loader.js';
import type { Publication } from '../../model/publication.js';
import type { ListOptions, Options } from '../../options/schema.js';
import { entryId, type ListRenderer } from '../../render/list-renderer.js';
import { escapeHtml } from '../../text/escape.js';
import { toHtml } from '../../text/to-html.js';
import { badArgument, pageName, slotOptions } from './slot-options.js';
import type { Slot } from './slots.js';

/** The works that one `{% references %}` lists. */
interface Bibliography {
  name: string;
  /** Missing where a page cites but lists no references. */
  slot?: Slot;
  options: ListOptions;
  order: unknown;
  pool: Pool;
  idPrefix: string;
  /** In order of first citation, each with the ids of its citations. */
  cited: Map<Publication, string[]>;
  list?: StyledList;
  suffixes?: Map<Publication, string>;
}

interface Citation {
  slot: Slot;
  id: string;
  works: { publication: Publication; bibliography: Bibliography }[];
  unknownKeys: string[];
}

export interface CitationNeeds {
  listRenderer: ListRenderer;
  lists: Lists;
  pools: Pools;
  styles: StyleLoader;
  options: Pick<Options, 'lists'>;
  report: Report;
}

/** Resolves the citations and reference lists of one page. */
export class PageCitations {
  private readonly bibliographies: Bibliography[] = [];

  constructor(
    private readonly needs: CitationNeeds,
    private readonly idPrefix: string,
    /** Entries typed in the page. */
    private readonly typed: readonly Pool[],
  ) {}

  async resolve(slots: readonly Slot[], filled: Map<Slot, string>): Promise<void> {
    for (const slot of slots.filter(({ kind }) => kind === 'references')) {
      const { list, name, order, ...named } = slot.named;
      await this.open(String(slot.values[0] ?? list ?? name ?? ''), slot, named, order);
    }
    const citations: Citation[] = [];
    for (const slot of slots.filter(({ kind }) => kind === 'cite' || kind === 'nocite')) {
      citations.push(await this.cite(slot, `${this.idPrefix}-cite-${citations.length + 1}`));
    }
    for (const bibliography of this.bibliographies) this.arrange(bibliography);
    labelLists(this.bibliographies.flatMap(({ slot, list }) => (slot && list) || []));
    for (const citation of citations)
      filled.set(citation.slot, citation.slot.kind === 'cite' ? this.citationHtml(citation) : '');
    for (const { slot, list, idPrefix, cited, suffixes = new Map() } of this.bibliographies) {
      if (slot && list?.rows.length)
        filled.set(
          slot,
          this.needs.listRenderer.render(list, { idPrefix, references: { backlinks: cited, yearSuffixes: suffixes } }),
        );
    }
  }

  private async open(
    name: string,
    slot: Slot,
    named: Readonly<Record<string, unknown>>,
    order?: unknown,
  ): Promise<Bibliography> {
    if (order !== undefined && order !== 'citation' && order !== 'alphabetical')
      badArgument(slot, 'order must be "citation" or "alphabetical"');
    // How the site's own list is grouped, sorted and labelled says nothing about references.
    const { style, me, maxAuthors, months, boldTitle } = this.needs.lists.inherited;
    const look = Object.fromEntries(
      Object.entries({ style, me, maxAuthors, months, boldTitle }).filter(([, value]) => value !== undefined),
    );
    const options = { ...look, ...slotOptions(slot, named, this.needs.options.lists ?? [], name) };
    const idPrefix = options.idPrefix ?? `${this.idPrefix}-ref${this.bibliographies.length + 1}`;
    const pool = await this.needs.pools.of(options.sources);
    const bibliography = {
      name,
      slot: slot.kind === 'references' ? slot : undefined,
      options,
      order,
      pool,
      idPrefix,
      cited: new Map(),
    };
    this.bibliographies.push(bibliography);
    return bibliography;
  }

  private async cite(slot: Slot, id: string): Promise<Citation> {
    const { list, locator: _locator, textual: _textual, ...unknown } = slot.named;
    for (const name of Object.keys(unknown))
      badArgument(slot, `${name} is not an argument`, 'use locator, textual or list');
    const name = String(list ?? '');
    let choices = this.bibliographies.filter((bibliography) => bibliography.name === name);
    if (!name)
      choices = [...choices, ...this.bibliographies.filter((bibliography) => bibliography.name && bibliography.slot)];
    if (!choices.length) choices = [await this.open(name, slot, {})];
    const citation: Citation = { slot, id, works: [], unknownKeys: [] };
    const keysOf = (value: unknown): string[] =>
      String((value as { key?: string }).key ?? value)
        .split(',')
        .map((key) => key.trim());
    for (const key of new Set(slot.values.flatMap(keysOf))) {
      const found = choices.flatMap((bibliography) =>
        this.find(key, bibliography).map((publication) => ({ publication, bibliography })),
      );
      const works = found.filter(({ bibliography }) => bibliography === found[0]?.bibliography);
      for (const { publication, bibliography } of works) {
        bibliography.cited.set(publication, [
          ...(bibliography.cited.get(publication) ?? []),
          ...(slot.kind === 'cite' ? [id] : []),
        ]);
      }
      citation.works.push(...works);
      if (works.length) continue;
      citation.unknownKeys.push(key);
      const advice = nearestKeyAdvice(
        key,
        [...choices.map(({ pool }) => pool), ...this.typed].map(({ library }) => library),
      );
      this.needs.report(warning('unknown-key', pageName(slot), `no entry has the key ${quote(key)}`, advice));
    }
    return citation;
  }

  private find(key: string, { pool, options }: Bibliography): readonly Publication[] {
    if (key === '*') return pool.publications;
    const publication = [...this.typed, pool].map(({ library }) => library.find(key)).find(Boolean);
    if (!publication) return [];
    return options.query ? this.needs.lists.of([publication], { query: options.query }).publications : [publication];
  }

  private arrange(bibliography: Bibliography): void {
    const { lists, styles } = this.needs;
    const { options, order, cited, slot } = bibliography;
    const { defaults, isAuthorYear } = styles.get(options);
    const labels = slot
      ? (options.labels ?? (isAuthorYear ? 'none' : (defaults.labels ?? 'number').replace('none', 'number')))
      : 'none';
    const styleOrder = String(defaults.sort).startsWith('bibtex') ? defaults.sort : undefined;
    const isAlphabetical = order ? order === 'alphabetical' : Boolean(styleOrder) || !labels.startsWith('number');
    const sort = isAlphabetical ? (styleOrder ?? 'author,date,title') : [];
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
    if (labels === 'none') bibliography.suffixes = yearSuffixes(bibliography.list.publications);
  }

  private citationHtml({ slot, id, works, unknownKeys }: Citation): string {
    const { addresses, language } = this.needs.listRenderer.parts;
    const cited = works.map(
      ({ publication, bibliography: { list, slot: listed, idPrefix, suffixes } }): CitedWork => ({
        publication,
        label: list?.rows.find((row) => row.publication === publication)?.label,
        isNumber: list && isNumbered(list),
        yearSuffix: suffixes?.get(publication),
        href: listed ? `#${entryId(idPrefix, publication)}` : addresses.page(publication),
      }),
    );
    const { locator, textual } = slot.named;
    const form = {
      locator: locator === undefined ? undefined : String(locator),
      textual: Boolean(textual),
      style: works[0]?.bibliography.options.style,
    };
    const text = cited.length ? toHtml(citationText(cited, form, language)) : '';
    const unknown = unknownKeys.map((key) => `<span class="bib-unknown">[${escapeHtml(key)}?]</span>`);
    return `<span class="bib-citation" id="${id}">${[text, ...unknown].filter(Boolean).join(' ')}</span>`;
  }
}
