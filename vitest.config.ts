import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    tags: [{ name: 'process', description: 'Starts a process, so `npm run test:quick` leaves it out.' }],
    // Loading Eleventy and our code anew for each file would take longer than most files' tests.
    isolate: false,
    // Generous: no test measures speed, and some install the package.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    maxWorkers: '100%',
  },
});
