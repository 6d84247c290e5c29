import { resolve } from 'node:path';
import type { Progress } from '../base/diagnostic.js';
import type { SitePart } from '../base/site-file.js';
import { filePart } from '../base/site-file.js';
import type { Catalog } from '../load/catalog.js';
import { loadCatalog, requireEntries } from '../load/catalog.js';
import { hasUnseenInput } from '../load/markdown-pages.js';
import type { Workspace } from '../load/workspace.js';
import { fileOf } from '../pages/page.js';
import type { Site } from '../pages/site.js';
import { openSite } from '../pages/site.js';
import { renderMarkdown } from '../plugin/render-markdown.js';
import type { Made } from '../publish/last-build.js';
import type { LossGuard } from '../publish/loss-guard.js';
import type { PartLedger } from '../publish/part-ledger.js';

/** A stand-alone site whose Markdown is rendered, and whose other pages can now be. */
interface LoadedSite {
  catalog: Catalog;
  site: Site;
  /** Renders the user's Markdown, and gives their pages. */
  writtenParts(): Promise<SitePart[]>;
}

/** The steps from the sources to a stand-alone site, which `build` and `serve` share. */
export async function loadSite(workspace: Workspace, guard?: LossGuard): Promise<LoadedSite> {
  const { options, problems, report } = workspace;
  const catalog = await loadCatalog(workspace, { tidy: true });
  requireEntries(catalog, problems);
  guard?.check(catalog);
  const site = await openSite(catalog, workspace, true);
  problems.stopIfFatal();
  const writtenParts = async (): Promise<SitePart[]> => {
    const contents = await renderMarkdown(site, site.markdownPages, { catalog, options, report });
    return site.markdownPages.map((page, index) =>
      filePart(fileOf(page.path), () => site.renderer.written(page, contents[index] ?? '')),
    );
  };
  return { catalog, site, writtenParts };
}

/** Gives the ledger every part of the site. A build with nothing to do never loads this code. */
export async function makeSite(
  workspace: Workspace,
  ledger: PartLedger,
  guard: LossGuard,
  progress: Progress,
): Promise<Made> {
  progress('reading');
  const { catalog, site, writtenParts } = await loadSite(workspace, guard);
  const { sharedInputs: shared } = site;
  const search = site.startSearch();
  try {
    await ledger.take(await writtenParts(), shared);
    await ledger.take(site.pageParts(), shared, (count) => progress(`page ${count} of ${site.pages.length}`));
    await ledger.take(site.fileParts(), shared);
    progress('indexing');
    await ledger.take(search.parts, shared);
  } finally {
    await search.close();
  }
  catalog.styles.saveCaches();
  const markdown = [...site.markdownPages, ...site.news];
  return {
    entries: catalog.listed.length,
    guesses: catalog.guesses.summary,
    isRepeatable: !markdown.some(hasUnseenInput),
    contentFiles: [
      ...catalog.library.files.flatMap(({ source: { origin } }) => (origin?.kind === 'file' ? origin.id : [])),
      ...markdown.map(({ file }) => resolve(file)),
    ],
  };
}
