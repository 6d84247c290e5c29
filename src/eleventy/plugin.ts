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
export async function bibsite(eleventyConfig: object, given: Options = {}): Promise<void> {
  const config = eleventyConfig as EleventyConfig;
  config.versionCheck('>=3.0.0');
  const options = withPathPrefix(parseOptions(given), config.pathPrefix);
  const isPreview = /^(?:serve|watch)$/.test(process.env.ELEVENTY_RUN_MODE ?? '');
  const opened = openWorkspace({ options, home: process.cwd() }, { isPreview });
  const { disk, problems, report } = opened;
  const isStandalone = Boolean(options.standalone);
  // What a preview shows is not published, and is often half typed.
  const folder = resolve(config.directories.output);
  const output = isPreview ? undefined : new Output(opened, folder, isStandalone);
  const destination = { renderMarkdown: eleventyMarkdown(report, true), isStandalone, onCatalog: output?.guard };
  const made = await step(problems, () =>
    makeSite(output?.workspace ?? withPublishedWorks(opened, folder), destination),
  );
  const { catalog, site } = made;
  watchInputs(config, disk, options);

  const written = new Set<string>();
  attach(config, site, { catalog, report }, (path) => written.add(path));
  config.on('eleventy.after', ({ outputMode, directories }) =>
    step(problems, async () => {
      if (outputMode !== 'fs') return;
      await completeHostOutput(site, written, resolve(directories.output), report, () => problems.stopIfFatal());
      await output?.remember(made);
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
