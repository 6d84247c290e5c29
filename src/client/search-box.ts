import { SearchIndex } from './search-index.js';
import { resultItem } from './search-result.js';

const BATCH = 20;
/** These are shown without waiting for the rest of the first batch. */
const FIRST_FEW = 4;
/** One letter matches nearly everything, which is slow and would hold up the search for the word. So it waits. */
const SECOND_LETTER_MS = 300;

type Hits = Awaited<ReturnType<SearchIndex['search']>>;

/** The search form and its results. The page's address holds its state, so Back and sharing work. */
export class SearchBox {
  private readonly index: SearchIndex;
  private readonly form: HTMLFormElement;
  private readonly input: HTMLInputElement;
  private readonly selects: HTMLSelectElement[];
  private readonly results: HTMLElement;
  private readonly more: HTMLElement;
  private hits: Hits = [];
  /** Counts searches, so that a slow answer cannot replace a later one. */
  private turn = 0;
  private isTyping = false;
  private searching: Promise<unknown> = Promise.resolve();
  private choices: object | undefined;

  constructor(private readonly element: HTMLElement) {
    const { index = '', root = '' } = element.dataset;
    this.index = new SearchIndex(new URL(index, location.href), root);
    this.form = this.part('form');
    this.input = this.part('input');
    this.selects = [...element.querySelectorAll('select')];
    this.results = this.part('.bib-results');
    this.more = this.part('.bib-more-results');
  }

  start(): void {
    const { form, input } = this;
    form.addEventListener('focusin', () => this.index.load().catch(() => this.fail()));
    const isSavingData = (navigator as { connection?: { saveData?: boolean } }).connection?.saveData;
    if ('early' in this.element.dataset && !isSavingData)
      addEventListener('load', () => setTimeout(() => this.index.load().catch(() => this.index.forget())));
    // A menu must be full by the time that it opens. Thousands of names take long, so typing does not wait for them.
    form.addEventListener('pointerover', () => this.fillChoices());
    for (const select of this.selects) select.addEventListener('focus', () => this.fillChoices());
    addEventListener('keydown', (event) => {
      const { key, ctrlKey, metaKey, defaultPrevented } = event;
      const isWriting = (event.composedPath()[0] as Element).matches?.('input, textarea, select, :read-write');
      if (key !== '/' || ctrlKey || metaKey || defaultPrevented || isWriting) return;
      event.preventDefault();
      input.focus();
    });
    input.addEventListener('input', () => this.changed(true));
    for (const select of this.selects) select.addEventListener('change', () => this.changed(false));
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      this.changed(true);
      this.isTyping = false;
    });
    form.addEventListener('reset', () => {
      input.focus();
      setTimeout(() => this.changed(false));
    });
    this.more.addEventListener('click', () => this.showMore().catch(() => this.run()));
    addEventListener('popstate', () => this.restore());
    this.restore();
  }

  private part<T extends HTMLElement>(selector: string): T {
    return this.element.querySelector(selector) as T;
  }

  private async fillChoices(): Promise<void> {
    const choices = await this.index.choices().catch(() => {});
    if (!choices || choices === this.choices) return;
    this.choices = choices;
    for (const select of this.selects) {
      const { value } = select;
      const options = (choices[select.name] ?? []).map(([id, label, count]) => new Option(`${label} (${count})`, id));
      select.length = 1;
      select.append(options.reduce((all, option) => all.appendChild(option) && all, new DocumentFragment()));
      choose(select, value);
    }
  }

  /** One run of typing makes one step in the history. */
  private changed(isTyping: boolean): void {
    const url = new URL(location.href);
    for (const { name, value } of [this.input, ...this.selects]) {
      if (value.trim()) url.searchParams.set(name, value);
      else url.searchParams.delete(name);
    }
    if (url.href === location.href) return;
    history[isTyping && this.isTyping ? 'replaceState' : 'pushState'](null, '', url);
    this.isTyping = isTyping;
    this.run();
  }

  private restore(): void {
    const parameters = new URLSearchParams(location.search);
    this.isTyping = false;
    this.input.value = parameters.get('q') ?? '';
    for (const select of this.selects) choose(select, parameters.get(select.name) ?? '');
    this.run();
  }

  private async run(): Promise<void> {
    const turn = ++this.turn;
    const query = this.input.value.trim();
    const filters = Object.fromEntries(
      this.selects.filter(({ value }) => value).map(({ name, value }) => [name, value]),
    );
    if (!query && !Object.keys(filters).length) return this.show(false, '');
    try {
      if (query.length === 1) await new Promise((resolve) => setTimeout(resolve, SECOND_LETTER_MS));
      // One search at a time. Of the keys typed meanwhile, only the last starts another.
      const search = this.searching.then(() => (turn === this.turn ? this.find(query, filters) : []));
      this.searching = search.catch(() => {});
      const hits = await search;
      if (turn !== this.turn) return;
      this.hits = hits;
      await this.showRange(turn, 0, FIRST_FEW);
      await this.showRange(turn, FIRST_FEW, BATCH);
      this.fillChoices();
    } catch {
      this.fail();
    }
  }

  private async find(query: string, filters: Record<string, string>): Promise<Hits> {
    const [hits, isOutdated] = await Promise.all([
      this.index.search(query, filters).catch(() => {}),
      this.index.isOutdated(),
    ]);
    if (hits && !isOutdated) return hits;
    this.index.forget();
    return this.index.search(query, filters);
  }

  private async showMore(): Promise<void> {
    const from = this.results.children.length;
    await this.showRange(this.turn, from, from + BATCH);
    this.results.children[from]?.querySelector('a')?.focus();
  }

  private async showRange(turn: number, from: number, to: number): Promise<void> {
    const entries = await Promise.all(this.hits.slice(from, to).map((hit) => this.index.entryOf(hit)));
    if (turn !== this.turn || (from && from !== this.results.children.length)) return;
    const items = entries.map((entry) => resultItem(entry, this.input.value));
    if (!from) this.results.replaceChildren();
    this.results.append(...items);
    const count = this.hits.length;
    const { results = '', none = '' } = this.element.dataset;
    this.show(true, count ? (results.split('|').at(count === 1 ? 0 : -1) ?? '').replace('{n}', String(count)) : none);
  }

  private fail(): void {
    this.index.forget();
    this.show(false, this.element.dataset.failed ?? '');
  }

  private show(isSearching: boolean, status: string): void {
    if (!isSearching) this.results.replaceChildren();
    document.documentElement.classList.toggle('bib-searching', isSearching);
    this.results.hidden = !isSearching;
    this.more.hidden = !isSearching || this.results.children.length >= this.hits.length;
    this.part('.bib-clear').hidden = !isSearching;
    this.part('.bib-search-status').textContent = status;
  }
}

/** A shared address can name a value before the menu is filled. */
function choose(select: HTMLSelectElement, value: string): void {
  select.value = value;
  if (select.value !== value) select.append(new Option(value, value, false, true));
}
