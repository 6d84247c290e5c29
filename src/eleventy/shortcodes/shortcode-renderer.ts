import { groupBy } from '../../core/base/collections.js';
import { BibsiteError } from '../../core/base/diagnostic.js';
import { FACETS } from '../../core/list/facets.js';
import { fieldText } from '../../core/list/field-values.js';
import { isNumbered, labelLists } from '../../core/list/labels.js';
import type { Publication } from '../../core/model/publication.js';
import type { ListOptions } from '../../core/options/schema.js';
import { escapeHtml } from '../../core/text/escape.js';
import type { EntrySet } from '../../site/load/list-sources.js';
import type { StyledList } from '../../site/load/lists.js';
import type { Widgets } from '../../site/pages/widgets.js';
import { titleLinkOf } from '../../site/render/entry/decoration.js';
import { type CitationInputs, PageCitations } from './citations.js';
import { PageEntries } from './page-entries.js';
import { allowArguments, badArgument, placeOfSlot, requireList, slotOptions } from './slot-options.js';
import type { Filling, Slot } from './slots.js';

interface ShortcodeInputs extends CitationInputs {
  widgets: Widgets;
  /** Finds the entry behind an item of the collection. */
  publicationOf(item: unknown): Publication | undefined;
}

/** Turns shortcodes into HTML: one by one while a template runs, or together once their page is complete. */
export class ShortcodeRenderer {
  private readonly siteEntries: PageEntries;
  /** The entries of the site and of its named lists, by the value of their `sources` option. */
  private readonly configured = new Map<ListOptions['sources'], EntrySet>();

  constructor(private readonly inputs: ShortcodeInputs) {
    this.siteEntries = new PageEntries(inputs);
  }

  /** Call it before any template runs. Nunjucks cannot wait for these sources when it reaches a shortcode. */
  async loadConfiguredSources(): Promise<void> {
    for (const { sources } of [{ sources: undefined }, ...(this.inputs.options.lists ?? [])])
      this.configured.set(sources, await this.siteEntries.from(sources));
  }

  /** Loads the files or URLs that a shortcode names in its own `sources`. */
  async loadSources(slot: Slot): Promise<void> {
    if (slot.kind === 'bibtex') return;
    slot.entries ??= await this.siteEntries.from(this.sourcesOf(slot));
  }

  /** The HTML of a shortcode, or undefined if the shortcode has to wait for the finished page. */
  renderAlone(slot: Slot, idPrefix: string): { markup: string; list?: StyledList } | undefined {
    // The number or letter of a citation depends on the other citations, and the list of references may come before
    // them.
    if (['cite', 'nocite', 'quote', 'references'].includes(slot.kind)) return undefined;
    if (slot.kind === 'bibliography_count' && slot.scholar?.isCitedOnly) return undefined;
    slot.entries ??=
      slot.kind === 'bibtex' ? this.siteEntries.readBlock(slot) : this.configured.get(this.sourcesOf(slot));
    // Other sources are loaded asynchronously. A JavaScript function cannot wait, and neither can a tag in a Nunjucks macro.
    if (!slot.entries) return undefined;
    if (isList(slot)) {
      const list = this.listOf(slot);
      // These numbers depend on other lists: `through` continues from the previous list, and `number-desc` also counts
      // the later lists that continue this one.
      if (isNumbered(list) && (list.options.numbering === 'through' || list.options.labels === 'number-desc'))
        return undefined;
      labelLists([list]);
      return { list, markup: this.inputs.renderer.lists.render(list, { idPrefix }) };
    }
    // A key may belong to a `bibtex` block further down the page.
    if (takesKeys(slot) && this.siteEntries.mayNeedBlock(slot, slot.entries)) return undefined;
    return { markup: this.widget(slot, this.siteEntries) };
  }

  /** One filling for each slot of a finished page, in the order of the slots. */
  async renderPage(slots: readonly Slot[]): Promise<Filling[]> {
    const fillings = new Map<Slot, Filling>();
    // An index page may include several posts, and each post keeps its own numbers.
    const posts = [...groupBy(slots, ({ page }) => [`${page.inputPath} ${page.url}`]).values()];
    for (const [index, ofPost] of posts.entries())
      await this.renderPost(ofPost, index ? `bib${index + 1}` : 'bib', fillings).catch((thrown) => {
        throw withPageNamed(thrown, ofPost[0] as Slot);
      });
    return slots.map((slot) => fillings.get(slot) ?? {});
  }

  private async renderPost(slots: readonly Slot[], idPrefix: string, fillings: Map<Slot, Filling>): Promise<void> {
    const blocks = slots.flatMap(({ kind, entries }) => (kind === 'bibtex' && entries) || []);
    const entries = new PageEntries(this.inputs, blocks);
    const lists = new Map<Slot, StyledList>();
    for (const slot of slots.filter(isList)) {
      await this.loadSources(slot);
      lists.set(slot, slot.printed?.list ?? this.listOf(slot));
    }
    labelLists([...lists.values()]);
    [...lists].forEach(([slot, list], index) => {
      const place = { idPrefix: `${idPrefix}-list${index + 1}` };
      fillings.set(slot, slot.printed ? place : { markup: this.inputs.renderer.lists.render(list, place) });
    });
    const cited = await new PageCitations(this.inputs, idPrefix, entries).resolve(slots, fillings);
    for (const slot of slots) {
      if (slot.printed || fillings.has(slot)) continue;
      await this.loadSources(slot);
      fillings.set(slot, { markup: this.widget(slot, entries, cited) });
    }
  }

  private sourcesOf(slot: Slot): ListOptions['sources'] {
    if (slot.kind.startsWith('bibliography')) return this.listOptionsOf(slot).sources;
    return takesKeys(slot) ? slotOptions(slot, { sources: slot.named.sources }).sources : undefined;
  }

  private listOptionsOf(slot: Slot): ListOptions {
    const { lists, options } = this.inputs;
    const name = slot.values.find((value) => typeof value === 'string');
    const configured = name ? requireList(slot, name, options.lists) : undefined;
    const ofBlock = slot.kind === 'bibtex' ? { groupBy: 'none', sort: 'file' } : {};
    return { ...lists.inherited, ...ofBlock, ...slotOptions(slot, slot.named, configured) };
  }

  /** The slot's sources must be loaded. If `only` is given, the list has no other works. */
  private listOf(slot: Slot, only?: ReadonlySet<Publication>): StyledList {
    const { lists, publicationOf } = this.inputs;
    const { library, publications } = slot.entries as EntrySet;
    const all = slot.hasItems ? slot.values.flatMap((value) => publicationOf(value) ?? []) : publications;
    const chosen = only ? all.filter((publication) => only.has(publication)) : all;
    const fields = slot.scholar?.uniqueBy;
    const candidates = fields ? withoutDuplicates(chosen, fields) : chosen;
    // An entry that the page has picked or typed is listed, even if it is another version of a listed work.
    const isHandPicked = slot.hasItems || only || slot.kind === 'bibtex';
    return lists[isHandPicked ? 'of' : 'ofWorks'](candidates, this.listOptionsOf(slot), {}, library);
  }

  /** The full reference on one line, so that it can be used inside a paragraph. */
  private reference(publication: Publication, styleName: unknown): string {
    const { renderer, lists } = this.inputs;
    const style = String(styleName ?? lists.inherited.style ?? 'run-in').replace(/^default$/, 'run-in');
    const options = { ...lists.inherited, style, maxAuthors: 0 };
    return renderer.lists.entries(options).lines(publication).join(' ');
  }

  private detailsLink(publication: Publication, text: unknown): string {
    const { lookups, language } = this.inputs.renderer.rendering;
    const href = titleLinkOf(publication, lookups);
    const label = escapeHtml(String(text ?? language.words.details));
    return href ? `<a href="${escapeHtml(href)}">${label}</a>` : label;
  }

  /** The HTML of any shortcode that is neither a list nor a citation. `cited` has the works that the page cites. */
  private widget(slot: Slot, entries: PageEntries, cited?: ReadonlySet<Publication>): string {
    const { widgets, renderer, publicationOf } = this.inputs;
    const [first, second] = slot.values;
    switch (slot.kind) {
      case 'bibsearch':
        return renderer.widget('search', widgets.search());
      case 'bibchart':
        return renderer.widget('chart', widgets.chart(1));
      case 'bibmenu': {
        const facet = FACETS.find((name) => name === (first ?? 'year'));
        return renderer.widget(
          'menu',
          widgets.menu(facet ?? badArgument(slot, `the menu must be one of ${FACETS.join(', ')}`)),
        );
      }
      case 'format':
        return this.reference(
          publicationOf(first) ?? badArgument(slot, 'bibFormat needs an item of collections.publications'),
          second,
        );
      case 'reference':
        allowArguments(slot, ['style', 'sources']);
        return entries.renderKeys(
          slot,
          (work) => `<span class="bib-inline">${this.reference(work, slot.named.style)}</span>`,
        );
      case 'cite_details':
        allowArguments(slot, ['text', 'sources']);
        return entries.renderKeys(slot, (work) => this.detailsLink(work, slot.named.text));
      case 'bibliography_count':
        return String(this.listOf(slot, slot.scholar?.isCitedOnly ? cited : undefined).publications.length);
      default:
        return '';
    }
  }
}

const isList = ({ kind }: Slot): boolean => kind === 'bibliography' || kind === 'bibtex';

const takesKeys = ({ kind }: Slot): boolean => kind === 'reference' || kind === 'cite_details';

/** Makes an error that names no file, such as one for an unknown style, name the page of the shortcode. */
export const withPageNamed = (thrown: unknown, slot: Slot): unknown =>
  thrown instanceof BibsiteError && !thrown.diagnostic.file
    ? new BibsiteError({ ...thrown.diagnostic, ...placeOfSlot(slot) }, thrown.excerpt)
    : thrown;

/** Of the entries that agree in all these fields, keeps the first. */
function withoutDuplicates(publications: readonly Publication[], fields: readonly string[]): Publication[] {
  const alike = groupBy(publications, (work) => [fields.map((field) => fieldText(work, field)).join('\n')]);
  return [...alike.values()].flatMap((works) => works.slice(0, 1));
}
