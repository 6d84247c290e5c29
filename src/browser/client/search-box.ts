import { type Filter, fillFilters, menuFilter, typedFilter } from './filters.js';
import { resultCount } from './result-count.js';
import { type FilterValues, SearchIndex, type SearchResults } from './search-index.js';
import { resultItem } from './search-result.js';

const BATCH = 20;
/** This many results are shown without waiting for the rest of the first batch. */
const FIRST_FEW = 4;
/**
 * A search for one letter waits this long for a second letter. One letter matches nearly everything, which is slow and
 * would delay the next search.
 */
const SECOND_LETTER_MS = 300;

const NOTHING: SearchResults = { hits: [], query: '' };

/**
 * What the browser's history stores besides a search's address: the number of results shown, and the scroll position.
 */
interface SavedPosition {
  shown?: number;
  top?: number;
}

/** The search form and its results. The page's address holds its state, so Back and sharing work. */
export class SearchBox {
  private readonly index: SearchIndex;
  private readonly form: HTMLFormElement;
  private readonly input: HTMLInputElement;
  private readonly filters: Filter[];
  private readonly results: HTMLElement;
  private readonly more: HTMLElement;
  /** The button that shows the filters. An owner's own template may lack it, and then the filters are always shown. */
  private readonly toggle: HTMLElement | null;
  private found = NOTHING;
  /** Counts the searches, so that the results of a slow search cannot replace the results of a later search. */
  private searchNumber = 0;
  private isTyping = false;
  private searching: Promise<unknown> = Promise.resolve();
  private choices: object | undefined;
  /** The search for which the filters were last filled. */
  private filledFor = '';
  /** Whether a Content-Security-Policy has blocked the search. */
  private isBlocked = false;

  constructor(private readonly element: HTMLElement) {
    const { index = '', root = '' } = element.dataset;
    this.index = new SearchIndex(new URL(index, location.href), root);
    this.form = this.part('form');
    this.input = this.part('input');
    const changed = (): void => this.changed(false);
    this.filters = [...element.querySelectorAll<HTMLSelectElement | HTMLInputElement>('select, input[list]')].map(
      (control) => (control instanceof HTMLInputElement ? typedFilter(control, changed) : menuFilter(control, changed)),
    );
    this.results = this.part('.bib-results');
    this.more = this.part('.bib-more-results');
    this.toggle = element.querySelector('.bib-filter-toggle');
  }

  start(): void {
    const { form, input } = this;
    form.addEventListener('focusin', () => this.index.load().catch(() => this.fail()));
    const isSavingData = (navigator as { connection?: { saveData?: boolean } }).connection?.saveData;
    if ('early' in this.element.dataset && !isSavingData)
      addEventListener('load', () => setTimeout(() => this.index.load().catch(() => this.index.forget())));
    // A menu must be filled before it opens. Filling in thousands of names is slow, so using the text box does not
    // start it.
    form.addEventListener('pointerover', ({ target }) => target === input || this.fillChoices());
    form.addEventListener('focusin', ({ target }) => target === input || this.fillChoices());
    this.toggle?.addEventListener('click', () => this.showFilters(this.toggle?.ariaExpanded !== 'true'));
    addEventListener('securitypolicyviolation', ({ blockedURI, disposition }) => {
      this.isBlocked ||= disposition === 'enforce' && /^wasm|\/pagefind\//.test(blockedURI);
      // The browser may report the violation after the search has failed, so update the message.
      if (this.part('.bib-search-status').textContent === this.element.dataset.failed) this.fail();
    });
    addEventListener('keydown', (event) => {
      const { key, ctrlKey, metaKey, defaultPrevented } = event;
      const isWriting = (event.composedPath()[0] as Element).matches?.('input, textarea, select, :read-write');
      if (key !== '/' || ctrlKey || metaKey || defaultPrevented || isWriting) return;
      event.preventDefault();
      input.focus();
    });
    input.addEventListener('input', () => this.changed(true));
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      this.changed(true);
      this.isTyping = false;
    });
    form.addEventListener('reset', () => {
      for (const filter of this.filters) filter.value = '';
      input.focus();
      setTimeout(() => this.changed(false));
    });
    this.more.addEventListener('click', () => this.showMore().catch(() => this.run()));
    this.results.addEventListener('click', () => this.savePosition());
    for (const link of document.querySelectorAll('.bib-to-search, .bib-shortcut-search'))
      link.addEventListener('click', (event) => {
        event.preventDefault();
        input.scrollIntoView({ block: 'center' });
        input.focus();
      });
    if (location.hash === '#bib-search') addEventListener('load', () => input.focus());
    addEventListener('popstate', () => this.restore());
    this.restore().then(() => this.revealResults());
  }

  private part<T extends HTMLElement>(selector: string): T {
    return this.element.querySelector(selector) as T;
  }

  private showFilters(isOpen: boolean): void {
    this.toggle?.setAttribute('aria-expanded', String(isOpen));
    if (isOpen) this.fillChoices();
  }

  private async fillChoices(): Promise<void> {
    const choices = await this.index.choices().catch(() => {});
    // The counts ignore the typed words, so they are hidden while there are any.
    const showsCounts = !this.input.value.trim();
    const search = JSON.stringify([showsCounts, this.filters.map(({ value }) => value)]);
    if (!choices || (choices === this.choices && search === this.filledFor)) return;
    [this.choices, this.filledFor] = [choices, search];
    fillFilters(this.filters, choices, showsCounts, this.element.dataset.author);
  }

  /**
   * Writes the form's state into the address, and searches. Continuous typing makes only one entry in the browser's
   * history.
   */
  private changed(isTyping: boolean): void {
    const url = new URL(location.href);
    for (const { name, value } of [this.input, ...this.filters]) {
      if (value.trim()) url.searchParams.set(name, value);
      else url.searchParams.delete(name);
    }
    if (url.href === location.href) return;
    history[isTyping && this.isTyping ? 'replaceState' : 'pushState'](null, '', url);
    this.isTyping = isTyping;
    this.run();
  }

  private restore(): Promise<void> {
    const parameters = new URLSearchParams(location.search);
    this.isTyping = false;
    this.input.value = parameters.get('q') ?? '';
    for (const filter of this.filters) filter.value = parameters.get(filter.name) ?? '';
    if (this.filters.some(({ value }) => value)) this.showFilters(true);
    return this.run(history.state ?? {});
  }

  /**
   * Scrolls to the results when a visitor opens a link to a search, unless they are already in view or the visitor has
   * scrolled.
   */
  private revealResults(): void {
    const isFarDown = this.results.getBoundingClientRect().top > innerHeight / 2;
    if (!scrollY && history.state?.top === undefined && isFarDown) this.element.scrollIntoView();
  }

  private savePosition(): void {
    history.replaceState({ ...history.state, shown: this.results.children.length, top: scrollY }, '');
  }

  private async run({ shown = BATCH, top }: SavedPosition = {}): Promise<void> {
    const searchNumber = ++this.searchNumber;
    const query = this.input.value.trim();
    const chosen = this.filters.filter(({ value }) => value);
    if (chosen.length || this.choices) this.fillChoices();
    if (!query && !chosen.length) return this.show(false, '');
    const filters: FilterValues = Object.fromEntries(chosen.map(({ name, value }) => [name, [value]]));
    const { author } = this.element.dataset;
    if (author) filters.author = [author, ...(filters.author ?? [])];
    try {
      if (query.length === 1) await new Promise((resolve) => setTimeout(resolve, SECOND_LETTER_MS));
      // Only one search runs at a time. If several keys are typed during a search, only the last key starts a new
      // search.
      const search = this.searching.then(() =>
        searchNumber === this.searchNumber ? this.find(query, filters) : NOTHING,
      );
      this.searching = search.catch(() => {});
      const found = await search;
      if (searchNumber !== this.searchNumber) return;
      this.found = found;
      await this.showRange(searchNumber, 0, FIRST_FEW);
      await this.showRange(searchNumber, FIRST_FEW, Math.max(BATCH, shown));
      if (top !== undefined && searchNumber === this.searchNumber) scrollTo(0, top);
      // The search may have noticed that the site was rebuilt, and then the choices have changed too.
      if (this.choices) this.fillChoices();
    } catch {
      this.fail();
    }
  }

  private async find(query: string, filters: FilterValues): Promise<SearchResults> {
    const [found, isOutdated] = await Promise.all([
      this.index.search(query, filters).catch(() => {}),
      this.index.isOutdated(),
    ]);
    if (found && !isOutdated) return found;
    this.index.forget();
    return this.index.search(query, filters);
  }

  private async showMore(): Promise<void> {
    const from = this.results.children.length;
    await this.showRange(this.searchNumber, from, from + BATCH);
    this.results.children[from]?.querySelector('a')?.focus();
    this.savePosition();
  }

  private async showRange(searchNumber: number, from: number, to: number): Promise<void> {
    const { hits, query } = this.found;
    const entries = await Promise.all(hits.slice(from, to).map((hit) => this.index.entryOf(hit)));
    if (searchNumber !== this.searchNumber || (from && from !== this.results.children.length)) return;
    const items = entries.map((entry) => resultItem(entry, query));
    if (!from) this.results.replaceChildren();
    this.results.append(...items);
    const { results = '', none = '', nearest = `${none} → {n}` } = this.element.dataset;
    const count = resultCount(results, hits.length);
    const notice = query === this.input.value.trim() ? '' : `${nearest.replace('{n}', query.replaceAll('"', ''))} `;
    this.show(true, hits.length ? notice + count : none);
  }

  private fail(): void {
    this.index.forget();
    const { failed = '', blocked = failed } = this.element.dataset;
    this.show(false, this.isBlocked ? blocked : failed);
  }

  private show(isSearching: boolean, status: string): void {
    if (!isSearching) this.results.replaceChildren();
    document.documentElement.classList.toggle('bib-searching', isSearching);
    const toAll = this.element.querySelector<HTMLAnchorElement>('.bib-search-scope a');
    toAll?.parentElement?.toggleAttribute('hidden', !isSearching);
    if (toAll) toAll.search = location.search;
    this.results.hidden = !isSearching;
    this.more.hidden = !isSearching || this.results.children.length >= this.found.hits.length;
    this.toggle?.classList.toggle(
      'bib-filtering',
      this.filters.some(({ value }) => value),
    );
    this.part('.bib-clear').hidden = !isSearching;
    this.part('.bib-search-status').textContent = status;
  }
}
