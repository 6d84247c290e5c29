import { files as shipped, version } from 'bibsite:shipped';
import type { SiteFiles } from '../../../site/edits/site-files.js';
import type { Cache, Host } from '../../../site/host.js';
import { canvasImages } from './images.js';
import { MemoryDisk } from './memory-disk.js';

const cachedTexts = new Map<string, string>();

const memoryCache: Cache = {
  readJson: (kind, key) => JSON.parse(cachedTexts.get(`${kind} ${key}`) ?? 'null') ?? undefined,
  write: (kind, key, content) => Boolean(cachedTexts.set(`${kind} ${key}`, content)),
};

/** Facts about the environment that are not available in a browser. */
export interface HostSettings {
  /** The path of the site's folder on the owner's disk. It is needed if the config names files by their absolute path. */
  home?: string;
  /** Values to use in place of environment variables. */
  variables?: Readonly<Record<string, string | undefined>>;
}

/**
 * Implements `Host` for files in a browser's memory. It has no search indexer, because Pagefind's indexer does not run
 * in a browser.
 */
export const browserHost = (
  files: SiteFiles,
  { home, variables = {} }: HostSettings = {},
): Omit<Host, 'disk'> & { disk: MemoryDisk } => ({
  disk: new MemoryDisk(files, shipped, home),
  cache: memoryCache,
  images: canvasImages,
  version,
  thisMonth: () => new Date().toISOString().slice(0, 'YYYY-MM'.length),
  http: {
    // Only `accept` is sent, because other headers need the server's permission (CORS). The browser follows redirects
    // itself, because a page cannot read their targets.
    send: (url, { headers, signal }) =>
      fetch(url, {
        headers: { accept: new Headers(headers).get('accept') ?? '*/*' },
        signal,
        referrerPolicy: 'no-referrer',
      }),
    wait: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
    isProxied: () => false,
    variable: (name) => variables[name],
  },
});
