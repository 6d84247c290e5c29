import { Worker } from 'node:worker_threads';
import { BibsiteError, error, messageOf } from '../../core/base/diagnostic.js';
import type { SiteFile } from '../../core/base/site-file.js';
import type { Indexing, SearchRecord } from '../../site/host.js';
import { packagePath } from '../package.js';

/** Runs Pagefind from a second thread, so that the index is built while the pages are rendered. */
export function startIndexing(shards: readonly SearchRecord[][]): Indexing {
  const worker = new Worker(packagePath('dist', 'search-worker.js'), {
    workerData: shards.map((records) => JSON.stringify(records)),
    // Leaves out the loaders that a host may have given Node.
    execArgv: [],
    // The thread keeps little for long, so a small young generation costs no time and saves tens of megabytes.
    resourceLimits: { maxYoungGenerationSizeMb: 6 },
    // Keeps back the traces that Pagefind's client prints.
    stderr: true,
  });
  const files = new Promise<SiteFile[][]>((resolve, reject) => {
    const fail = (reason: string): void => {
      const message = `Pagefind cannot build the search index (${reason.split('\n')[0]})`;
      const fix = 'see that memory does not run out, reinstall bibsite, or use --no-search';
      reject(new BibsiteError(error('search-failed', {}, message, fix)));
    };
    worker.on('message', resolve).on('error', (thrown) => fail(messageOf(thrown)));
    // A thread that waits for a dead process has nothing left to do, and ends.
    worker.on('exit', () => fail('its process ended early'));
  });
  // A failure is reported when the files are awaited, if the build gets that far.
  files.catch(() => {});
  return { files, close: async () => void (await worker.terminate()) };
}
