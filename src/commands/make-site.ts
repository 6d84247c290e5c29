import type { Progress } from '../base/diagnostic.js';
import type { SiteFile } from '../base/site-file.js';
import { loadCatalog, requireEntries } from '../load/catalog.js';
import { hasUnseenInput } from '../load/markdown-pages.js';
import type { Workspace } from '../load/workspace.js';
import { fileOf, filesBeside } from '../pages/page.js';
import { openSite } from '../pages/site.js';
import { renderMarkdown } from '../plugin/render-markdown.js';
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
    const written = await renderMarkdown(site, site.markdownPages, { catalog, options, report });
    for (const [index, page] of site.markdownPages.entries())
      add({ path: fileOf(page.path), content: site.renderer.written(page, written[index] ?? '') });
    for (const [index, page] of site.pages.entries()) {
      progress(`page ${index + 1} of ${site.pages.length}`);
      const data = page.data();
      add({ path: fileOf(page.path), content: site.renderer.document(page, data), yields: page.isAside });
      for (const file of filesBeside(data)) add(file);
    }
    progress('indexing');
    for await (const file of site.otherFiles(search)) add(file);
  } finally {
    await search?.close();
  }
  return {
    entries: catalog.listed.length,
    guesses: catalog.guesses.summary,
    isRepeatable: ![...site.markdownPages, ...site.news].some(hasUnseenInput),
  };
}
