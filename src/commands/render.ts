import { catalogFrom, loadCatalog, requireEntries } from '../load/catalog.js';
import type { Workspace } from '../load/workspace.js';
import type { Input } from '../read/read.js';
import { renderFragment } from '../render/fragment.js';

/**
 * `bibsite render`: the lists as an HTML fragment, in chunks. Warnings can still come while those are taken, except under
 * `strict`. `inputs` take the place of the sources that the options name.
 */
export async function renderSources(workspace: Workspace, inputs?: readonly Input[]): Promise<Iterable<Buffer>> {
  const { options, disk, problems } = workspace;
  const catalog = inputs ? catalogFrom(inputs, workspace) : await loadCatalog(workspace);
  requireEntries(catalog, problems);
  const chunks = await renderFragment(catalog, disk);
  const fragment = options.strict ? [...chunks] : chunks;
  problems.stopIfFatal();
  return fragment;
}
