import type { Input } from '../read/read.js';
import { isUrl, sourceNamesOf } from './sources.js';
import type { Workspace } from './workspace.js';

/** All that the site is read from. */
export const loadInputs = ({ sources, options }: Workspace): Promise<Input[]> => sources.load(sourceNamesOf(options));

/** The part of it that does not come from the disk, and so cannot be watched there. */
export const streamedInputs = ({ sources, options }: Workspace): Promise<Input[]> =>
  sources.load(sourceNamesOf(options).filter((source) => source === '-' || isUrl(source)));
