import type { Report } from '../../core/base/diagnostic.js';
import { fileOf, goesThroughHost } from '../../site/pages/page.js';
import type { Site } from '../../site/pages/site.js';
import { readManifest } from './manifest.js';
import { Publisher } from './publisher.js';

/**
 * Writes the rest of our files into a host's output folder, such as attachments and the search index. `written` has our
 * pages that Eleventy has already written. `beforeChange` can throw to stop before any file is moved.
 */
export async function completeHostOutput(
  site: Site,
  written: ReadonlySet<string>,
  folder: string,
  report: Report,
  beforeChange: () => void,
): Promise<void> {
  const byHost = new Set(
    [...site.pages.filter(goesThroughHost), ...site.markdownPages].map(({ path }) => fileOf(path)),
  );
  const publisher = await Publisher.open(folder, report);
  const search = site.startSearch();
  try {
    // The manifest lists the pages too, so that a page is deleted when its entry is removed.
    for (const path of written) publisher.adopt(path);
    for (const part of [...site.parts((path) => byHost.has(path)), ...search.parts])
      for (const file of await part.files()) publisher.add(file);
    // Under --ignore-initial and --incremental, Eleventy skips pages. Those pages and their attachments must stay.
    if (written.size < byHost.size) {
      const added = new Set(publisher.paths);
      for (const path of readManifest(folder, report).keys()) if (!added.has(path)) publisher.adopt(path);
    }
    publisher.commit(beforeChange);
  } finally {
    publisher.close();
    await search.close();
  }
}
