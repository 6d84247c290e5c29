import { resolve } from 'node:path';
import type { Diagnostic, Progress } from '../base/diagnostic.js';
import { usageError } from '../base/diagnostic.js';
import { untilChanged } from '../io/changes.js';
import { Disk } from '../io/disk.js';
import type { Setup } from '../load/workspace.js';
import { CONFIG_NAMES, openWorkspace, type Workspace } from '../load/workspace.js';
import { fileOf } from '../pages/page.js';
import { SiteLookup } from '../pages/site-lookup.js';
import { PreviewServer } from '../preview/server.js';
import { ENDING_SIGNALS } from '../publish/process-life.js';
import { makeSite } from './make-site.js';

/** The index is built once the edits pause for this long, or when a visitor searches. */
const INDEX_AFTER_MS = 1500;

/** How a preview tells what happens. */
export interface Announcer {
  progress: Progress;
  warnings(diagnostics: readonly Diagnostic[]): void;
  previewed(entries: number): void;
  serving(address: string): void;
  /** Returns the exit status. */
  failure(thrown: unknown, earlier: readonly Diagnostic[]): number;
}

/** `bibsite serve`: renders each page when it is asked for, and writes nothing. */
export async function serve(
  loadSetup: () => Setup,
  { positionals, own }: { positionals: readonly string[]; own: { config?: string; port?: number } },
  messages: Announcer,
): Promise<number> {
  if (positionals.includes('-')) usageError('serve cannot watch standard input', 'name a file');
  for (const signal of ENDING_SIGNALS) process.on(signal, () => process.exit(0));
  const server = new PreviewServer((thrown) => messages.failure(thrown, []));
  let shown: SiteLookup | undefined;
  for (;;) {
    const configs = new Disk();
    for (const path of own.config ? [own.config] : CONFIG_NAMES)
      if (configs.isFile(resolve(path))) configs.read(resolve(path));
    let workspace: Workspace | undefined;
    try {
      workspace = openWorkspace(loadSetup(), { progress: messages.progress, isPreview: true });
      const lookup = await preview(workspace, messages);
      server.show((path) => lookup.find(path));
      if (!shown) messages.serving(await server.listen(own.port));
      shown?.close();
      shown = lookup;
    } catch (thrown) {
      const status = messages.failure(thrown, workspace?.problems.all ?? []);
      if (!shown) return status;
    }
    const indexing = setTimeout(() => shown?.startSearch(), INDEX_AFTER_MS);
    await untilChanged(() => [...configs.observations, ...(workspace?.disk.observations ?? [])]);
    clearTimeout(indexing);
  }
}

async function preview(workspace: Workspace, messages: Announcer): Promise<SiteLookup> {
  const { catalog, site } = await makeSite(workspace);
  const lookup = new SiteLookup(site);
  // Two small pages try most templates, so that a broken one is told at once and the last good site stays.
  for (const { path } of [
    site.pages.findLast(({ section }) => section),
    site.pages.find((page) => !page.section),
  ].filter((page) => page !== undefined))
    await lookup.find(fileOf(path));
  workspace.problems.stopIfFatal();
  catalog.styles.saveCaches();
  messages.warnings(workspace.problems.all);
  messages.previewed(catalog.listed.length);
  return lookup;
}
