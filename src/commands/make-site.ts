import type { Progress } from '../base/diagnostic.js';
import type { SiteFile } from '../base/site-file.js';
import { loadCatalog, requireEntries } from '../load/catalog.js';
import { hasUnseenInput } from '../load/markdown-pages.js';
import type { Workspace } from '../load/workspace.js';
import { openSite } from '../pages/site.js';
import { runEleventy } from '../plugin/run-eleventy.js';
import type { LossGuard } from '../publish/loss-guard.js';

/** The steps from the sources to the files of a stand-alone site. A build with nothing to do never loads them. */
export async function makeSite(
  workspace: Workspace,
  add: (file: SiteFile) => void,
  guard: LossGuard | undefined,
  progress: Progress,
): Promise<{ entries: number; guesses: string; isRepeatable: boolean }> {
  const { options, problems, report } = workspace;
  progress('reading');
  const catalog = await loadCatalog(workspace, { tidy: true });
  requireEntries(catalog, problems);
  guard?.check(catalog);
  const site = await openSite(catalog, workspace, true);
  problems.stopIfFatal();
  const search = site.startSearch();
  try {
    let done = 0;
    await runEleventy(site, { catalog, options, report }, (page, beside) => {
      progress(`page ${++done} of ${site.pages.length + site.markdownPages.length}`);
      for (const file of [page, ...beside()]) add(file);
      return '';
    });
    progress('indexing');
    for await (const file of site.otherFiles(search)) add(file);
  } finally {
    await search?.close();
  }
  return {
    entries: catalog.listed.length,
    guesses: catalog.guesses.summary,
    isRepeatable: !site.markdownPages.some(hasUnseenInput),
  };
}
