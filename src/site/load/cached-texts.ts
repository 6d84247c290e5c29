import type { CslCache } from '../../core/format/styles/csl.js';
import type { Cache } from '../host.js';

/**
 * A cache of the texts that a CSL style has formatted, stored in one file. It saves itself when the current synchronous
 * work ends. Only the texts that this run has used are saved, so the file does not grow with every edit.
 */
export function cachedTexts(cache: Cache, key: string): CslCache {
  const stored = new Map(cache.readJson<[string, string][]>('csl', key));
  const used = new Map<string, string>();
  let hasNewTexts = false;
  let isSaveDue = false;
  const use = (id: string, text: string): void => {
    used.set(id, text);
    if (!hasNewTexts || isSaveDue) return;
    isSaveDue = true;
    setTimeout(() => {
      isSaveDue = false;
      cache.write('csl', key, JSON.stringify([...used]));
    });
  };
  return {
    get(id) {
      const text = used.has(id) ? undefined : stored.get(id);
      if (text !== undefined) use(id, text);
      return used.get(id);
    },
    set(id, text) {
      hasNewTexts = true;
      use(id, text);
    },
  };
}
