import { withRoot } from '../../core/base/site-links.js';
import { readingsOf } from '../../core/text/search-terms.js';
import { shardFolder } from '../../site/search/shard-folder.js';
import { fetchOk } from './fetch-ok.js';
import type { Choices } from './filters.js';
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
  /** Empty if `html` already contains the abstract. */
  abstract: string;
}

/** For each filter, the values that an entry must all have. */
export type FilterValues = Record<string, string[]>;

export interface SearchResults {
  hits: Hit[];
  /** The query that found the hits. It has corrected spelling if the typed query found nothing. */
  query: string;
}

/**
 * With an unknown language, Pagefind uses the only index there is and starts faster, because it loads no word
 * segmenter.
 */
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

  choices(): Promise<Choices> {
    return this.json('choices.json');
  }

  load(): Promise<Pagefind> {
    this.pagefind ??= this.open();
    return this.pagefind;
  }

  /**
   * Whether the site was rebuilt after the index was loaded. Pagefind silently skips index files that no longer exist.
   */
  async isOutdated(): Promise<boolean> {
    const versions = await Promise.all([this.json('shards.json'), this.request('shards.json')]).catch(() => []);
    return String(versions[0]) !== String(versions[1]);
  }

  async search(query: string, filters: FilterValues): Promise<SearchResults> {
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

  /** Drops everything that was loaded, so that the next search loads the index again. */
  forget(): void {
    this.pagefind?.then((pagefind) => pagefind.destroy()).catch(() => {});
    this.pagefind = undefined;
    this.files.clear();
    this.idsByTerm.clear();
  }

  /** The entries that the query most likely means come first. Ties are sorted by relevance, and then newest first. */
  private async hitsFor(query: string, filters: FilterValues): Promise<Hit[]> {
    const found = new Map<string, Hit>();
    for (const terms of new Set([...identifiersIn(query), ...readingsOf(query)])) {
      let hits = (await (await this.load()).search(terms || null, { filters })).results;
      // Pagefind ignores a term that a shard does not have, so check that each hit has every term.
      for (const term of terms.includes(' ') ? terms.replaceAll('"', '').split(' ') : []) {
        const ids = await this.idsWith(term);
        hits = hits.filter(({ id }) => ids.has(id));
      }
      for (const hit of hits) if (!found.has(hit.id)) found.set(hit.id, hit);
    }
    const preferred: ReadonlySet<string>[][] = [];
    for (const terms of found.size > 1 ? preferencesOf(query) : [])
      preferred.push(await Promise.all(terms.map((term) => this.idsWith(term))));
    // The empty list at the end matches every entry.
    preferred.push([]);
    const rank = ({ id }: Hit): number => preferred.findIndex((sets) => sets.every((ids) => ids.has(id)));
    // Pagefind returns equally relevant records oldest first.
    return [...found.values()].reverse().sort((a, b) => rank(a) - rank(b) || b.score - a.score);
  }

  /**
   * The words of all shards, newest entries first, for correcting typos. They are loaded only after a search finds
   * nothing.
   */
  private async words(): Promise<string[]> {
    const shards = await this.json<string[]>('shards.json');
    const lists = shards.map((_, index) => this.json<string[]>(`${shardFolder(index)}words.json`));
    return [...new Set((await Promise.all(lists)).reverse().flat())];
  }

  private async idsWith(term: string): Promise<ReadonlySet<string>> {
    const ids =
      this.idsByTerm.get(term) ?? new Set((await (await this.load()).search(term, {})).results.map(({ id }) => id));
    this.idsByTerm.set(term, ids);
    return ids;
  }

  private async open(): Promise<Pagefind> {
    // If a Content-Security-Policy forbids WebAssembly, this line fails and the page gets an event with the reason. A
    // failure in Pagefind's worker would give no reason.
    new WebAssembly.Module(EMPTY_MODULE);
    const [library, versions] = await Promise.all([
      import(new URL('pagefind.js', this.folder).href),
      this.json<string[]>('shards.json'),
    ]);
    // A separate instance does not disturb a host site that also uses Pagefind.
    const pagefind: Pagefind = library.createInstance({ basePath: this.folder.pathname, language: NO_LANGUAGE });
    const merged = versions
      .slice(1)
      .map((_, index) => pagefind.mergeIndex(this.folder.pathname + shardFolder(index + 1), { language: NO_LANGUAGE }));
    await Promise.all(merged);
    return pagefind;
  }

  private json<T>(name: string): Promise<T> {
    const file = this.files.get(name) ?? this.request(name);
    this.files.set(name, file);
    return file as Promise<T>;
  }

  private async request(name: string): Promise<unknown> {
    // These names are the same in every build, so a cached copy may belong to an older index.
    return (await fetchOk(new URL(name, this.folder), { cache: 'no-cache' })).json();
  }
}
