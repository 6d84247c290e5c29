import { codeOf } from '../../core/base/diagnostic.js';

/** The errors that Windows gives while a virus scanner, a sync client or a web server has the file open. */
const TEMPORARY_ERRORS = new Set(['EPERM', 'EACCES', 'EBUSY', 'ENOTEMPTY']);
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1500, 2000];

/** Makes a change to the disk, and retries for up to 5 seconds after a temporary error. */
export function withRetries(change: () => void): void {
  for (const pause of PAUSES_MS) {
    try {
      change();
      return;
    } catch (thrown) {
      if (!TEMPORARY_ERRORS.has(codeOf(thrown) ?? '')) throw thrown;
      // This wait blocks the thread, so that no signal handler runs while files are being moved.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  change();
}
