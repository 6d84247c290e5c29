import { describe } from 'vitest';

/** A suite that needs a program. Without it the suite says so and is skipped, except in CI on Linux, where that fails. */
export function describeWith(name, isThere) {
  if (isThere) return describe;
  if (process.env.CI === 'true' && process.platform === 'linux')
    throw new Error(`${name} is missing, and under CI=true nothing may be skipped`);
  process.stderr.write(`Skipped: the tests that need ${name}, which is not installed\n`);
  return describe.skip;
}
