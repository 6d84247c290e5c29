import { parentPort, workerData } from 'node:worker_threads';
import { close, createIndex } from 'pagefind';
import { utf8Text } from '../../core/base/bytes.js';
import { chunk } from '../../core/base/collections.js';
import type { SiteFile } from '../../core/base/site-file.js';
import { identifierTerm, indexTerms, plainWordsOf, variantsOf } from '../../core/text/search-terms.js';
import type { SearchRecord } from '../../site/host.js';

// This worker thread sends the records to Pagefind's process while the main thread renders the pages.

/** Pagefind has no stemmer for this language, so it takes our terms as they are. */
const INDEX_LANGUAGE = 'und';
const RECORDS_IN_A_FRAGMENT = 8;
/** Limits the open requests. If Pagefind dies, its client needs quadratic time to reject them. */
const OPEN_REQUESTS = 250;

/** Pagefind's ready-made user interfaces, which we do not use. */
const UNUSED_FILES = /^pagefind-(?:.*ui|highlight)\./;
const SHARED_FILES = /\.js$|^wasm/;

function throwIfFailed({ errors }: { errors: string[] }): void {
  if (errors.length) throw new Error(errors.join('; '));
}

/** Indexes one shard. Only the first shard includes Pagefind's script and WebAssembly, which all shards use. */
async function filesOf(records: readonly SearchRecord[], isFirst: boolean): Promise<SiteFile[]> {
  const maxFragments = Math.ceil(records.length / RECORDS_IN_A_FRAGMENT) || 1;
  const created = await createIndex({ forceLanguage: INDEX_LANGUAGE, maxFragments });
  throwIfFailed(created);
  const index = created.index as NonNullable<typeof created.index>;
  const counts = new Map<string, number>();
  for (const batch of chunk(records, OPEN_REQUESTS)) {
    const added = batch.map(({ url, title, text, identifiers, roles, filters }) => {
      // Other spellings of the words come last, so that they do not break up a phrase.
      const terms = indexTerms(`${title} ${text} ${variantsOf(`${title} ${text}`)}`);
      for (const word of plainWordsOf(terms)) counts.set(word, (counts.get(word) ?? 0) + 1);
      const content = [terms, ...identifiers.map(identifierTerm), ...roles].join(' ');
      const meta = { title: indexTerms(`${title} ${variantsOf(title)}`) };
      return index.addCustomRecord({ url, language: INDEX_LANGUAGE, content, meta, filters });
    });
    (await Promise.all(added)).forEach(throwIfFailed);
  }
  const result = await index.getFiles();
  throwIfFailed(result);
  // The next shard reuses the memory.
  await index.deleteIndex();
  // The search box corrects typos with this list of words, which has the most common word first.
  const words = [...counts].sort((a, b) => b[1] - a[1]).map(([word]) => word);
  return [
    ...result.files.filter(({ path }) => !UNUSED_FILES.test(path) && (isFirst || !SHARED_FILES.test(path))),
    { path: 'words.json', content: Buffer.from(JSON.stringify(words)) },
  ];
}

const filesOfShards: SiteFile[][] = [];
const shards = workerData as ArrayBuffer[];
// Each shard is removed from the array, so that its memory is freed once it is indexed.
for (let shard = shards.shift(); shard; shard = shards.shift())
  filesOfShards.push(await filesOf(JSON.parse(utf8Text(new Uint8Array(shard))), !filesOfShards.length));
await close();
parentPort?.postMessage(filesOfShards);
