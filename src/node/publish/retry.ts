import { codeOf } from '../../core/base/diagnostic.js';

/** What Windows answers while a virus scanner, a sync client or a web server has the file open. */
const PASSING_REFUSALS = new Set(['EPERM', 'EACCES', 'EBUSY', 'ENOTEMPTY']);
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1500, 2000];

/** Makes a change to the disk, and tries again for 5 seconds if it is refused. */
export function withRetries(change: () => void): void {
  for (const pause of PAUSES_MS) {
    try {
      change();
      return;
    } catch (thrown) {
      if (!PASSING_REFUSALS.has(codeOf(thrown) ?? '')) throw thrown;
      // Blocks, so that no signal's handler runs in the middle of a publish.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  change();
}
