import { resolve } from 'node:path';
import { Readable } from 'node:stream';
import type { Place, Progress } from '../core/base/diagnostic.js';
import { readAtMost } from '../core/base/streams.js';
import { placeOfValue } from '../core/options/yaml-file.js';
import type { Setup, Workspace } from '../site/load/workspace.js';
import { workspaceOn } from '../site/load/workspace.js';
import { FolderCache } from './cache.js';
import { displayPath, NodeDisk } from './disk.js';
import { nodeHttp } from './http.js';
import { sharpImages } from './images.js';
import { packageVersion } from './package.js';
import { startIndexing } from './search/indexing.js';

/** A workspace on the real disk, which also records what was read. */
export interface NodeWorkspace extends Workspace {
  disk: NodeDisk;
  cache: FolderCache;
}

/** The replies that a preview has received from servers. Its rebuilds use them and do not repeat the requests. */
export const PREVIEW_MEMORY = new Map<string, unknown>();

export function openWorkspace(setup: Setup, run: { progress?: Progress; isPreview?: boolean } = {}): NodeWorkspace {
  const { cacheDir } = setup.options;
  const disk = new NodeDisk(setup.home, (path) => placeInConfig(path, setup));
  const cache = new FolderCache(cacheDir && disk.path(cacheDir));
  const host = {
    disk,
    cache,
    http: nodeHttp,
    images: sharpImages(cache),
    version: packageVersion(),
    thisMonth: () => disk.thisMonth(),
    readStandardInput: (maxBytes: number) =>
      readAtMost(Readable.toWeb(process.stdin) as ReadableStream<Uint8Array>, maxBytes),
    startIndexing,
  };
  return workspaceOn(host, setup, { progress: run.progress, memory: run.isPreview ? PREVIEW_MEMORY : undefined });
}

const placeInConfig = (path: string, { home = '.', configFile = '', configText }: Setup): Place | undefined =>
  configText ? placeOfValue(configText, displayPath(configFile), (value) => resolve(home, value) === path) : undefined;
