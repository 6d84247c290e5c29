import { renderMarkdown } from '../../eleventy/render-markdown.js';
import { displayPath } from '../../node/disk.js';
import { snapshotOfEarlierSite } from '../../node/publish/earlier-site.js';
import { guardAgainstLoss, sourcesOf } from '../../node/publish/loss-guard.js';
import { readSnapshot, requireOwnFile, snapshotFile, writeSnapshot } from '../../node/publish/snapshot.js';
import { type Catalog, loadCatalog, requireEntries } from '../../site/load/catalog.js';
import { isSample } from '../../site/load/folders/samples.js';
import type { Workspace } from '../../site/load/workspace.js';
import { openSite, type Site } from '../../site/pages/site.js';
import { baseOf } from '../../site/pages/site-addresses.js';

interface End {
  /** Where the site is published. Without it, the site has no past. */
  folder?: string;
  /** A host's Eleventy will write the pages, and so run the user's Markdown itself. */
  isPlugin?: boolean;
  /** Sees the catalog before anything can refuse it. */
  onCatalog?(catalog: Catalog): void;
}

interface MadeSite {
  catalog: Catalog;
  site: Site;
  /** Call it once the site is published. */
  saveSnapshot(): Promise<void>;
}

/** The one way from the options to a site. `build`, `serve`, the plugin and `check` differ in where its parts go. */
export async function makeSite(workspace: Workspace, { folder, isPlugin, onCatalog }: End = {}): Promise<MadeSite> {
  const { options, disk, cache, problems, report } = workspace;
  const isStandalone = !isPlugin || Boolean(options.standalone);
  const file = folder && snapshotFile(options, disk, folder);
  const last = file
    ? (readSnapshot(file, report) ?? snapshotOfEarlierSite(folder, baseOf(options, isStandalone)))
    : undefined;

  workspace.remembered = last?.services;
  const catalog = await loadCatalog(workspace, { tidy: isStandalone });
  onCatalog?.(catalog);
  requireEntries(catalog, problems);
  const origins = catalog.library.files.map(({ source }) => source.origin?.id);
  if (file) requireOwnFile(file, [workspace.configFile, ...origins]);
  if (folder && last) guardAgainstLoss(catalog, last, displayPath(folder), report);

  const site = await openSite(catalog, { disk, cache, report }, isStandalone, last);
  await renderMarkdown(site, isPlugin ? [] : site.markdownPages, { catalog, report });
  problems.stopAtError();
  const saveSnapshot = async (): Promise<void> => {
    const services = await workspace.sources.factsInUse(catalog);
    // Nothing is lost when our sample gives way.
    const sources = origins.every((path) => path && isSample(path, disk)) ? undefined : sourcesOf(catalog);
    if (file) writeSnapshot(file, { sources, ...site.history(), services }, report);
  };
  return { catalog, site, saveSnapshot };
}
