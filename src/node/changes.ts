import { setTimeout as sleep } from 'node:timers/promises';
import { type Observation, stampOf, stillHolds } from './disk.js';

const POLL_MS = 30;
const POLLS_PER_FULL_CHECK = 20;

/**
 * Waits until something that a run has asked of the disk has another answer. Asking again covers every input, and works on
 * network disks, where file events do not. The stamps of the files that were read are checked often, and all else seldom.
 */
export async function untilChanged(observed: () => readonly Observation[]): Promise<void> {
  let [all, stamps] = [observed(), ''];
  for (let turn = 0; ; turn++) {
    const now = all.flatMap(([question, path]) => (question === 'content' ? stampOf(path) : [])).join();
    if (now !== stamps || turn > POLLS_PER_FULL_CHECK + all.length / 300) {
      [all, stamps, turn] = [observed(), now, 0];
      if (!all.every(stillHolds)) return;
    }
    await sleep(POLL_MS);
  }
}
