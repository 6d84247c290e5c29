import { resolve } from 'node:path';
import { formatDiagnostic } from '../base/diagnostic.js';
import { summarize } from '../base/problems.js';
import type { SiteFile } from '../base/site-file.js';
import type { Catalog } from '../load/catalog.js';
import { loadCatalog, requireEntries } from '../load/catalog.js';
import { openWorkspace } from '../load/workspace.js';
import { parseOptions } from '../options/parse.js';
import type { Options } from '../options/schema.js';
import { filesBeside } from '../pages/page.js';
import type { Site } from '../pages/site.js';
import { openSite } from '../pages/site.js';
import { attach } from '../plugin/attach.js';
import type { EleventyConfig } from '../plugin/eleventy.js';
import { withPathPrefix } from '../plugin/host.js';
import { watchInputs } from '../plugin/watch.js';
import { Publisher } from '../publish/publisher.js';

/** The Eleventy plugin: `eleventyConfig.addPlugin(bibsite, options)`. */
export async function bibsite(eleventyConfig: object, given: Options = {}): Promise<void> {
  const config = eleventyConfig as EleventyConfig;
  config.versionCheck('>=3.0.0');
  const workspace = openWorkspace({
    options: withPathPrefix(parseOptions(given), config.pathPrefix),
    home: process.cwd(),
  });
  const { options, disk, problems, report } = workspace;
  const printProblems = (): void => {
    for (const diagnostic of summarize(problems.all.splice(0))) console.error(formatDiagnostic(diagnostic));
  };
  let catalog: Catalog;
  let site: Site;
  try {
    catalog = await loadCatalog(workspace, { tidy: options.standalone });
    requireEntries(catalog, problems);
    site = await openSite(catalog, workspace, options.standalone ?? false);
    problems.stopIfFatal();
  } finally {
    printProblems();
  }
  watchInputs(config, disk, options);

  const written = new Set<string>();
  const take = ({ path, content }: SiteFile): string => {
    written.add(path);
    return String(content);
  };
  attach(config, site, { catalog, options, report }, { take, batchSize: 1 });
  config.on('eleventy.after', async ({ outputMode, directories }) => {
    const publisher = outputMode === 'fs' ? await Publisher.open(resolve(directories.output), report) : undefined;
    const search = publisher && site.startSearch();
    try {
      if (!publisher) return problems.stopIfFatal();
      // Eleventy has written our pages. The manifest lists them too, so that they go when their entries do.
      for (const path of written) publisher.adopt(path);
      for (const page of site.pages) for (const file of filesBeside(page.data())) publisher.add(file);
      for await (const file of site.otherFiles(search)) publisher.add(file);
      publisher.commit(() => problems.stopIfFatal());
    } finally {
      publisher?.close();
      await search?.close();
      printProblems();
    }
  });
}
