import { type Catalog, loadCatalog, requireEntries } from '../load/catalog.js';
import type { Workspace } from '../load/workspace.js';
import { openSite, type Site } from '../pages/site.js';
import { renderMarkdown } from '../plugin/render-markdown.js';

interface End {
  /** For an end that has loaded it already. */
  catalog?: Catalog;
  /** Sees the catalog before a site is made of it, and may refuse it by throwing. */
  inspect?(catalog: Catalog): void;
  /** A host's Eleventy will write the pages, and so run the user's Markdown itself. */
  isPlugin?: boolean;
}

/** The one way from the options to a site. `build`, `serve`, the plugin and `check` differ in where its parts go. */
export async function makeSite(
  workspace: Workspace,
  { catalog: loaded, inspect, isPlugin }: End = {},
): Promise<{ catalog: Catalog; site: Site }> {
  const { problems, report } = workspace;
  const isStandalone = !isPlugin || Boolean(workspace.options.standalone);
  const catalog = loaded ?? (await loadCatalog(workspace, { tidy: isStandalone }));
  requireEntries(catalog, problems);
  inspect?.(catalog);
  const site = await openSite(catalog, workspace, isStandalone);
  await renderMarkdown(site, isPlugin ? [] : site.markdownPages, { catalog, report });
  problems.stopAtError();
  return { catalog, site };
}
