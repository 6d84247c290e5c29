import { BaseSequencer } from 'vitest/node';
import config from '../../vitest.config.ts';

/** The tests of the mutated folder run first and the slowest folders last, so that a failure comes early. */
class LikeliestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => {
      if (moduleId.includes(`/test/${process.env.MUTATED_FOLDER}/`)) return 0;
      return /\/test\/node\/publish\/|properties/.test(moduleId) ? 2 : 1;
    };
    return files.toSorted((a, b) => rank(a) - rank(b) || a.moduleId.localeCompare(b.moduleId));
  }
}

export default {
  test: {
    ...config.test,
    setupFiles: [...config.test.setupFiles, 'scripts/mutate/note-reached.mjs'],
    bail: 1,
    maxWorkers: 1,
    testTimeout: 90_000,
    sequence: { sequencer: LikeliestFirst },
  },
};
