import { setTimeout as sleep } from 'node:timers/promises';
import { type Observation, stampOf, stillHolds } from './disk.js';

const POLL_MS = 30;
const POLLS_PER_FULL_CHECK = 20;

/**
 * Waits until something that a build has looked at has changed. Polling covers every kind of input, and works on
 * network drives, where file events do not. Each poll checks the stamps (sizes and times) of the files that were read.
 * The full check is slower, so it runs only when a stamp has changed, or after a number of polls.
 */
export async function untilChanged(observed: () => readonly Observation[]): Promise<void> {
  let [observations, stamps] = [observed(), ''];
  for (let polls = 0; ; polls++) {
    const currentStamps = observations.flatMap(([kind, path]) => (kind === 'content' ? stampOf(path) : [])).join();
    if (currentStamps !== stamps || polls > POLLS_PER_FULL_CHECK + observations.length / 300) {
      [observations, stamps, polls] = [observed(), currentStamps, 0];
      if (!observations.every(stillHolds)) return;
    }
    await sleep(POLL_MS);
  }
}
