import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { chunk, groupBy } from '../base/collections.js';
import { BibsiteError, error, messageOf } from '../base/diagnostic.js';
import { shortHash } from '../base/hash.js';
import type { SiteFile } from '../base/site-file.js';
import type { Facets } from '../list/facets.js';
import { dateRank, sortPublications } from '../list/sort.js';
import { packagePath } from '../load/files/package.js';
import { fullName } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { plainText } from '../text/rich.js';
import { groupSlug } from '../text/slug.js';
import type { Language } from '../words/language.js';
import type { IndexFile, SearchRecord, WorkerAnswer } from './search-worker.js';

/** Pagefind needs about 120 KB of memory a record. Larger sites get several indexes, which the browser merges. */
const SHARD_SIZE = 2000;
const ENTRIES_IN_A_BUCKET = 8;
export const FILTERS = ['year', 'type', 'author', 'keyword'] as const;

/**
 * Builds the search index beside the rendering. Pagefind finds records; their HTML lies in small buckets of our own,
 * since Pagefind would search any markup that it stored.
 */
export class SearchIndex {
  /** Without the loaders that a host may have given Node. */
  private readonly worker = new Worker(packagePath('dist', 'search-worker.js'), { execArgv: [] });
  private readonly shards: Promise<IndexFile[][]>;
  private readonly bucketCount: number;

  constructor(
    private readonly publications: readonly Publication[],
    private readonly facets: Facets,
    language: Language,
  ) {
    const newestFirst = sortPublications(publications, ['-date'], language);
    // A power of two seldom changes, so most buckets stay as they are when an entry is added.
    this.bucketCount = 2 ** Math.ceil(Math.log2(Math.max(1, newestFirst.length / ENTRIES_IN_A_BUCKET)));
    const records = this.records(newestFirst);
    const shardCount = Math.ceil(records.length / SHARD_SIZE);
    this.worker.postMessage(records.length ? chunk(records, Math.ceil(records.length / shardCount)) : [[]]);
    this.shards = this.receive();
    // A failure is reported by `files`, if the build gets that far.
    this.shards.catch(() => {});
  }

  /** `htmlOf` renders entries as results. */
  async *files(folder: string, htmlOf: (found: readonly Publication[]) => string[]): AsyncGenerator<SiteFile> {
    const json = (name: string, value: unknown): SiteFile => ({ path: folder + name, content: JSON.stringify(value) });
    const results = htmlOf(this.publications);
    const found = this.publications.map((work, index) => [this.addressOf(work), [work.key, results[index]]] as const);
    for (const [bucket, members] of groupBy(found, ([address]) => [address.split('/')[0]]))
      yield json(`entries/${bucket}.json`, Object.fromEntries(members));
    const choices = FILTERS.map((name) => [
      name,
      this.facets[name].map((group) => [groupSlug(group.id || 'undated'), group.heading, group.publications.length]),
    ]);
    yield json('choices.json', Object.fromEntries(choices));
    const shards = await this.shards;
    yield json('shards.json', shards.length);
    for (const [index, files] of shards.entries()) {
      for (const { path, content } of files) {
        if (!index) yield { path: folder + path, content };
        else if (!/\.js$|^wasm/.test(path)) yield { path: `${folder}shard-${index}/${path}`, content };
      }
    }
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private addressOf({ id }: Publication): string {
    const hash = shortHash(id);
    return `${Number.parseInt(hash, 16) % this.bucketCount}/${groupSlug(id)}`;
  }

  private records(publications: readonly Publication[]): SearchRecord[] {
    const filters = new Map(publications.map((publication) => [publication, {} as Record<string, string[]>]));
    for (const name of FILTERS) {
      for (const { id, publications: members } of this.facets[name]) {
        const value = groupSlug(id || 'undated');
        for (const member of members) {
          const own = filters.get(member) ?? {};
          own[name] ??= [];
          own[name].push(value);
        }
      }
    }
    return publications.map((publication) => {
      const people = [...publication.authors.names, ...publication.editors.names].map((name) => fullName(name));
      const texts = [
        plainText(publication.venue),
        publication.text('abbr'),
        publication.collaboration,
        publication.date?.year,
        publication.text('abstract'),
      ];
      return {
        url: this.addressOf(publication),
        title: plainText(publication.heading),
        text: [...people, ...publication.keywords, ...texts].filter(Boolean).join(' '),
        filters: filters.get(publication) ?? {},
        rank: Math.max(0, dateRank(publication) ?? 0),
      };
    });
  }

  private async receive(): Promise<IndexFile[][]> {
    const [answer] = (await once(this.worker, 'message').catch((thrown) => [{ failure: messageOf(thrown) }])) as [
      WorkerAnswer,
    ];
    if ('shards' in answer) return answer.shards;
    const message = `Pagefind cannot build the index (${answer.failure.split('\n')[0]})`;
    throw new BibsiteError(error('search-failed', {}, message, 'reinstall bibsite, or use --no-search'));
  }
}
