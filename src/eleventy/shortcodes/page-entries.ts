import { quote, type Report, warning } from '../../core/base/diagnostic.js';
import { nearest } from '../../core/base/nearest.js';
import type { Publication } from '../../core/model/publication.js';
import type { ListOptions, Options } from '../../core/options/schema.js';
import { hideFieldOf } from '../../core/options/schema.js';
import { escapeHtml } from '../../core/text/escape.js';
import type { EntrySet, ListSources } from '../../site/load/list-sources.js';
import { placeOfSlot } from './slot-options.js';
import type { Slot } from './slots.js';

export interface EntryInputs {
  listSources: ListSources;
  options: Pick<Options, 'hideField'>;
  report: Report;
}

/** Finds entries for the shortcodes of one page. Every shortcode uses this class, so that no hidden entry is printed. */
export class PageEntries {
  /** `blocks` has the entries that are typed in the page's `bibtex` blocks. */
  constructor(
    private readonly inputs: EntryInputs,
    private readonly blocks: readonly EntrySet[] = [],
  ) {}

  async from(sources: ListOptions['sources']): Promise<EntrySet> {
    const set = await this.inputs.listSources.of(sources);
    return set === this.inputs.listSources.whole ? set : this.withoutHidden(set);
  }

  /** The entries that are typed in a `bibtex` block. */
  readBlock(slot: Slot): EntrySet {
    const input = { name: `${placeOfSlot(slot).file} (bibtex block)`, content: slot.content ?? '' };
    return this.withoutHidden(this.inputs.listSources.typed(input));
  }

  /** Whether a key of the shortcode is missing from `set`, or may be defined again by a `bibtex` block of its page. */
  mayNeedBlock(slot: Slot, set: EntrySet): boolean {
    const blocks = String(slot.page.rawInput).match(/\{%-?\s*bibtex\b[\s\S]*?endbibtex/g) ?? [];
    return this.keysOf(slot).some((key) => !this.find(key, set) || blocks.some((block) => block.includes(key)));
  }

  keysOf(slot: Slot): string[] {
    if (!slot.values.length && !slot.hasItems) {
      const message = `a {% ${slot.kind} %} has no key`;
      this.inputs.report(
        warning('unknown-key', placeOfSlot(slot), message, 'put the key in quotes, or set the variable'),
      );
    }
    return slot.values
      .flatMap((value) => String((value as { key?: string }).key ?? value).split(','))
      .map((key) => key.trim());
  }

  /** Also finds an entry that the site's lists leave out, because of a query or because it is another version of a work. */
  find(key: string, set: EntrySet): Publication | undefined {
    const found = this.lookUp(key, [set]);
    return found && !this.isHidden(found) ? found : undefined;
  }

  /** The HTML for all keys of a shortcode. The slot's sources must be loaded. */
  renderKeys(slot: Slot, render: (publication: Publication) => string): string {
    const set = slot.entries as EntrySet;
    const markup = this.keysOf(slot).map((key) => {
      const publication = this.find(key, set);
      return publication ? render(publication) : this.missing(slot, key, [set]);
    });
    return markup.join(' ');
  }

  /** Warns that a key has no visible entry, and returns the HTML to show instead, such as `[silt2042?]`. */
  missing(slot: Slot, key: string, sets: readonly EntrySet[]): string {
    const { report, options } = this.inputs;
    const searched = [...sets, this.inputs.listSources.whole];
    const found = this.lookUp(key, searched);
    if (found ? this.isHidden(found) : [...this.blocks, ...searched].some(({ library }) => library.hides(key))) {
      const fix = `remove the {% ${slot.kind} %}, or remove the entry's ${hideFieldOf(options)} field`;
      report(warning('hidden-entry', placeOfSlot(slot), `the entry ${quote(key)} is hidden, so it is left out`, fix));
      // The key is not shown, because a key often reveals the author and the subject.
      return '<span class="bib-unknown">[?]</span>';
    }
    const keys = [...sets, ...this.blocks].flatMap(({ publications }) => publications.map((work) => work.key));
    const [message, fix] = found
      ? [
          `the entry ${quote(key)} matches no list of references on this page`,
          'check the query and sources of those lists',
        ]
      : [`no entry has the key ${quote(key)}`, `did you mean ${quote(nearest(key, keys) ?? '')}?`];
    report(warning('unknown-key', placeOfSlot(slot), message, fix));
    return `<span class="bib-unknown">[${escapeHtml(key)}?]</span>`;
  }

  private lookUp(key: string, sets: readonly EntrySet[]): Publication | undefined {
    return [...this.blocks, ...sets].map(({ library }) => library.find(key)).find(Boolean);
  }

  private withoutHidden(set: EntrySet): EntrySet {
    return { ...set, publications: set.publications.filter((publication) => !this.isHidden(publication)) };
  }

  /**
   * One source can hide an entry of another source. A list that reads only the second source would show that entry, so
   * the whole site's library is asked.
   */
  private isHidden(publication: Publication): boolean {
    const { library } = this.inputs.listSources.whole;
    const isSame = (work: Publication): boolean =>
      [work.key, ...work.formerKeys].includes(publication.key) && work.text('title') === publication.text('title');
    return library.hides(publication.key) && library.publications.some(isSame);
  }
}
