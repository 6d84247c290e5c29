import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { contentHash } from '../../core/base/hash.js';
import { once } from '../../core/base/lazy.js';
import type { SiteFile } from '../../core/base/site-file.js';
import type { Cache } from '../../node/cache.js';
import { packagePath } from '../../node/package.js';
import type { Shard } from './search-worker.js';

export const WORKER_FILE = packagePath('dist', 'search-worker.js');

/** All the code that turns records into files. */
const indexerHash = once(() => {
  const folders = createRequire(WORKER_FILE).resolve.paths('pagefind') ?? [];
  const pagefind = folders.map((folder) => join(folder, 'pagefind', 'package.json')).find((file) => existsSync(file));
  return contentHash([process.version, readFileSync(WORKER_FILE), pagefind && readFileSync(pagefind)].join());
});

/** The files of one shard, kept while its records stay the same. */
export class CachedShard {
  /** The shard as JSON, which can be handed to another thread without a copy. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  private readonly hash: Buffer;

  /** Each shard of a site has one `place`, which a new version of it takes over, so that edits do not fill the cache. */
  constructor(
    shard: Shard,
    private readonly cache: Cache,
    private readonly place: string,
  ) {
    this.bytes = new TextEncoder().encode(JSON.stringify(shard));
    this.hash = Buffer.from(indexerHash() + contentHash(this.bytes));
  }

  read(): SiteFile[] | undefined {
    const stored = this.cache.read('search', this.place);
    const { length } = this.hash;
    return stored?.subarray(0, length).equals(this.hash) ? deserialize(stored.subarray(length)) : undefined;
  }

  write(files: SiteFile[]): SiteFile[] {
    this.cache.write('search', this.place, Buffer.concat([this.hash, serialize(files)]));
    return files;
  }
}
