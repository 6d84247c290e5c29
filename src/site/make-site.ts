import { error, UsageError } from '../core/base/diagnostic.js';
import { asList } from '../core/options/parse.js';
import type { Catalog } from './load/catalog.js';
import { loadCatalog, requireEntries } from './load/catalog.js';
import { locatorOf } from './load/config-places.js';
import { isOnlySample } from './load/folders/samples.js';
import { idleOptionWarnings } from './load/idle-options.js';
import type { Workspace } from './load/workspace.js';
import { sourcesOf } from './pages/history/loss-guard.js';
import type { RenderMarkdown, Site } from './pages/site.js';
import { openSite } from './pages/site.js';
import type { Snapshot } from './snapshot.js';

interface Destination {
  renderMarkdown: RenderMarkdown;
  /** False for pages inside a host's Eleventy site. */
  isStandalone?: boolean;
  /** Sees the catalog before anything can refuse it. */
  onCatalog?(catalog: Catalog): void;
}

export interface MadeSite {
  catalog: Catalog;
  site: Site;
  /** What the next build needs to know, once this site is published. */
  snapshot(): Promise<Snapshot>;
}

/**
 * The one way from the options to a site. `build`, `serve`, the editor, the plugin and `check` differ only in where the
 * site's parts go.
 */
export async function makeSite(
  workspace: Workspace,
  { renderMarkdown, isStandalone = true, onCatalog }: Destination,
): Promise<MadeSite> {
  const { disk, problems } = workspace;
  if (isStandalone) requireFirstLanguage(workspace);
  idleOptionWarnings(workspace, isStandalone).forEach(workspace.report);
  const catalog = await loadCatalog(workspace, { tidy: isStandalone });
  onCatalog?.(catalog);
  requireEntries(catalog, problems);
  const site = await openSite(catalog, workspace, isStandalone, renderMarkdown);
  problems.stopAtError();

  const snapshot = async (): Promise<Snapshot> => {
    const services = await workspace.sources.factsInUse(catalog);
    // Nothing is lost when our sample gives way.
    const sources = isOnlySample(catalog.library, disk) ? undefined : sourcesOf(catalog);
    return { sources, ...site.history(), services };
  };
  return { catalog, site, snapshot };
}

/** `language` chooses the language of an export. In a site it could only contradict `languages` about what is at the root. */
function requireFirstLanguage(workspace: Workspace): void {
  const { language, languages } = workspace.options;
  const [first = language] = asList(languages);
  if (first === language) return;
  const message = `language is ${language}, but languages starts with ${first}, which is the language at the site's root`;
  const fix = `remove "language", or put ${language} first in "languages"`;
  throw new UsageError(error('bad-option', locatorOf(workspace)(['language']), message, fix));
}
