import { withRoot } from '../base/site-links.js';
import { queryTerms } from '../text/search-terms.js';

interface Hit {
  id: string;
  score: number;
  data(): Promise<{ raw_url: string }>;
}

interface Pagefind {
  destroy(): Promise<void>;
  mergeIndex(path: string, options: object): Promise<void>;
  search(terms: string | null, options: object): Promise<{ results: Hit[] }>;
}

export interface FoundEntry {
  key: string;
  html: string;
  /** Only if the HTML lacks it. */
  abstract: string;
}

/** For each filter: a value, its label and its count. */
type Choices = Record<string, [value: string, label: string, count: number][]>;

/** No language, so Pagefind takes the only index there is, and does not spend a tenth of its start on a segmenter. */
const NO_LANGUAGE = '_';

/** Loads the parts of the index as they are needed. */
export class SearchIndex {
  private readonly files = new Map<string, Promise<unknown>>();
  private readonly idsByTerm = new Map<string, ReadonlySet<string>>();
  private pagefind: Promise<Pagefind> | undefined;

  constructor(
    private readonly folder: URL,
    private readonly root: string,
  ) {}

  choices(): Promise<Choices> {
    return this.json('choices.json');
  }

  load(): Promise<Pagefind> {
    this.pagefind ??= this.open();
    return this.pagefind;
  }

  /** Whether the site was built again since the index was loaded. Pagefind passes over files that are gone. */
  async isOutdated(): Promise<boolean> {
    const versions = await Promise.all([this.json('shards.json'), this.request('shards.json')]).catch(() => []);
    return String(versions[0]) !== String(versions[1]);
  }

  /** By relevance, and else newest first. */
  async search(query: string, filters: Record<string, string>): Promise<Hit[]> {
    const terms = queryTerms(query);
    let hits = (await (await this.load()).search(terms || null, { filters })).results;
    // Pagefind passes over a term that a shard lacks, and answers for the other terms alone.
    for (const term of terms.includes(' ') ? terms.replaceAll('"', '').split(' ') : []) {
      const ids = await this.idsWith(term);
      hits = hits.filter(({ id }) => ids.has(id));
    }
    // The records are in the order of their dates.
    return hits.reverse().sort((a, b) => b.score - a.score);
  }

  async entryOf(hit: Hit): Promise<FoundEntry> {
    const address = (await hit.data()).raw_url;
    const bucket = await this.json<Record<string, string[]>>(`entries/${address.split('/')[0]}.json`);
    const [key, html, abstract = ''] = bucket[address] ?? [];
    if (key === undefined || html === undefined) throw new Error(`${address} is gone`);
    return { key, html: withRoot(html, this.root), abstract };
  }

  /** Drops all that was loaded, so that the next use starts afresh. */
  forget(): void {
    this.pagefind?.then((pagefind) => pagefind.destroy()).catch(() => {});
    this.pagefind = undefined;
    this.files.clear();
    this.idsByTerm.clear();
  }

  private async idsWith(term: string): Promise<ReadonlySet<string>> {
    const ids =
      this.idsByTerm.get(term) ?? new Set((await (await this.load()).search(term, {})).results.map(({ id }) => id));
    this.idsByTerm.set(term, ids);
    return ids;
  }

  private async open(): Promise<Pagefind> {
    const [library, versions] = await Promise.all([
      import(new URL('pagefind.js', this.folder).href),
      this.json<string[]>('shards.json'),
    ]);
    // An instance of our own leaves a host's Pagefind alone.
    const pagefind: Pagefind = library.createInstance({ basePath: this.folder.pathname, language: NO_LANGUAGE });
    const merged = versions
      .slice(1)
      .map((_, index) => pagefind.mergeIndex(`${this.folder.pathname}shard-${index + 1}/`, { language: NO_LANGUAGE }));
    await Promise.all(merged);
    return pagefind;
  }

  private json<T>(name: string): Promise<T> {
    const file = this.files.get(name) ?? this.request(name);
    this.files.set(name, file);
    return file as Promise<T>;
  }

  private async request(name: string): Promise<unknown> {
    // These names stay the same from build to build, so a stored copy may belong to an older index.
    const response = await fetch(new URL(name, this.folder), { cache: 'no-cache' });
    if (!response.ok) throw new Error(`${name}: ${response.status}`);
    return response.json();
  }
}
