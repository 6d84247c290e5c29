import { quote, type Report, warning } from '../../core/base/diagnostic.js';
import { nearest } from '../../core/base/nearest.js';
import type { Publication } from '../../core/model/publication.js';
import type { ListOptions, Options } from '../../core/options/schema.js';
import { hideFieldOf } from '../../core/options/schema.js';
import { escapeHtml } from '../../core/text/escape.js';
import type { EntrySet, ListSources } from '../../site/load/list-sources.js';
import { pageName, slotOptions } from './slot-options.js';
import type { Slot } from './slots.js';

export interface EntryNeeds {
  listSources: ListSources;
  options: Pick<Options, 'hideField'>;
  report: Report;
}

/** The entries that one page's shortcodes can reach. They all ask here, so that none prints a hidden one. */
export class PageEntries {
  private readonly typed: EntrySet[] = [];

  constructor(private readonly needs: EntryNeeds) {}

  async from(sources: ListOptions['sources']): Promise<EntrySet> {
    const set = await this.needs.listSources.of(sources);
    return set === this.needs.listSources.whole ? set : this.withoutHidden(set);
  }

  /** The sources that a shortcode with keys names for itself. */
  async ownEntries(slot: Slot): Promise<EntrySet | undefined> {
    const { sources } = slotOptions(slot, { sources: slot.named.sources });
    return sources ? this.from(sources) : undefined;
  }

  /** Reads a `bibtex` block, whose entries the page can then cite. */
  addTyped(slot: Slot): EntrySet {
    const input = { name: `${pageName(slot).file} (bibtex block)`, content: slot.content ?? '' };
    const set = this.withoutHidden(this.needs.listSources.typed(input));
    this.typed.push(set);
    return set;
  }

  keysOf(slot: Slot): string[] {
    if (!slot.values.length && !slot.hasItems) {
      const message = `a {% ${slot.kind} %} is given no key`;
      this.needs.report(warning('unknown-key', pageName(slot), message, 'put the key in quotes, or set the variable'));
    }
    return slot.values
      .flatMap((value) => String((value as { key?: string }).key ?? value).split(','))
      .map((key) => key.trim());
  }

  /** An entry that the site's lists leave out, by a query or as another version of a work, is found too. */
  find(key: string, set: EntrySet): Publication | undefined {
    const found = this.lookUp(key, [set]);
    return found && !this.isHidden(found) ? found : undefined;
  }

  /** The HTML for each key of a shortcode. */
  async each(slot: Slot, render: (publication: Publication) => string): Promise<string> {
    const set = (await this.ownEntries(slot)) ?? this.needs.listSources.whole;
    const markup = this.keysOf(slot).map((key) => {
      const publication = this.find(key, set);
      return publication ? render(publication) : this.missing(slot, key, [set]);
    });
    return markup.join(' ');
  }

  /** Warns of a key that gave no entry, and returns the HTML that stands for it. */
  missing(slot: Slot, key: string, sets: readonly EntrySet[]): string {
    const { report, options } = this.needs;
    const searched = [...sets, this.needs.listSources.whole];
    const found = this.lookUp(key, searched);
    if (found ? this.isHidden(found) : [...this.typed, ...searched].some(({ library }) => library.hides(key))) {
      const fix = `take out the {% ${slot.kind} %}, or the entry's ${hideFieldOf(options)} field`;
      report(warning('hidden-entry', pageName(slot), `the entry ${quote(key)} is hidden, so it is left out`, fix));
      // Even a key tells of the author and the subject.
      return '<span class="bib-unknown">[?]</span>';
    }
    const keys = [...sets, ...this.typed].flatMap(({ publications }) => publications.map((work) => work.key));
    const [message, fix] = found
      ? [`the entry ${quote(key)} fits none of this page's references`, 'check their query and sources']
      : [`no entry has the key ${quote(key)}`, `did you mean ${quote(nearest(key, keys) ?? '')}?`];
    report(warning('unknown-key', pageName(slot), message, fix));
    return `<span class="bib-unknown">[${escapeHtml(key)}?]</span>`;
  }

  private lookUp(key: string, sets: readonly EntrySet[]): Publication | undefined {
    return [...this.typed, ...sets].map(({ library }) => library.find(key)).find(Boolean);
  }

  private withoutHidden(set: EntrySet): EntrySet {
    return { ...set, publications: set.publications.filter((publication) => !this.isHidden(publication)) };
  }

  /** A source that is read anew for one list lacks the `hidden` that another of the site's sources lays over it. */
  private isHidden(publication: Publication): boolean {
    const { library } = this.needs.listSources.whole;
    const isSame = (work: Publication): boolean =>
      [work.key, ...work.formerKeys].includes(publication.key) && work.text('title') === publication.text('title');
    return library.hides(publication.key) && library.publications.some(isSame);
  }
}
