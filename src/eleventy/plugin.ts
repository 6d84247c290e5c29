import { resolve } from 'node:path';
import { formatDiagnostic } from '../core/base/diagnostic.js';
import { type Problems, summarize } from '../core/base/problems.js';
import { parseOptions } from '../core/options/parse.js';
import type { Options } from '../core/options/schema.js';
import { completeHostOutput } from '../node/publish/host-output.js';
import { Output } from '../node/publish/output.js';
import { withPublishedWorks } from '../node/publish/snapshot.js';
import { openWorkspace } from '../node/workspace.js';
import { makeSite } from '../site/make-site.js';
import { attach } from './attach.js';
import type { EleventyConfig } from './eleventy.js';
import { withPathPrefix } from './host.js';
import { eleventyMarkdown } from './render-markdown.js';
import { watchInputs } from './watch.js';

/** The Eleventy plugin: `eleventyConfig.addPlugin(bibsite, options)`. */
export async function bibsite(eleventyConfig: object, pluginOptions: Options = {}): Promise<void> {
  const config = eleventyConfig as EleventyConfig;
  config.versionCheck('>=3.0.0');
  const options = withPathPrefix(parseOptions(pluginOptions), config.pathPrefix);
  const isPreview = /^(?:serve|watch)$/.test(process.env.ELEVENTY_RUN_MODE ?? '');
  const opened = openWorkspace({ options, home: process.cwd() }, { isPreview });
  const { disk, problems, report } = opened;
  const isStandalone = Boolean(options.standalone);
  const folder = resolve(config.directories.output);
  // A preview is not published, and its sources are often half typed. So it keeps no snapshot and does not check for lost works.
  const output = isPreview ? undefined : new Output(opened, folder, isStandalone);
  const destination = { renderMarkdown: eleventyMarkdown(report, true), isStandalone, onCatalog: output?.guard };
  const madeSite = await runAndReport(problems, () =>
    makeSite(output?.workspace ?? withPublishedWorks(opened, folder), destination),
  );
  const { catalog, site } = madeSite;
  watchInputs(config, disk, options);

  const written = new Set<string>();
  await attach(config, site, { catalog, report }, (path) => written.add(path));
  config.on('eleventy.after', ({ outputMode, directories }) =>
    runAndReport(problems, async () => {
      if (outputMode !== 'fs') return;
      await completeHostOutput(site, written, resolve(directories.output), report, () => problems.stopIfFatal());
      await output?.remember(madeSite);
    }),
  );
}

/** Runs `work` and prints the problems that it reported. Throws if a problem is fatal. */
async function runAndReport<Result>(problems: Problems, work: () => Promise<Result>): Promise<Result> {
  try {
    const result = await work();
    problems.stopIfFatal();
    return result;
  } finally {
    for (const diagnostic of summarize(problems.all.splice(0))) console.error(formatDiagnostic(diagnostic));
  }
}
