import { proxy, wrap } from 'comlink';
import type { Engine } from './worker/engine.js';
import type { Bridge } from './worker/main.js';

/** The methods of `Engine` as the interface sees them. They run in the worker, so each one returns a promise. */
export type EngineLink = {
  [Name in keyof Engine]: (...args: Parameters<Engine[Name]>) => Promise<Awaited<ReturnType<Engine[Name]>>>;
};

/**
 * Starts the worker. `onActivity` is called with a description of the current work, with an empty string for work
 * without a name, and with undefined when the worker is idle.
 */
export function startEngine(
  services: string | undefined,
  onActivity: (activity: string | undefined) => void,
): EngineLink {
  const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
  const bridge = wrap<Bridge>(worker);
  const failure = new Promise((_, reject) => {
    worker.onerror = () => reject(new Error('The editor cannot start. Reload the page, or try a newer browser.'));
  });
  let pending = 0;
  // Progress messages use a separate channel, so one can arrive after its call has finished. Such a message is ignored.
  const onProgress = (activity: string): void => {
    if (pending) onActivity(activity);
  };
  void bridge.start(services, proxy(onProgress));
  const call = async (method: keyof Engine, args: unknown[]): Promise<unknown> => {
    if (!pending++) onActivity('');
    try {
      return await Promise.race([bridge.call(method, args), failure]);
    } finally {
      if (!--pending) onActivity(undefined);
    }
  };
  return new Proxy({} as EngineLink, {
    get:
      (_, method: keyof Engine) =>
      (...args: unknown[]) =>
        call(method, args),
  });
}
