import type { Progress } from '../../core/base/diagnostic.js';
import type { SitePart } from '../../core/base/site-file.js';
import { eleventyMarkdown } from '../../eleventy/render-markdown.js';
import { LastBuild } from '../../node/publish/last-build.js';
import { Output } from '../../node/publish/output.js';
import { handlePendingSignals } from '../../node/publish/process-life.js';
import type { Changes } from '../../node/publish/publisher.js';
import { Publisher } from '../../node/publish/publisher.js';
import type { NodeWorkspace } from '../../node/workspace.js';
import { streamedInputs } from '../../site/load/inputs.js';
import { makeSite } from '../../site/make-site.js';
import { changedWorks } from '../../site/pages/history/changed-works.js';
import type { RunSummary } from '../run-summary.js';

export interface BuildResult extends Changes {
  folder: string;
  entries: number;
  /** A one-line summary of the guesses that tidying made. */
  guesses: string;
  /** The keys of the works that were in the previous build and are not in this one. */
  removedWorks?: string[];
}

/** How often the build yields to the event loop, so that Ctrl+C and Pagefind's replies are handled. */
const PAUSE_EVERY_MS = 50;

/** `bibsite build`: makes the stand-alone site. If anything fails, the output folder stays as it was. */
export async function build(opened: NodeWorkspace, progress: Progress, runSummary?: RunSummary): Promise<BuildResult> {
  const { problems, report } = opened;
  const output = new Output(opened);
  const { folder } = output;
  const streamed = (await streamedInputs(output.workspace)).map(({ content }) => content);
  const lastBuild = new LastBuild(output, streamed);
  const current = lastBuild.ifCurrent();
  if (current) {
    current.diagnostics.forEach(report);
    problems.stopIfFatal();
    const { entries, guesses, paths } = current;
    return { folder, entries, guesses, added: 0, updated: 0, removed: 0, unchanged: paths.length };
  }

  // The output folder is locked before the sources are read, so a build that had to wait publishes the newest content.
  const publisher = await Publisher.open(folder, report, () => progress('waiting for another run'));
  try {
    publisher.trustsManifest = lastBuild.isOutputUntouched();
    progress('reading');
    output.readSnapshotAgain();
    const { lastSite, cache } = output.workspace;
    let removedWorks: string[] | undefined;
    const made = await makeSite(output.workspace, {
      renderMarkdown: eleventyMarkdown(report),
      onCatalog(catalog) {
        const changed = lastSite && changedWorks(catalog, lastSite);
        removedWorks = changed?.removed;
        runSummary?.setWorks(catalog, changed, cache);
        output.guard(catalog);
      },
    });
    const { catalog, site } = made;
    problems.stopIfFatal();
    const search = site.startSearch();
    try {
      await stage(site.parts(), publisher, (count) =>
        progress(`page ${Math.min(count, site.pages.length)} of ${site.pages.length}`),
      );
      progress('indexing');
      await stage(search.parts, publisher);
    } finally {
      await search.close();
    }
    progress('publishing');
    await handlePendingSignals();
    const changes = publisher.commit(() => problems.stopIfFatal());
    await output.remember(made);
    const summary = { entries: catalog.listed.length, guesses: catalog.guesses.summary };
    lastBuild.save({ ...summary, paths: publisher.paths, diagnostics: problems.all }, site.markdownFiles);
    return { folder, ...summary, ...changes, removedWorks };
  } finally {
    publisher.close();
  }
}

/** Renders each part and hands its files to the publisher. The files go live only when the publisher commits. */
async function stage(parts: Iterable<SitePart>, publisher: Publisher, onEach?: (count: number) => void): Promise<void> {
  let [count, lastPause] = [0, Date.now()];
  for (const part of parts) {
    onEach?.(++count);
    for (const file of await part.files()) publisher.add(file);
    if (Date.now() - lastPause < PAUSE_EVERY_MS) continue;
    await handlePendingSignals();
    lastPause = Date.now();
  }
}
