import { error, UsageError } from '../core/base/diagnostic.js';
import { asList } from '../core/options/parse.js';
import type { Catalog } from './load/catalog.js';
import { loadCatalog, requireEntries } from './load/catalog.js';
import { locatorOf, withPlaceInConfig } from './load/config-places.js';
import { isOnlySample } from './load/folders/samples.js';
import { ignoredOptionWarnings } from './load/ignored-options.js';
import type { Workspace } from './load/workspace.js';
import { sourcesOf } from './pages/history/loss-guard.js';
import type { RenderMarkdown, Site } from './pages/site.js';
import { openSite } from './pages/site.js';
import type { Snapshot } from './snapshot.js';

interface MakeSiteSettings {
  renderMarkdown: RenderMarkdown;
  /** False if the pages become part of the user's own Eleventy site. */
  isStandalone?: boolean;
  /** Is called as soon as the catalog is loaded, even if an error then stops the build. */
  onCatalog?(catalog: Catalog): void;
}

export interface SiteResult {
  catalog: Catalog;
  site: Site;
  /** The record of this site that the next build reads. Store it after the site is published. */
  snapshot(): Promise<Snapshot>;
}

/**
 * Makes a site from the options. `build`, `serve`, `check`, the editor and the plugin all call this function. They
 * differ only in what they do with the site's parts.
 */
export async function makeSite(
  workspace: Workspace,
  { renderMarkdown, isStandalone = true, onCatalog }: MakeSiteSettings,
): Promise<SiteResult> {
  const { disk, problems } = workspace;
  if (isStandalone) requireFirstLanguage(workspace);
  ignoredOptionWarnings(workspace, isStandalone).forEach(workspace.report);
  const fail = (thrown: unknown): Promise<never> => Promise.reject(withPlaceInConfig(thrown, workspace));
  const catalog = await loadCatalog(workspace, { tidy: isStandalone }).catch(fail);
  onCatalog?.(catalog);
  requireEntries(catalog, problems);
  const site = await openSite(catalog, workspace, isStandalone, renderMarkdown).catch(fail);
  problems.stopAtError();

  const snapshot = async (): Promise<Snapshot> => {
    const services = await workspace.sources.factsInUse(catalog);
    // The sample is not recorded as a source, so replacing it does not count as a loss of works.
    const sources = isOnlySample(catalog.library, disk) ? undefined : sourcesOf(catalog);
    return { sources, ...site.history(), services };
  };
  return { catalog, site, snapshot };
}

/**
 * Throws if `language` contradicts `languages`. In an export, `language` may choose any of the languages, but a site
 * always has the first of `languages` at its root.
 */
function requireFirstLanguage(workspace: Workspace): void {
  const { language, languages } = workspace.options;
  const [first = language] = asList(languages);
  if (first === language) return;
  const message = `language is ${language}, but languages starts with ${first}, which is the language at the site's root`;
  const fix = `remove "language", or put ${language} first in "languages"`;
  throw new UsageError(error('bad-option', locatorOf(workspace)(['language']), message, fix));
}
