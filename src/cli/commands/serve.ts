import { dirname, resolve } from 'node:path';
import { attempt } from '../../core/base/attempt.js';
import { type Diagnostic, diagnosticOf, type Progress, usageError } from '../../core/base/diagnostic.js';
import { parseOptions } from '../../core/options/parse.js';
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
import type { Arguments } from '../arguments.js';
import { loadSetup } from '../config.js';
import { PreviewServer } from '../preview/server.js';
import type { LastRun } from '../preview/site-folder.js';
import { SiteFolder } from '../preview/site-folder.js';

/**
 * The search index and the questions are prepared after this long without a change to the files, unless they are needed
 * earlier.
 */
const IDLE_AFTER_MS = 1500;

/** The messages that `serve` prints. */
export interface Announcer {
  progress: Progress;
  warnings(diagnostics: readonly Diagnostic[]): void;
  previewed(entries: number): void;
  serving(address: string, editorAddress: string): void;
  suggestEditor(questions: number, address: string): void;
  /** Prints an error after the `earlier` diagnostics, and returns the exit status. */
  failure(thrown: unknown, earlier: readonly Diagnostic[]): number;
}

/** One successful build of the site. */
interface Preview {
  catalog: Catalog;
  lookup: SiteLookup;
  /** Whether a warning points at a line of a file. */
  hasWarnings: boolean;
}

/**
 * `bibsite serve` renders each page when it is requested, and writes no files except the owner's edits. `warningsOf`
 * returns the warnings about the config and the command line.
 */
export async function serve(
  args: Arguments,
  warningsOf: (setup: Setup) => readonly Diagnostic[],
  messages: Announcer,
): Promise<number> {
  const { positionals, own } = args;
  if (positionals.includes('-')) usageError('serve cannot watch standard input', 'name a file');
  const flags = parseOptions(args.options);
  for (const signal of ENDING_SIGNALS) process.on(signal, () => process.exit(0));
  let lastRun: LastRun | undefined;
  const server = new PreviewServer((thrown) => messages.failure(thrown, []), new SiteFolder(() => lastRun as LastRun));
  let shown: Preview | undefined;
  let address = '';
  let isEditorMentioned = false;
  const countQuestions = ({ catalog, hasWarnings }: Preview): void => {
    const { length } = openQuestionsOf(catalog);
    server.showQuestions(length);
    if (!isEditorMentioned && (length || hasWarnings))
      messages.suggestEditor(length, `${address}${EDITOR_PATH}#questions`);
    isEditorMentioned ||= length > 0 || hasWarnings;
  };
  for (;;) {
    // A `NodeDisk` records the files that it reads. Reading the config through this one means that it is watched even
    // while it has an error.
    const configs = new NodeDisk();
    const configFile = (own.config ? [own.config] : CONFIG_NAMES)
      .map((path) => resolve(path))
      .find((path) => configs.isFile(path));
    let workspace: NodeWorkspace | undefined;
    try {
      if (configFile) configs.read(configFile);
      const setup = loadSetup(args);
      if (!shown) messages.warnings(warningsOf(setup));
      workspace = withPublishedWorks(openWorkspace(setup, { progress: messages.progress, isPreview: true }));
      lastRun = { workspace, flags: setup.flags };
      const preview = await makePreview(workspace, messages);
      server.show((path) => preview.lookup.find(path));
      shown?.lookup.close();
      shown = preview;
    } catch (thrown) {
      const status = messages.failure(thrown, workspace?.problems.all ?? []);
      const failure = diagnosticOf(thrown);
      // If the first build fails because of an error in a file, `serve` keeps running so that the owner can fix the
      // file. If the command line is wrong, `serve` ends.
      const isInFile = configs.isFile(resolve(failure.file ?? '')) || (configFile !== undefined && !positionals.length);
      if (!address && !isInFile) return status;
      lastRun ??= {
        workspace: openWorkspace({ options: {}, home: dirname(configFile ?? ''), configFile }),
        flags,
      };
      server.showFailure(failure);
    }
    if (!address) {
      address = await server.listen(own.port);
      messages.serving(address, address + EDITOR_PATH);
    }
    const idle = setTimeout(() => {
      shown?.lookup.startSearch();
      // A file may have been deleted since the build. The next build reports that.
      attempt(() => shown && countQuestions(shown), undefined);
    }, IDLE_AFTER_MS);
    await untilChanged(() => [...configs.observations, ...(workspace?.disk.observations ?? [])]);
    clearTimeout(idle);
  }
}

async function makePreview(workspace: Workspace, messages: Announcer): Promise<Preview> {
  const { catalog, site } = await makeSite(workspace, { renderMarkdown: eleventyMarkdown(workspace.report) });
  const lookup = new SiteLookup(site);
  // Rendering two small pages uses most of the templates. A broken template is therefore reported at once, and the last
  // successful build stays in the preview.
  for (const page of [site.pages.findLast(({ section }) => section), site.pages.find(({ section }) => !section)])
    if (page) await lookup.find(fileOf(page.path));
  const { problems } = workspace;
  problems.stopIfFatal();
  messages.warnings(problems.all);
  messages.previewed(catalog.listed.length);
  return { catalog, lookup, hasWarnings: problems.all.some(({ severity, line }) => severity === 'warning' && line) };
}
