import { expose } from 'comlink';
import type { Progress } from '../../../core/base/diagnostic.js';
import { diagnosticOf } from '../../../core/base/diagnostic.js';
import { Engine } from './engine.js';
import { asSentences } from './views/problems.js';

// The worker's entry point. It answers the calls from ../engine-link.ts.

let engine: Engine | undefined;
let queue: Promise<unknown> = Promise.resolve();

const bridge = {
  start(services: string | undefined, progress: Progress): void {
    engine = new Engine({ services, progress });
  },

  /**
   * Calls run one after another, so that each call sees the earlier edits. A failure is thrown as an `Error` whose
   * message can be shown to the owner.
   */
  call(method: keyof Engine, args: unknown[]): Promise<unknown> {
    const run = (): unknown => Reflect.apply((engine as Engine)[method], engine, args);
    const result = queue.then(run).catch((thrown) => Promise.reject(new Error(asSentences(diagnosticOf(thrown)))));
    queue = result.catch(() => {});
    return result;
  },
};

export type Bridge = typeof bridge;

expose(bridge);
