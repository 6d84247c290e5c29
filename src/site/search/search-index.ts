import type { Worker } from 'node:worker_threads';
import { BibsiteError, error, messageOf } from '../../core/base/diagnostic.js';
import { contentHash } from '../../core/base/hash.js';
import type { SiteFile } from '../../core/base/site-file.js';
import { sortPublications } from '../../core/list/sort.js';
import type { Publication } from '../../core/model/publication.js';
import type { Language } from '../../core/words/language.js';
import type { Cache } from '../../node/cache.js';
import { startWorker } from '../../node/worker.js';
import { choicesOf, type Filters } from './filters.js';
import { recordsOf, type Tidying } from './records.js';
import { CachedShard, WORKER_FILE } from './shard-cache.js';
import { cutIntoShards } from './shards.js';

/** Builds Pagefind's index beside the rendering, in shards that the browser merges. */
export class SearchIndex {
  private readonly shards: Promise<SiteFile[][]>;
  private worker: Worker | undefined;

  /** `site` tells this site's shards from others in the cache. */
  constructor(
    publications: readonly Publication[],
    private readonly filters: Filters,
    language: Language,
    { cache, site, tidied }: { cache: Cache; site: string; tidied: Tidying },
  ) {
    // A new paper then joins the last shard, and the browser has the order by date without sorting.
    const oldestFirst = sortPublications(publications, ['-date'], language).toReversed();
    this.shards = this.complete(
      cutIntoShards(recordsOf(oldestFirst, filters, tidied)).map(
        (records, index) => new CachedShard({ records, isFirst: !index }, cache, `${site} ${index}`),
      ),
    );
    // A failure is reported by `files`, if the build gets that far.
    this.shards.catch(() => {});
  }

  /** All but the buckets of results. */
  async files(folder: string): Promise<SiteFile[]> {
    const indexed = (await this.shards).flatMap((files, index) =>
      files.map(({ path, content }) => ({ path: `${folder}${index ? `shard-${index}/` : ''}${path}`, content })),
    );
    const entries = indexed.filter(({ path }) => path.endsWith('/pagefind-entry.json'));
    return [
      ...indexed,
      { path: `${folder}choices.json`, content: JSON.stringify(choicesOf(this.filters)) },
      // Last, since a page that is open takes a change in this file as the sign to load the index again.
      { path: `${folder}shards.json`, content: JSON.stringify(entries.map(({ content }) => contentHash(content))) },
    ];
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }

  private async complete(shards: readonly CachedShard[]): Promise<SiteFile[][]> {
    const kept = shards.map((shard) => shard.read());
    const changed = shards.filter((_, index) => !kept[index]).map(({ bytes }) => bytes);
    const made = changed.length ? await this.index(changed) : [];
    return shards.map((shard, index) => kept[index] ?? shard.write(made.shift() ?? []));
  }

  private index(shards: readonly CachedShard['bytes'][]): Promise<SiteFile[][]> {
    const transferList = shards.map(({ buffer }) => buffer);
    // `stderr` keeps back the traces that Pagefind's client prints.
    const worker = startWorker(WORKER_FILE, { workerData: shards, transferList, stderr: true });
    this.worker = worker;
    return new Promise((resolve, reject) => {
      const fail = (reason: string): void => {
        const message = `Pagefind cannot build the search index (${reason.split('\n')[0]})`;
        const fix = 'see that memory does not run out, reinstall bibsite, or use --no-search';
        reject(new BibsiteError(error('search-failed', {}, message, fix)));
      };
      worker.on('message', resolve).on('error', (thrown) => fail(messageOf(thrown)));
      // A thread that waits for a dead process has nothing left to do, and ends.
      worker.on('exit', () => fail('its process ended early'));
    });
  }
}
