import type { CslCache } from '../../core/format/styles/csl.js';
import type { Cache } from '../host.js';

/**
 * A table of texts that is kept in one file of the cache, and saves itself when the work that filled it pauses. Only the
 * texts that this run has used are saved, so the file does not grow with every edit.
 */
export function cachedTexts(cache: Cache, kind: string, key: string): CslCache {
  const stored = new Map(cache.readJson<[string, string][]>(kind, key));
  const used = new Map<string, string>();
  let hasNewTexts = false;
  let isSaveDue = false;
  const use = (id: string, text: string): void => {
    used.set(id, text);
    if (!hasNewTexts || isSaveDue) return;
    isSaveDue = true;
    setTimeout(() => {
      isSaveDue = false;
      cache.write(kind, key, JSON.stringify([...used]));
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
