import type { Report } from '../../core/base/diagnostic.js';
import { isObject } from '../../core/base/is-object.js';
import { Problems } from '../../core/base/problems.js';
import { parseOptions } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { optionOf } from '../../core/options/schema.js';
import { parseYaml } from '../../core/options/yaml-file.js';
import type { Host } from '../host.js';
import type { Network } from '../http/network.js';
import type { Snapshot } from '../snapshot.js';
import { SourceLoader, withMemberSources } from './sources.js';

export const CONFIG_NAMES = ['bibsite.config.yaml', 'bibsite.config.yml', 'bibsite.config.json'] as const;

export interface Setup {
  options: Options;
  /** The folder of the config file or the Eleventy project. If it is missing, paths start at the working folder. */
  home?: string;
  configFile?: string;
  configText?: string;
}

/**
 * The options, host and sources of one run. A command opens a workspace, and passes each step the parts that the step
 * needs.
 */
export interface Workspace extends Setup, Host {
  network: Network;
  sources: SourceLoader;
  problems: Problems;
  report: Report;
  /** What the site published last time, if that is known. */
  lastSite?: Snapshot;
}

export function workspaceOn<H extends Host>(
  host: H,
  setup: Setup,
  { progress = () => {}, memory = new Map() }: Partial<Pick<Network, 'progress' | 'memory'>> = {},
): Workspace & H {
  const { disk, cache, http, version } = host;
  const options = withMemberSources(setup.options, disk);
  const { offline = false, acceptLoss = false } = options;
  const problems = new Problems(options.strict);
  const { report } = problems;
  const timeoutSeconds = optionOf(options, 'timeout');
  const network = { http, cache, version, memory, timeoutSeconds, offline, acceptLoss, report, progress };
  const opened = { ...setup, ...host, options, network, problems, report };
  return { ...opened, sources: new SourceLoader(opened) };
}

/**
 * A copy of the workspace that knows the last snapshot. Call this before any source is loaded, because the copy gets a
 * new source loader.
 */
export const withLastSite = <W extends Workspace>(workspace: W, lastSite: Snapshot | undefined): W => ({
  ...workspace,
  lastSite,
  sources: new SourceLoader({ ...workspace, lastSite }),
});

/** Parses the text of a config file. `flags` override its options. Throws if the text has an error. */
export function optionsInConfig(text: string, file: string, flags?: Options): Options {
  const { value, locate } = parseYaml(text, file);
  // `$schema` is not an option. Text editors use it to find the JSON Schema.
  return parseOptions(isObject(value) ? { ...value, ...flags, $schema: undefined } : (value ?? flags), locate);
}
