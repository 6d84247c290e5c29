import { groupBy } from '../../base/collections.js';
import { BibsiteError } from '../../base/diagnostic.js';
import { FACETS } from '../../list/facets.js';
import { labelLists } from '../../list/labels.js';
import type { StyledList } from '../../load/lists.js';
import type { Pool } from '../../load/pools.js';
import type { Publication } from '../../model/publication.js';
import type { Pieces } from '../../pages/pieces.js';
import type { PageRenderer } from '../../render/page-renderer.js';
import type { CitationNeeds } from './citations.js';
import { PageCitations } from './citations.js';
import { badArgument, pageName, slotOptions } from './slot-options.js';
import type { Slot } from './slots.js';

interface Needs extends CitationNeeds {
  renderer: PageRenderer;
  pieces: Pieces;
  /** Finds the entry behind an item of the collection. */
  publicationOf(item: unknown): Publication | undefined;
}

/** Renders the shortcodes of a page. */
export class SlotFiller {
  constructor(private readonly needs: Needs) {}

  /** The HTML of each slot, in their order. */
  async render(slots: readonly Slot[]): Promise<string[]> {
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

  private async renderScope(slots: readonly Slot[], idPrefix: string, filled: Map<Slot, string>): Promise<void> {
    const { listRenderer, pools, lists } = this.needs;
    const made = new Map<Slot, StyledList>();
    const typed: Pool[] = [];
    for (const slot of slots) {
      if (slot.kind === 'bibliography') made.set(slot, await this.bibliography(slot));
      else if (slot.kind === 'bibtex') {
        const pool = pools.typed({ name: `${pageName(slot).file} (bibtex block)`, content: slot.content ?? '' });
        typed.push(pool);
        const options = { ...lists.inherited, groupBy: 'none', sort: 'file', ...slotOptions(slot, slot.named, []) };
        made.set(slot, lists.of(pool.publications, options, {}, pool.library));
      } else filled.set(slot, this.piece(slot));
    }
    labelLists([...made.values()]);
    [...made].forEach(([slot, list], index) => {
      filled.set(slot, listRenderer.render(list, { idPrefix: `${idPrefix}-list${index + 1}` }));
    });
    await new PageCitations(this.needs, idPrefix, typed).resolve(slots, filled);
  }

  private async bibliography(slot: Slot): Promise<StyledList> {
    const { pools, lists, publicationOf } = this.needs;
    const name = slot.values.find((value) => typeof value === 'string');
    const options = {
      ...lists.inherited,
      ...slotOptions(slot, slot.named, this.needs.options.lists ?? [], name, true),
    };
    const { library, publications } = await pools.of(options.sources);
    const given = slot.values.flatMap((value) => publicationOf(value) ?? []);
    return lists.of(slot.hasItems ? given : publications, options, {}, library);
  }

  private piece(slot: Slot): string {
    const { pieces, renderer, listRenderer, lists, styles, publicationOf } = this.needs;
    const [first, second] = slot.values;
    switch (slot.kind) {
      case 'bibsearch':
        return renderer.piece('search', pieces.search());
      case 'bibchart':
        return renderer.piece('chart', pieces.chart(1));
      case 'bibmenu':
        return renderer.piece(
          'menu',
          pieces.menu(
            FACETS.find((facet) => facet === (first ?? 'year')) ??
              badArgument(slot, `the menu must be one of ${FACETS.join(', ')}`),
          ),
        );
      case 'format': {
        const publication =
          publicationOf(first) ?? badArgument(slot, 'bibFormat needs an item of collections.publications');
        const style = String(second ?? lists.inherited.style ?? 'run-in').replace(/^default$/, 'run-in');
        const options = { ...lists.inherited, style, maxAuthors: 0 };
        return listRenderer
          .entries({ options, style: styles.get(options) })
          .lines(publication)
          .join(' ');
      }
      default:
        return '';
    }
  }
}
