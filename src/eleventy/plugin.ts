import { resolve } from 'node:path';
import { makeSite } from '../cli/commands/make-site.js';
import { formatDiagnostic } from '../core/base/diagnostic.js';
import { type Problems, summarize } from '../core/base/problems.js';
import { parseOptions } from '../core/options/parse.js';
import type { Options } from '../core/options/schema.js';
import { completeHostOutput } from '../node/publish/host-output.js';
import { openWorkspace } from '../site/load/workspace.js';
import { attach } from './attach.js';
import type { EleventyConfig } from './eleventy.js';
import { withPathPrefix } from './host.js';
import { watchInputs } from './watch.js';

/** The Eleventy plugin: `eleventyConfig.addPlugin(bibsite, options)`. */
export async function bibsite(eleventyConfig: object, given: Options = {}): Promise<void> {
  const config = eleventyConfig as EleventyConfig;
  config.versionCheck('>=3.0.0');
  const options = withPathPrefix(parseOptions(given), config.pathPrefix);
  const isPreview = /^(?:serve|watch)$/.test(process.env.ELEVENTY_RUN_MODE ?? '');
  const workspace = openWorkspace({ options, home: process.cwd() }, { isPreview });
  const { disk, problems, report } = workspace;

  // What a preview shows is not published, and is often half typed.
  const folder = isPreview ? undefined : resolve(config.directories.output);
  const { catalog, site, saveSnapshot } = await step(problems, () => makeSite(workspace, { folder, isPlugin: true }));
  watchInputs(config, disk, options);

  const written = new Set<string>();
  attach(config, site, { catalog, report }, (path) => written.add(path));
  config.on('eleventy.after', ({ outputMode, directories }) =>
    step(problems, async () => {
      catalog.styles.saveCaches();
      if (outputMode !== 'fs') return;
      await completeHostOutput(site, written, resolve(directories.output), report, () => problems.stopIfFatal());
      await saveSnapshot();
    }),
  );
}

/** Does some work, stops if it met a fatal problem, and prints the others either way. */
async function step<Result>(problems: Problems, work: () => Promise<Result>): Promise<Result> {
  try {
    const result = await work();
    problems.stopIfFatal();
    return result;
  } finally {
    for (const diagnostic of summarize(problems.all.splice(0))) console.error(formatDiagnostic(diagnostic));
  }
}
