import { groupBy } from '../../core/base/collections.js';
import { BibsiteError } from '../../core/base/diagnostic.js';
import { FACETS } from '../../core/list/facets.js';
import { fieldText } from '../../core/list/field-values.js';
import { labelLists } from '../../core/list/labels.js';
import type { Publication } from '../../core/model/publication.js';
import { escapeHtml } from '../../core/text/escape.js';
import type { EntrySet } from '../../site/load/list-sources.js';
import type { StyledList } from '../../site/load/lists.js';
import type { Widgets } from '../../site/pages/widgets.js';
import { titleLinkOf } from '../../site/render/entry/decoration.js';
import { type CitationNeeds, PageCitations } from './citations.js';
import { PageEntries } from './page-entries.js';
import { withoutFlags } from './scholar-flags.js';
import { allowArguments, badArgument, pageName, requireList, slotOptions } from './slot-options.js';
import type { Slot } from './slots.js';

interface Needs extends CitationNeeds {
  widgets: Widgets;
  /** Finds the entry behind an item of the collection. */
  publicationOf(item: unknown): Publication | undefined;
}

/** Renders the shortcodes of a page. */
export class SlotFiller {
  constructor(private readonly needs: Needs) {}

  /** The HTML of each slot, in their order. */
  async render(given: readonly Slot[]): Promise<string[]> {
    const { listSources, report } = this.needs;
    const slots = given.map((slot) => withoutFlags(slot, listSources.whole.library.files, report));
    const filled = new Map<Slot, string>();
    // An index page may quote several posts, and each keeps its own numbers.
    const scopes = [...groupBy(slots, ({ page }) => [`${page.inputPath} ${page.url}`]).values()];
    for (const [index, scope] of scopes.entries()) {
      try {
        await this.renderScope(scope, index ? `bib${index + 1}` : 'bib', filled);
      } catch (thrown) {
        if (!(thrown instanceof BibsiteError) || thrown.diagnostic.file || !scope[0]) throw thrown;
        throw new BibsiteError({ ...thrown.diagnostic, ...pageName(scope[0]) }, thrown.excerpt);
      }
    }
    return slots.map((slot) => filled.get(slot) ?? '');
  }

  /** The result of `bibFormat`, which needs nothing else of its page. */
  format(slot: Slot): string {
    const [item, style] = slot.values;
    const work = this.needs.publicationOf(item);
    return this.reference(work ?? badArgument(slot, 'bibFormat needs an item of collections.publications'), style);
  }

  private async renderScope(slots: readonly Slot[], idPrefix: string, filled: Map<Slot, string>): Promise<void> {
    const { renderer } = this.needs;
    const entries = new PageEntries(this.needs);
    const made = new Map<Slot, StyledList>();
    for (const slot of slots) {
      if (slot.kind === 'bibliography') made.set(slot, await this.bibliography(slot, entries));
      else if (slot.kind === 'bibtex') made.set(slot, this.typedList(slot, entries.addTyped(slot)));
    }
    labelLists([...made.values()]);
    [...made].forEach(([slot, list], index) => {
      filled.set(slot, renderer.lists.render(list, { idPrefix: `${idPrefix}-list${index + 1}` }));
    });
    const cited = await new PageCitations(this.needs, idPrefix, entries).resolve(slots, filled);
    for (const slot of slots) if (!filled.has(slot)) filled.set(slot, await this.widget(slot, entries, cited));
  }

  private async bibliography(slot: Slot, entries: PageEntries, only?: ReadonlySet<Publication>): Promise<StyledList> {
    const { lists, publicationOf } = this.needs;
    const name = slot.values.find((value) => typeof value === 'string');
    const configured = name ? requireList(slot, name, this.needs.options.lists) : undefined;
    const options = { ...lists.inherited, ...slotOptions(slot, slot.named, configured) };
    const { library, publications } = await entries.from(options.sources);
    const all = slot.hasItems ? slot.values.flatMap((value) => publicationOf(value) ?? []) : publications;
    const chosen = only ? all.filter((publication) => only.has(publication)) : all;
    const fields = slot.scholar?.uniqueBy;
    const candidates = fields ? firstOfEach(chosen, fields) : chosen;
    // What the page has picked by hand stays, even if it is another version of a listed work.
    return lists[slot.hasItems || only ? 'of' : 'ofWorks'](candidates, options, {}, library);
  }

  private typedList(slot: Slot, { publications, library }: EntrySet): StyledList {
    const { lists } = this.needs;
    const options = { ...lists.inherited, groupBy: 'none', sort: 'file', ...slotOptions(slot, slot.named) };
    return lists.of(publications, options, {}, library);
  }

  /** The whole reference, to stand within a paragraph. */
  private reference(publication: Publication, wanted: unknown): string {
    const { renderer, lists } = this.needs;
    const style = String(wanted ?? lists.inherited.style ?? 'run-in').replace(/^default$/, 'run-in');
    const options = { ...lists.inherited, style, maxAuthors: 0 };
    return renderer.lists.entries(options).lines(publication).join(' ');
  }

  private detailsLink(publication: Publication, text: unknown): string {
    const { lookups, language } = this.needs.renderer.rendering;
    const href = titleLinkOf(publication, lookups);
    const label = escapeHtml(String(text ?? language.words.details));
    return href ? `<a href="${escapeHtml(href)}">${label}</a>` : label;
  }

  private async widget(slot: Slot, entries: PageEntries, cited: ReadonlySet<Publication>): Promise<string> {
    const { widgets, renderer } = this.needs;
    const [first] = slot.values;
    switch (slot.kind) {
      case 'bibsearch':
        return renderer.widget('search', widgets.search());
      case 'bibchart':
        return renderer.widget('chart', widgets.chart(1));
      case 'bibmenu':
        return renderer.widget(
          'menu',
          widgets.menu(
            FACETS.find((facet) => facet === (first ?? 'year')) ??
              badArgument(slot, `the menu must be one of ${FACETS.join(', ')}`),
          ),
        );
      case 'format':
        return this.format(slot);
      case 'reference':
        allowArguments(slot, ['style', 'sources']);
        return entries.each(
          slot,
          (work) => `<span class="bib-inline">${this.reference(work, slot.named.style)}</span>`,
        );
      case 'cite_details':
        allowArguments(slot, ['text', 'sources']);
        return entries.each(slot, (work) => this.detailsLink(work, slot.named.text));
      case 'bibliography_count': {
        const list = await this.bibliography(slot, entries, slot.scholar?.isCitedOnly ? cited : undefined);
        return String(list.publications.length);
      }
      default:
        return '';
    }
  }
}

function firstOfEach(publications: readonly Publication[], fields: readonly string[]): Publication[] {
  const alike = groupBy(publications, (work) => [fields.map((field) => fieldText(work, field)).join('\n')]);
  return [...alike.values()].flatMap((works) => works.slice(0, 1));
}
