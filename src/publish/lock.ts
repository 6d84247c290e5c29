import { randomInt } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BibsiteError, codeOf, error } from '../base/diagnostic.js';
import { shortHash } from '../base/hash.js';
import { displayPath } from '../load/files/disk.js';

// Lock packages tell a dead holder by a stale heartbeat. That makes the next run wait, and a long synchronous render
// would miss its beats. A process id answers at once.

const RUN_FOLDER = /^\.bibsite-run-(\w+)-(\d+)-(\d*)-\d+$/;
const PATIENCE_MS = 15 * 60_000;
/** A run on another machine, through a shared disk, counts as dead once it has staged nothing for this long. */
const FOREIGN_SILENCE_MS = 5 * 60_000;

export const isRunFolder = (name: string): boolean => RUN_FOLDER.test(name);

/** On Linux, when the process started, which tells it from a later one with its id. "dead" for a zombie. */
function startTimeOf(pid: number): string {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'latin1')
      .replace(/^.*\) /s, '')
      .split(' ');
    return fields[0] === 'Z' ? 'dead' : (fields[19] ?? '');
  } catch {
    return '';
  }
}

function isAlive(folder: string, name: string): boolean {
  const [, host, pid, started] = RUN_FOLDER.exec(name) ?? [];
  if (host !== shortHash(hostname())) {
    return Date.now() - (statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0) < FOREIGN_SILENCE_MS;
  }
  try {
    process.kill(Number(pid), 0);
  } catch (thrown) {
    if (codeOf(thrown) !== 'EPERM') return false;
  }
  return [started, ''].includes(startTimeOf(Number(pid)));
}

/**
 * Makes this run's own folder inside the output folder, and returns it once no other live run has one. Each run
 * announces itself before it looks, so two can never both go ahead.
 */
export async function acquireRunFolder(folder: string, onWait: () => void): Promise<string> {
  const own = `.bibsite-run-${shortHash(hostname())}-${process.pid}-${startTimeOf(process.pid)}-${randomInt(1e9)}`;
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(randomInt(30, 200))) {
    mkdirSync(folder, { recursive: true });
    // Private, so that a web server shows nothing half-written from it.
    mkdirSync(join(folder, own), { mode: 0o700 });
    const others = readdirSync(folder).filter((name) => name !== own && isRunFolder(name));
    if (!others.some((name) => isAlive(folder, name))) {
      for (const name of others) rmSync(join(folder, name), { recursive: true, force: true });
      return join(folder, own);
    }
    rmSync(join(folder, own), { recursive: true, force: true });
    onWait();
  }
  throw new BibsiteError(
    error(
      'locked',
      { file: displayPath(folder) },
      'another run has been building here for 15 minutes',
      'end it, or try later',
    ),
  );
}
