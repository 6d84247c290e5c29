import { resolve } from 'node:path';
import { formatDiagnostic } from '../base/diagnostic.js';
import { type Problems, summarize } from '../base/problems.js';
import { loadCatalog, requireEntries } from '../load/catalog.js';
import { openWorkspace } from '../load/workspace.js';
import { parseOptions } from '../options/parse.js';
import type { Options } from '../options/schema.js';
import { openSite } from '../pages/site.js';
import { attach } from '../plugin/attach.js';
import type { EleventyConfig } from '../plugin/eleventy.js';
import { withPathPrefix } from '../plugin/host.js';
import { renderMarkdown } from '../plugin/render-markdown.js';
import { watchInputs } from '../plugin/watch.js';
import { HostOutput } from '../publish/host-output.js';
import { LossGuard } from '../publish/loss-guard.js';

/** The Eleventy plugin: `eleventyConfig.addPlugin(bibsite, options)`. */
export async function bibsite(eleventyConfig: object, given: Options = {}): Promise<void> {
  const config = eleventyConfig as EleventyConfig;
  config.versionCheck('>=3.0.0');
  const options = withPathPrefix(parseOptions(given), config.pathPrefix);
  const isPreview = /^(?:serve|watch)$/.test(process.env.ELEVENTY_RUN_MODE ?? '');
  const workspace = openWorkspace({ options, home: process.cwd() }, { isPreview });
  const { disk, problems, report } = workspace;

  const { catalog, site } = await step(problems, async () => {
    const catalog = await loadCatalog(workspace, { tidy: options.standalone });
    requireEntries(catalog, problems);
    const site = await openSite(catalog, workspace, options.standalone ?? false);
    if (!isPreview) new LossGuard(resolve(config.directories.output, site.addresses.base), workspace).check(catalog);
    await renderMarkdown(site, [], { catalog, options, report });
    return { catalog, site };
  });
  watchInputs(config, disk, options);

  const output = new HostOutput(site, report);
  attach(config, site, { catalog, options, report }, output.take);
  config.on('eleventy.after', ({ outputMode, directories }) =>
    step(problems, async () => {
      if (outputMode === 'fs') await output.complete(resolve(directories.output), () => problems.stopIfFatal());
      catalog.styles.saveCaches();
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
