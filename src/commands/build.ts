import type { Progress } from '../base/diagnostic.js';
import { streamedInputs } from '../load/inputs.js';
import type { Workspace } from '../load/workspace.js';
import { LastBuild } from '../publish/last-build.js';
import { refuseOwnInput } from '../publish/output-folder.js';
import type { Changes } from '../publish/publisher.js';
import { Publisher } from '../publish/publisher.js';

export interface BuildResult extends Changes {
  folder: string;
  entries: number;
  /** One line on what tidying decided. */
  guesses: string;
}

/** `bibsite build`: makes the stand-alone site. If anything fails, the output folder stays as it was. */
export async function build(workspace: Workspace, progress: Progress, { reuse = true } = {}): Promise<BuildResult> {
  const { options, disk, cache, problems, report } = workspace;
  const folder = disk.path(options.out ?? '_site');
  refuseOwnInput(folder, options, disk);
  const streamed = await streamedInputs(workspace);
  const lastBuild = new LastBuild(
    disk,
    cache,
    folder,
    workspace,
    streamed.map(({ content }) => content),
  );
  const current = reuse && lastBuild.ifCurrent();
  if (current) {
    current.diagnostics.forEach(report);
    problems.stopIfFatal();
    return {
      folder,
      entries: current.entries,
      guesses: current.guesses,
      added: 0,
      updated: 0,
      removed: 0,
      unchanged: current.paths.length,
    };
  }

  // Locked before the files are read, so that a run which had to wait publishes what is newest.
  const publisher = await Publisher.open(folder, report, () => progress('waiting for another run'));
  try {
    publisher.trustsManifest = reuse && lastBuild.isOutputUntouched();
    const { makeSite } = await import('./make-site.js');
    const { entries, guesses, isRepeatable } = await makeSite(workspace, (file) => publisher.add(file), progress);
    progress('publishing');
    const changes = publisher.commit(() => problems.stopIfFatal());
    if (reuse && isRepeatable) lastBuild.save({ entries, guesses, paths: publisher.paths, diagnostics: problems.all });
    return { folder, entries, guesses, ...changes };
  } finally {
    publisher.close();
  }
}
