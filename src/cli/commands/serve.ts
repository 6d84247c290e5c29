import { resolve } from 'node:path';
import { attempt } from '../../core/base/attempt.js';
import { type Diagnostic, diagnosticOf, type Progress, usageError } from '../../core/base/diagnostic.js';
import type { Options } from '../../core/options/schema.js';
import { eleventyMarkdown } from '../../eleventy/render-markdown.js';
import { untilChanged } from '../../node/changes.js';
import { NodeDisk } from '../../node/disk.js';
import { ENDING_SIGNALS } from '../../node/publish/process-life.js';
import { withPublishedWorks } from '../../node/publish/snapshot.js';
import type { NodeWorkspace } from '../../node/workspace.js';
import { openWorkspace } from '../../node/workspace.js';
import type { Catalog } from '../../site/load/catalog.js';
import { openQuestionsOf } from '../../site/load/questions.js';
import { CONFIG_NAMES, type Setup, type Workspace } from '../../site/load/workspace.js';
import { makeSite } from '../../site/make-site.js';
import { EDITOR_PATH } from '../../site/pages/files/editor.js';
import { fileOf } from '../../site/pages/page.js';
import { SiteLookup } from '../../site/pages/site-lookup.js';
import { PreviewServer } from '../preview/server.js';
import type { LastRun } from '../preview/site-folder.js';
import { SiteFolder } from '../preview/site-folder.js';

/** The search index and the questions are made once the edits pause for this long, or when they are asked for. */
const IDLE_AFTER_MS = 1500;

/** How a preview tells what happens. */
export interface Announcer {
  progress: Progress;
  warnings(diagnostics: readonly Diagnostic[]): void;
  previewed(entries: number): void;
  serving(address: string, editorAddress: string): void;
  toSettle(questions: number, address: string): void;
  /** Returns the exit status. */
  failure(thrown: unknown, earlier: readonly Diagnostic[]): number;
}

/** `bibsite serve`: renders each page when it is asked for, and writes nothing but the owner's edits. */
export async function serve(
  loadSetup: () => Setup & { flags: Options },
  { positionals, own }: { positionals: readonly string[]; own: { config?: string; port?: number } },
  messages: Announcer,
): Promise<number> {
  if (positionals.includes('-')) usageError('serve cannot watch standard input', 'name a file');
  for (const signal of ENDING_SIGNALS) process.on(signal, () => process.exit(0));
  let lastRun: LastRun;
  const server = new PreviewServer((thrown) => messages.failure(thrown, []), new SiteFolder(() => lastRun));
  let shown: { catalog: Catalog; lookup: SiteLookup; hasWarnings: boolean } | undefined;
  let address = '';
  let isEditorTold = false;
  const countQuestions = ({ catalog, hasWarnings }: NonNullable<typeof shown>): void => {
    const { length } = openQuestionsOf(catalog);
    server.showQuestions(length);
    if (!isEditorTold && (length || hasWarnings)) messages.toSettle(length, `${address}${EDITOR_PATH}#questions`);
    isEditorTold ||= length > 0 || hasWarnings;
  };
  for (;;) {
    const configs = new NodeDisk();
    for (const path of own.config ? [own.config] : CONFIG_NAMES)
      if (configs.isFile(resolve(path))) configs.read(resolve(path));
    let workspace: NodeWorkspace | undefined;
    try {
      const setup = loadSetup();
      workspace = withPublishedWorks(openWorkspace(setup, { progress: messages.progress, isPreview: true }));
      lastRun = { workspace, flags: setup.flags };
      const { catalog, lookup } = await preview(workspace, messages);
      server.show((path) => lookup.find(path));
      if (!shown) {
        address = await server.listen(own.port);
        messages.serving(address, address + EDITOR_PATH);
      }
      shown?.lookup.close();
      shown = {
        catalog,
        lookup,
        hasWarnings: workspace.problems.all.some(({ severity, line }) => severity === 'warning' && line),
      };
    } catch (thrown) {
      const status = messages.failure(thrown, workspace?.problems.all ?? []);
      if (!shown) return status;
      server.showFailure(diagnosticOf(thrown));
    }
    const idle = setTimeout(() => {
      shown?.lookup.startSearch();
      // A file may have gone since the build. The next build then tells of it.
      attempt(() => shown && countQuestions(shown), undefined);
    }, IDLE_AFTER_MS);
    await untilChanged(() => [...configs.observations, ...(workspace?.disk.observations ?? [])]);
    clearTimeout(idle);
  }
}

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
