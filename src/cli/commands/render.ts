import type { Input } from '../../core/read/read.js';
import { catalogFrom, loadCatalog, requireEntries } from '../../site/load/catalog.js';
import type { Workspace } from '../../site/load/workspace.js';
import { renderFragment } from '../../site/render/fragment.js';

/** `bibsite render`: returns the lists as an HTML fragment. `inputs`, if given, replace the sources in the options. */
export async function renderSources(workspace: Workspace, inputs?: readonly Input[]): Promise<string> {
  const { disk, problems } = workspace;
  const catalog = inputs ? catalogFrom(inputs, workspace) : await loadCatalog(workspace);
  requireEntries(catalog, problems);
  const fragment = await renderFragment(catalog, disk);
  problems.stopIfFatal();
  return fragment;
}
