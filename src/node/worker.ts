import { Worker, type WorkerOptions } from 'node:worker_threads';

/**
 * A second thread, without the loaders that a host may have given Node. Ours keep little for long, so a small young
 * generation costs them no time and saves tens of megabytes.
 */
export const startWorker = (file: string, options: WorkerOptions): Worker =>
  new Worker(file, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 6 }, ...options });
