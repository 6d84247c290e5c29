import type { Progress } from '../../core/base/diagnostic.js';
import type { Question } from '../../core/tidy/question.js';
import { ChangedParts } from '../../node/publish/changed-parts.js';
import { LastBuild } from '../../node/publish/last-build.js';
import { outputFolder } from '../../node/publish/output-folder.js';
import { heedSignals } from '../../node/publish/process-life.js';
import type { Changes } from '../../node/publish/publisher.js';
import { Publisher } from '../../node/publish/publisher.js';
import { readSnapshot, snapshotFile } from '../../node/publish/snapshot.js';
import { streamedInputs } from '../../site/load/inputs.js';
import { openQuestionsOf } from '../../site/load/questions.js';
import type { Workspace } from '../../site/load/workspace.js';

export interface BuildResult extends Changes {
  folder: string;
  entries: number;
  /** One line on what tidying decided. */
  guesses: string;
  /** What tidying left open. A build with nothing to do has not looked. */
  questions?(): Question[];
}

/** `bibsite build`: makes the stand-alone site. If anything fails, the output folder stays as it was. */
export async function build(workspace: Workspace, progress: Progress): Promise<BuildResult> {
  const { options, disk, cache, problems, report } = workspace;
  const folder = outputFolder(options, disk);
  const snapshot = snapshotFile(options, disk, folder);
  workspace.remembered = readSnapshot(snapshot, report)?.services;
  const streamed = (await streamedInputs(workspace)).map(({ content }) => content);
  const lastBuild = new LastBuild(disk, cache, { folder, snapshot }, workspace, streamed);
  const current = lastBuild.ifCurrent();
  if (current) {
    current.diagnostics.forEach(report);
    problems.stopIfFatal();
    const { entries, guesses, paths } = current;
    return { folder, entries, guesses, added: 0, updated: 0, removed: 0, unchanged: paths.length };
  }

  // Locked before the files are read, so that a run which had to wait publishes what is newest.
  const publisher = await Publisher.open(folder, report, () => progress('waiting for another run'));
  try {
    publisher.trustsManifest = lastBuild.isOutputUntouched();
    progress('reading');
    // A build with nothing to do never loads this code.
    const { makeSite } = await import('./make-site.js');
    const { catalog, site, saveSnapshot } = await makeSite(workspace, { folder });
    problems.stopIfFatal();
    const parts = new ChangedParts(publisher, problems, site.renderer.rendering.log, lastBuild.reusableParts());
    const search = site.startSearch();
    try {
      await parts.take(site.parts(), (count) =>
        progress(`page ${Math.min(count, site.pages.length)} of ${site.pages.length}`),
      );
      progress('indexing');
      await parts.take(search.parts);
    } finally {
      await search.close();
    }
    catalog.styles.saveCaches();
    progress('publishing');
    await heedSignals();
    const changes = publisher.commit(() => problems.stopIfFatal());
    await saveSnapshot();
    const made = { entries: catalog.listed.length, guesses: catalog.guesses.summary };
    lastBuild.save(
      { ...made, paths: publisher.paths, diagnostics: problems.all },
      { sources: catalog.library.files, markdown: [...site.markdownPages, ...site.news], parts: parts.finish() },
    );
    return { folder, ...made, ...changes, questions: () => openQuestionsOf(catalog) };
  } finally {
    publisher.close();
  }
}
