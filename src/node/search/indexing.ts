import { Worker } from 'node:worker_threads';
import { bytesOf } from '../../core/base/bytes.js';
import { BibsiteError, error, messageOf } from '../../core/base/diagnostic.js';
import type { SiteFile } from '../../core/base/site-file.js';
import type { Indexing, SearchRecord } from '../../site/host.js';
import { packagePath } from '../package.js';

/** Runs Pagefind from a second thread, so that the index is built while the pages are rendered. */
export function startIndexing(shards: readonly SearchRecord[][]): Indexing {
  // Bytes can be handed to the worker without a copy.
  const workerData = shards.map((records) => bytesOf(JSON.stringify(records)).buffer as ArrayBuffer);
  const worker = new Worker(packagePath('dist', 'search-worker.js'), {
    workerData,
    transferList: workerData,
    // The worker must not inherit flags such as `--import tsx` from a host's Eleventy process.
    execArgv: [],
    // The worker's objects are short-lived, so a small young generation saves memory and costs no time.
    resourceLimits: { maxYoungGenerationSizeMb: 6 },
    // Hides the stack traces that Pagefind's client prints.
    stderr: true,
  });
  const files = new Promise<SiteFile[][]>((resolve, reject) => {
    const fail = (reason: string): void => {
      const message = `Pagefind cannot build the search index (${reason.split('\n')[0]})`;
      const fix = 'check that there is enough free memory, reinstall bibsite, or use --no-search';
      reject(new BibsiteError(error('search-failed', {}, message, fix)));
    };
    worker.on('message', resolve).on('error', (thrown) => fail(messageOf(thrown)));
    // If Pagefind's process dies, the worker has nothing left to wait for and exits without an error.
    worker.on('exit', () => fail('its process ended early'));
  });
  // A failure is reported when the files are awaited, if the build gets that far.
  files.catch(() => {});
  return { files, close: async () => void (await worker.terminate()) };
}
