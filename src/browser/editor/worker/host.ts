import { files as shipped, version } from 'bibsite:shipped';
import type { SiteFiles } from '../../../site/edits/site-files.js';
import type { Cache, Host } from '../../../site/host.js';
import { canvasImages } from './images.js';
import { MemoryDisk } from './memory-disk.js';

const stored = new Map<string, string>();

const memoryCache: Cache = {
  readJson: (kind, key) => JSON.parse(stored.get(`${kind} ${key}`) ?? 'null') ?? undefined,
  write: (kind, key, content) => Boolean(stored.set(`${kind} ${key}`, content)),
};

/** What a browser cannot find out by itself. */
export interface HostSettings {
  /** The site's folder on the owner's disk, where the config may name files by their full path. */
  home?: string;
  /** Stand in for environment variables. */
  variables?: Readonly<Record<string, string | undefined>>;
}

/** site/'s interfaces for files in a browser's memory. There is no search indexer, since Pagefind has no browser build. */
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
    // Any other header would need the server's permission. A page cannot see where a redirect leads, so the browser follows it.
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
