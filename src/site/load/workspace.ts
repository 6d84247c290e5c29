import { resolve } from 'node:path';
import type { Place, Progress, Report } from '../../core/base/diagnostic.js';
import { Problems } from '../../core/base/problems.js';
import type { Options } from '../../core/options/schema.js';
import { placeOfValue } from '../../core/options/yaml-file.js';
import { Cache } from '../../node/cache.js';
import { Disk, displayPath } from '../../node/disk.js';
import { SourceLoader, withMemberSources } from './sources.js';

export const CONFIG_NAMES = ['bibsite.config.yaml', 'bibsite.config.yml', 'bibsite.config.json'] as const;

export interface Setup {
  options: Options;
  /** The folder of the config file or the Eleventy project. Without one, paths start at the working folder. */
  home?: string;
  configFile?: string;
  configText?: string;
  /** What `sources.factsInUse()` gave in the last build, not yet validated. It can be set until the first load. */
  remembered?: unknown;
}

/** All that one run works with. A command opens it, and hands each step the parts that the step needs. */
export interface Workspace extends Setup {
  disk: Disk;
  cache: Cache;
  sources: SourceLoader;
  problems: Problems;
  report: Report;
}

interface Run {
  progress?: Progress;
  /** One of many rebuilds in this process, which ask a server only what none before has asked. */
  isPreview?: boolean;
}

const PREVIEW_MEMORY = new Map<string, unknown>();

export function openWorkspace(setup: Setup, { progress = () => {}, isPreview }: Run = {}): Workspace {
  const { cacheDir, timeout = 30, offline = false, acceptLoss = false, strict } = setup.options;
  const disk = new Disk(setup.home, (path) => placeInConfig(path, setup));
  const cache = new Cache(cacheDir && disk.path(cacheDir));
  const problems = new Problems(strict);
  const { report } = problems;
  const memory = isPreview ? PREVIEW_MEMORY : new Map<string, unknown>();
  const network = { cache, memory, timeoutSeconds: timeout, offline, acceptLoss, report, progress };
  const options = withMemberSources(setup.options, disk);
  const sources = new SourceLoader({ disk, network, options, remembered: () => workspace.remembered });
  const workspace: Workspace = { ...setup, options, disk, cache, problems, report, sources };
  return workspace;
}

const placeInConfig = (path: string, { home = '.', configFile = '', configText }: Setup): Place | undefined =>
  configText ? placeOfValue(configText, displayPath(configFile), (value) => resolve(home, value) === path) : undefined;
