import timers from 'node:timers/promises';
import { afterEach, beforeEach, vi } from 'vitest';

/** Makes requests skip their pauses in the tests of this file. The list holds those of the current test, in ms. */
export function skipWaits() {
  const waits = [];
  beforeEach(() => {
    waits.length = 0;
    vi.spyOn(timers, 'setTimeout').mockImplementation(async (milliseconds) => void waits.push(milliseconds));
  });
  afterEach(() => {
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  });
  return waits;
}
