import { parentPort } from 'node:worker_threads';
import { close, createIndex } from 'pagefind';
import { INDEX_LANGUAGE, indexTerms } from '../text/search-terms.js';

export interface SearchRecord {
  url: string;
  title: string;
  text: string;
  filters: Record<string, string[]>;
  /** Larger for newer. */
  rank: number;
}

export interface IndexFile {
  path: string;
  content: Uint8Array;
}

export type WorkerAnswer = { shards: IndexFile[][] } | { failure: string };

const RECORDS_IN_A_FRAGMENT = 8;

// Large memory pages save Pagefind's allocator a fifth of its time. Only this thread's children see the setting.
if (process.platform === 'linux' && process.arch === 'x64') process.env._RJEM_MALLOC_CONF ??= 'thp:always';

/** Pagefind's ready-made interfaces, which we do not use. */
const UNUSED = /^pagefind-(?:.*ui|highlight)\./;

function check({ errors }: { errors: string[] }): void {
  if (errors.length) throw new Error(errors.join('; '));
}

async function buildIndex(records: readonly SearchRecord[]): Promise<IndexFile[]> {
  try {
    const created = await createIndex({
      forceLanguage: INDEX_LANGUAGE,
      maxFragments: Math.ceil(records.length / RECORDS_IN_A_FRAGMENT) || 1,
    });
    check(created);
    const index = created.index as NonNullable<typeof created.index>;
    const added = records.map(({ url, title, text, filters, rank }) =>
      index.addCustomRecord({
        url,
        language: INDEX_LANGUAGE,
        content: indexTerms(`${title} ${text}`),
        meta: { title: indexTerms(title) },
        filters,
        sort: { date: String(rank) },
      }),
    );
    (await Promise.all(added)).forEach(check);
    const result = await index.getFiles();
    check(result);
    return result.files.filter(({ path }) => !UNUSED.test(path));
  } finally {
    // A new process for each shard gives its memory back.
    await close();
  }
}

// This thread keeps Pagefind's pipe full while the main one is busy with pages.
parentPort?.once('message', async (groups: SearchRecord[][]) => {
  const answer = (message: WorkerAnswer): void => parentPort?.postMessage(message);
  try {
    const shards: IndexFile[][] = [];
    // Taken off the list, so that a finished shard's records can be freed.
    for (let records = groups.shift(); records; records = groups.shift()) shards.push(await buildIndex(records));
    answer({ shards });
  } catch (thrown) {
    answer({ failure: String(thrown) });
  }
});
