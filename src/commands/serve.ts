import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Diagnostic, Progress } from '../base/diagnostic.js';
import { usageError } from '../base/diagnostic.js';
import { Disk, type Observation, stillHolds } from '../load/files/disk.js';
import type { Setup } from '../load/workspace.js';
import { CONFIG_NAMES, openWorkspace, type Workspace } from '../load/workspace.js';
import { PreviewServer } from '../publish/preview-server.js';
import { build } from './build.js';

const POLL_MS = 300;

/** How a preview tells what happens. */
export interface Announcer {
  progress: Progress;
  warnings(diagnostics: readonly Diagnostic[]): void;
  previewed(entries: number): void;
  serving(address: string): void;
  /** Returns the exit status. */
  failure(thrown: unknown, earlier: readonly Diagnostic[]): number;
}

/** `bibsite serve`: previews the site from a temporary folder, so that a live output folder never gets a draft. */
export async function serve(
  loadSetup: () => Setup,
  { positionals, own }: { positionals: readonly string[]; own: { config?: string; port?: number } },
  messages: Announcer,
): Promise<number> {
  if (positionals.includes('-')) usageError('serve cannot watch standard input', 'name a file');
  const folder = mkdtempSync(join(tmpdir(), 'bibsite-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));
  const server = new PreviewServer(folder);

  let watched: Observation[] = [];
  const rebuild = async (): Promise<number> => {
    const configs = new Disk();
    for (const path of own.config ? [own.config] : CONFIG_NAMES)
      if (configs.isFile(resolve(path))) configs.read(resolve(path));
    let workspace: Workspace | undefined;
    try {
      const setup = loadSetup();
      workspace = openWorkspace(
        { ...setup, options: { ...setup.options, out: folder } },
        { progress: messages.progress, isPreview: true },
      );
      const { entries } = await build(workspace, messages.progress, { reuse: false });
      messages.warnings(workspace.problems.all);
      messages.previewed(entries);
      server.reloadPages();
      return 0;
    } catch (thrown) {
      return messages.failure(thrown, workspace?.problems.all ?? []);
    } finally {
      watched = [...configs.observations, ...(workspace?.disk.observations ?? [])];
    }
  };

  const status = await rebuild();
  if (status) return status;
  messages.serving(await server.listen(own.port));
  // Asking again what the build asked covers every input, and works on network disks, where file events do not.
  for (;;) {
    await sleep(Math.max(POLL_MS, watched.length / 10));
    if (!watched.every(stillHolds)) await rebuild();
  }
}
