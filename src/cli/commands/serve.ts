import { EventEmitter, once as next } from 'node:events';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { attempt } from '../../core/base/attempt.js';
import { type Diagnostic, type Progress, usageError } from '../../core/base/diagnostic.js';
import { once } from '../../core/base/lazy.js';
import { isOpen } from '../../core/tidy/question.js';
import { eleventyMarkdown } from '../../eleventy/render-markdown.js';
import { untilChanged } from '../../node/changes.js';
import { NodeDisk } from '../../node/disk.js';
import { ENDING_SIGNALS } from '../../node/publish/process-life.js';
import { withPublishedWorks } from '../../node/publish/snapshot.js';
import type { NodeWorkspace } from '../../node/workspace.js';
import { openWorkspace } from '../../node/workspace.js';
import type { Catalog } from '../../site/load/catalog.js';
import { runChecks } from '../../site/load/checks.js';
import { questionsOf } from '../../site/load/questions.js';
import { CONFIG_NAMES, type Setup, type Workspace } from '../../site/load/workspace.js';
import { makeSite } from '../../site/make-site.js';
import { fileOf } from '../../site/pages/page.js';
import { SiteLookup } from '../../site/pages/site-lookup.js';
import { Review } from '../preview/review.js';
import type { Findings } from '../preview/review-page.js';
import { REVIEW_PATH } from '../preview/review-route.js';
import { PreviewServer } from '../preview/server.js';

/** The search index and the questions are made once the edits pause for this long, or when they are asked for. */
const IDLE_AFTER_MS = 1500;
/** After an answer the page waits this long for the build. If that takes longer, the page reloads itself later. */
const LONGEST_WAIT_MS = 3000;

/** How a preview tells what happens. */
export interface Announcer {
  progress: Progress;
  warnings(diagnostics: readonly Diagnostic[]): void;
  previewed(entries: number): void;
  serving(address: string): void;
  toSettle(questions: number, address: string): void;
  /** Returns the exit status. */
  failure(thrown: unknown, earlier: readonly Diagnostic[]): number;
}

/** `bibsite serve`: renders each page when it is asked for, and writes nothing but the owner's answers. */
export async function serve(
  loadSetup: () => Setup,
  { positionals, own }: { positionals: readonly string[]; own: { config?: string; port?: number } },
  messages: Announcer,
): Promise<number> {
  if (positionals.includes('-')) usageError('serve cannot watch standard input', 'name a file');
  for (const signal of ENDING_SIGNALS) process.on(signal, () => process.exit(0));
  const review = new Review();
  const builds = new EventEmitter();
  let findings = (): Findings => ({ questions: [], diagnostics: [], sources: [] });
  const server = new PreviewServer((thrown) => messages.failure(thrown, []), {
    review,
    findings: () => findings(),
    rebuilt: () => Promise.race([next(builds, 'ended'), sleep(LONGEST_WAIT_MS)]),
  });
  let shown: SiteLookup | undefined;
  let address = '';
  let isReviewTold = false;
  const tellOfReview = (): void => {
    if (isReviewTold) return;
    const { questions, diagnostics } = findings();
    const open = questions.filter(isOpen).length;
    isReviewTold = open > 0 || diagnostics.some(({ severity, line }) => severity === 'warning' && line);
    if (isReviewTold) messages.toSettle(open, new URL(REVIEW_PATH, address).href);
  };
  for (;;) {
    const configs = new NodeDisk();
    for (const path of own.config ? [own.config] : CONFIG_NAMES)
      if (configs.isFile(resolve(path))) configs.read(resolve(path));
    let workspace: NodeWorkspace | undefined;
    try {
      workspace = openWorkspace(loadSetup(), { progress: messages.progress, isPreview: true });
      const { catalog, lookup } = await preview(withPublishedWorks(workspace), messages);
      review.follow(workspace.configFile);
      findings = findingsOf(catalog, workspace);
      server.show((path) => lookup.find(path));
      if (!shown) {
        address = await server.listen(own.port);
        messages.serving(address);
      }
      shown?.close();
      shown = lookup;
    } catch (thrown) {
      const status = messages.failure(thrown, workspace?.problems.all ?? []);
      if (!shown) return status;
    }
    builds.emit('ended');
    const idle = setTimeout(() => {
      shown?.startSearch();
      // A file may have gone since the build. The next build then tells of it.
      attempt(tellOfReview, undefined);
    }, IDLE_AFTER_MS);
    await untilChanged(() => [...configs.observations, ...(workspace?.disk.observations ?? [])]);
    clearTimeout(idle);
  }
}

const findingsOf = (catalog: Catalog, { disk, problems }: Workspace): (() => Findings) =>
  once(() => {
    const advice: Diagnostic[] = [];
    runChecks(catalog, { disk, report: (found) => advice.push(found) });
    const sources = catalog.library.files.map(({ source }) => source);
    return { questions: questionsOf(catalog), diagnostics: [...problems.all, ...advice], sources };
  });

async function preview(workspace: Workspace, messages: Announcer): Promise<{ catalog: Catalog; lookup: SiteLookup }> {
  const { catalog, site } = await makeSite(workspace, { renderMarkdown: eleventyMarkdown(workspace.report) });
  const lookup = new SiteLookup(site);
  // Two small pages try most templates, so that a broken one is told at once and the last good site stays.
  for (const page of [site.pages.findLast(({ section }) => section), site.pages.find(({ section }) => !section)])
    if (page) await lookup.find(fileOf(page.path));
  workspace.problems.stopIfFatal();
  messages.warnings(workspace.problems.all);
  messages.previewed(catalog.listed.length);
  return { catalog, lookup };
}
