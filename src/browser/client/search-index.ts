import { withRoot } from '../../core/base/site-links.js';
import { readingsOf } from '../../core/text/search-terms.js';
import type { Choice } from './filters.js';
import { identifiersIn, preferencesOf } from './query-intent.js';
import { corrected } from './typos.js';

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

/** For each filter, the values that an entry must all have. */
export type Filters = Record<string, string[]>;

export interface Found {
  hits: Hit[];
  /** What found them: the query, or the nearest words where that finds nothing. */
  query: string;
}

/** No language, so Pagefind takes the only index there is, and does not spend a tenth of its start on a segmenter. */
const NO_LANGUAGE = '_';
const EMPTY_MODULE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);

/** Loads the parts of the index as they are needed. */
export class SearchIndex {
  private readonly files = new Map<string, Promise<unknown>>();
  private readonly idsByTerm = new Map<string, ReadonlySet<string>>();
  private pagefind: Promise<Pagefind> | undefined;

  constructor(
    private readonly folder: URL,
    private readonly root: string,
  ) {}

  choices(): Promise<Record<string, Choice[]>> {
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

  async search(query: string, filters: Filters): Promise<Found> {
    const hits = await this.hitsFor(query, filters);
    const nearest = query && !hits.length && corrected(query, await this.words());
    const others = nearest ? await this.hitsFor(nearest, filters) : [];
    return nearest && others.length ? { hits: others, query: nearest } : { hits, query };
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

  /** What the query most likely means comes first. Then the order is by relevance, and else newest first. */
  private async hitsFor(query: string, filters: Filters): Promise<Hit[]> {
    const found = new Map<string, Hit>();
    for (const terms of new Set([...identifiersIn(query), ...readingsOf(query)])) {
      let hits = (await (await this.load()).search(terms || null, { filters })).results;
      // Pagefind passes over a term that a shard lacks, and answers for the other terms alone.
      for (const term of terms.includes(' ') ? terms.replaceAll('"', '').split(' ') : []) {
        const ids = await this.idsWith(term);
        hits = hits.filter(({ id }) => ids.has(id));
      }
      for (const hit of hits) if (!found.has(hit.id)) found.set(hit.id, hit);
    }
    const preferred: ReadonlySet<string>[][] = [];
    for (const terms of found.size > 1 ? preferencesOf(query) : [])
      preferred.push(await Promise.all(terms.map((term) => this.idsWith(term))));
    // The empty list at the end fits every entry.
    preferred.push([]);
    const rank = ({ id }: Hit): number => preferred.findIndex((sets) => sets.every((ids) => ids.has(id)));
    // The records are in the order of their dates.
    return [...found.values()].reverse().sort((a, b) => rank(a) - rank(b) || b.score - a.score);
  }

  /** The words of all shards, those of the newest entries first. They are loaded only once a search finds nothing. */
  private async words(): Promise<string[]> {
    const shards = await this.json<string[]>('shards.json');
    const lists = shards.map((_, index) => this.json<string[]>(`${index ? `shard-${index}/` : ''}words.json`));
    return [...new Set((await Promise.all(lists)).reverse().flat())];
  }

  private async idsWith(term: string): Promise<ReadonlySet<string>> {
    const ids =
      this.idsByTerm.get(term) ?? new Set((await (await this.load()).search(term, {})).results.map(({ id }) => id));
    this.idsByTerm.set(term, ids);
    return ids;
  }

  private async open(): Promise<Pagefind> {
    // Where a Content-Security-Policy forbids WebAssembly, this fails in the page, which hears why. A worker would not tell.
    new WebAssembly.Module(EMPTY_MODULE);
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
