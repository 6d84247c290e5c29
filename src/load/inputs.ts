import type { Input } from '../read/read.js';
import { isServiceSource, isUrl, sourceNamesOf } from './sources.js';
import type { Workspace } from './workspace.js';

/** All that the site is read from. */
export const loadInputs = ({ sources, options }: Workspace): Promise<Input[]> =>
  options.enrich ? sources.loadEnriched() : sources.load(sourceNamesOf(options));

/** The part of it that does not come from the disk, and so cannot be watched there. */
export async function streamedInputs(workspace: Workspace): Promise<Input[]> {
  const { sources, options } = workspace;
  const names = sourceNamesOf(options);
  if (!options.enrich && !names.some(isServiceSource))
    return sources.load(names.filter((source) => source === '-' || isUrl(source)));
  // The files decide what the services are asked.
  return (await loadInputs(workspace)).filter(({ origin }) => origin?.kind === 'url' || origin?.id === '-');
}
