import { once } from 'node:events';
import { totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { attempt } from '../core/base/attempt.js';
import { BibsiteError, error } from '../core/base/diagnostic.js';
import { outputFolder } from '../node/publish/output-folder.js';
import { ENDING_SIGNALS } from '../node/publish/process-life.js';
import { isGlob, isRemote, sourceNamesOf } from '../site/load/sources.js';
import type { Workspace } from '../site/load/workspace.js';

// A process that runs out of memory cannot print a helpful message: V8 aborts it with a native stack trace, or the
// system kills it. So a command with large input runs in a child process, and the parent explains a crash.

/** Generous estimates of the memory that a command needs: a fixed amount, plus an amount per byte of its sources. */
const BASE_BYTES = 300 * 2 ** 20;
const BYTES_PER_SOURCE_BYTE = 100;
const CRASH_REPORT = /\s*^(?:<--- Last few GCs|FATAL ERROR: |#\s+# Fatal |# Fatal )/m;

export async function mayRunOutOfMemory({ options, disk, sources }: Workspace): Promise<boolean> {
  if (process.env.BIBSITE_WATCHED) return false;
  // Only files are measured. Standard input and pipes can be read only once, and a URL should be fetched only once.
  const isOnDisk = (name: string): boolean =>
    disk.isFile(disk.path(name)) || disk.isFolder(disk.path(name)) || (isGlob(name) && !isRemote(name));
  const names = attempt(() => sources.expand(sourceNamesOf(options).filter(isOnDisk)), []);
  const inputs = await sources.load(names.filter((name) => !isRemote(name))).catch(() => []);
  const size = inputs.reduce((sum, { content }) => sum + content.length, 0);
  const limit = Math.min(getHeapStatistics().heap_size_limit, process.constrainedMemory() || totalmem());
  return BASE_BYTES + BYTES_PER_SOURCE_BYTE * size > limit;
}

/** Runs the same command line in a child process, and returns the child's exit status. */
export async function runWatched(command: string, { options, disk }: Workspace): Promise<number> {
  const [{ spawn }, { Lock }] = await Promise.all([import('node:child_process'), import('../node/publish/lock.js')]);
  const lock = command === 'build' ? new Lock(outputFolder(options, disk)) : undefined;
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: ['inherit', 'inherit', 'pipe'],
    env: { ...process.env, BIBSITE_WATCHED: process.stderr.isTTY ? 'terminal' : 'pipe' },
  });
  const forward = (signal: NodeJS.Signals): boolean => child.kill(signal);
  for (const signal of ENDING_SIGNALS) process.on(signal, forward);
  let hasCrashed = false;
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    const start = hasCrashed ? 0 : text.search(CRASH_REPORT);
    hasCrashed = start >= 0;
    if (text.trim()) process.stderr.write(hasCrashed ? text.slice(0, start) : text);
  });
  const [status, signal] = (await once(child, 'close')) as [number | null, NodeJS.Signals | null];
  for (const name of ENDING_SIGNALS) process.off(name, forward);
  // Acquiring the lock removes the unfinished files that the child left behind.
  if (hasCrashed || signal) lock?.tryToAcquire();
  lock?.release();
  if (hasCrashed || signal === 'SIGKILL') {
    const message = hasCrashed
      ? 'bibsite ran out of memory'
      : 'bibsite was killed, probably because it ran out of memory';
    const fix = hasCrashed
      ? 'allow more memory, for example with NODE_OPTIONS=--max-old-space-size=8192, or use fewer entries'
      : 'use a machine with more memory, or add --no-search';
    throw new BibsiteError(error('out-of-memory', {}, message, fix));
  }
  if (signal) process.kill(process.pid, signal);
  return status ?? 1;
}
