import { parentPort, workerData } from 'node:worker_threads';
import { close, createIndex } from 'pagefind';
import { chunk } from '../../core/base/collections.js';
import type { SiteFile } from '../../core/base/site-file.js';
import { identifierTerm, indexTerms, plainWordsOf, variantsOf } from '../../core/text/search-terms.js';
import type { SearchRecord } from '../../site/host.js';

// This thread keeps Pagefind's pipe full while the main one is busy with pages.

/** Pagefind has no stemmer for this language, so it takes our terms as they are. */
const INDEX_LANGUAGE = 'und';
const RECORDS_IN_A_FRAGMENT = 8;
/** If Pagefind dies, its client takes time by the square of the requests that are open. */
const OPEN_REQUESTS = 250;

/** Pagefind's ready-made interfaces, which we do not use. */
const UNUSED = /^pagefind-(?:.*ui|highlight)\./;
const SHARED = /\.js$|^wasm/;

function check({ errors }: { errors: string[] }): void {
  if (errors.length) throw new Error(errors.join('; '));
}

/** The first shard brings the script and the WebAssembly, which serve for all. */
async function filesOf(records: readonly SearchRecord[], isFirst: boolean): Promise<SiteFile[]> {
  const maxFragments = Math.ceil(records.length / RECORDS_IN_A_FRAGMENT) || 1;
  const created = await createIndex({ forceLanguage: INDEX_LANGUAGE, maxFragments });
  check(created);
  const index = created.index as NonNullable<typeof created.index>;
  const counts = new Map<string, number>();
  for (const batch of chunk(records, OPEN_REQUESTS)) {
    const added = batch.map(({ url, title, text, identifiers, roles, filters }) => {
      // Variants come last, so that they part no phrase.
      const terms = indexTerms(`${title} ${text} ${variantsOf(`${title} ${text}`)}`);
      for (const word of plainWordsOf(terms)) counts.set(word, (counts.get(word) ?? 0) + 1);
      const content = [terms, ...identifiers.map(identifierTerm), ...roles].join(' ');
      const meta = { title: indexTerms(`${title} ${variantsOf(title)}`) };
      return index.addCustomRecord({ url, language: INDEX_LANGUAGE, content, meta, filters });
    });
    (await Promise.all(added)).forEach(check);
  }
  const result = await index.getFiles();
  check(result);
  // The next shard reuses the memory.
  await index.deleteIndex();
  // The browser corrects a typo from these, the commonest first.
  const words = [...counts].sort((a, b) => b[1] - a[1]).map(([word]) => word);
  return [
    ...result.files.filter(({ path }) => !UNUSED.test(path) && (isFirst || !SHARED.test(path))),
    { path: 'words.json', content: Buffer.from(JSON.stringify(words)) },
  ];
}

const made: SiteFile[][] = [];
const shards = workerData as string[];
// Taken off the list, so that a finished shard's records can be freed.
for (let shard = shards.shift(); shard; shard = shards.shift())
  made.push(await filesOf(JSON.parse(shard), !made.length));
await close();
parentPort?.postMessage(made);
