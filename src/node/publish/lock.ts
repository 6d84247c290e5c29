import { randomInt } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BibsiteError, error } from '../../core/base/diagnostic.js';
import { shortHash } from '../../core/base/hash.js';
import { displayPath } from '../disk.js';
import { remove } from '../remove.js';
import { removeIfEmpty } from './live-folder.js';
import { ageOf, beforeEnding, isRunning, startTimeOf } from './process-life.js';

// Lock packages detect a crashed holder by a missed heartbeat. The next run then has to wait, and a long synchronous
// render would miss heartbeats too. This lock checks the holder's process id, which gives an answer at once.

/** The parts are a hash of the host name, the process id, the process's start time and a random number. */
const RUN_FOLDER = /^\.bibsite-run-(\w+)-(\d+)-(\d*)-\d+$/;
const MAX_WAIT_MS = 15 * 60_000;
/** If a run's process cannot be checked, as on another machine, the run counts as crashed after this long without a new file. */
const MAX_IDLE_MS = 5 * 60_000;
/** The system gives a process's age in whole seconds, and some file systems store times in steps of two seconds. */
const CLOCK_SLACK_MS = 4000;

export const isRunFolder = (name: string): boolean => RUN_FOLDER.test(name);

const changeTimeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Lets one run at a time change an output folder. A run holds the lock by having its own hidden folder inside. */
export class Lock {
  readonly runFolder: string;
  private readonly isNewFolder: boolean;
  /** The run folders whose process is known to be the one that created them. That check is slow, so it is made once. */
  private readonly confirmed = new Set<string>();
  private readonly stopWatching = beforeEnding(() => this.release());

  constructor(private readonly folder: string) {
    const parts = [shortHash(hostname()), process.pid, startTimeOf(process.pid), randomInt(1e9)];
    this.runFolder = join(folder, `.bibsite-run-${parts.join('-')}`);
    this.isNewFolder = !existsSync(folder);
  }

  async acquire(onWait: () => void): Promise<void> {
    for (const deadline = Date.now() + MAX_WAIT_MS; Date.now() < deadline; await sleep(randomInt(30, 200))) {
      if (this.tryToAcquire()) return;
      onWait();
    }
    const message = 'another run has been building into this folder for 15 minutes';
    throw new BibsiteError(
      error('locked', { file: displayPath(this.folder) }, message, 'stop that run, or try again later'),
    );
  }

  /** Also removes the folders of crashed runs. Each run creates its folder before it looks for others, so two cannot both win. */
  tryToAcquire(): boolean {
    mkdirSync(this.folder, { recursive: true });
    // Only the user may read the folder, so that a web server cannot show a half-written file.
    mkdirSync(this.runFolder, { mode: 0o700 });
    const others = readdirSync(this.folder).filter(
      (name) => isRunFolder(name) && join(this.folder, name) !== this.runFolder,
    );
    const isFree = !others.some((name) => this.isAlive(name));
    if (isFree) for (const name of others) remove(join(this.folder, name));
    else remove(this.runFolder);
    return isFree;
  }

  release(): void {
    this.stopWatching();
    if (existsSync(this.runFolder)) remove(this.runFolder);
    if (this.isNewFolder) removeIfEmpty(this.folder);
  }

  private isAlive(name: string): boolean {
    const [, host, id, started] = RUN_FOLDER.exec(name) ?? [];
    const pid = Number(id);
    // Both times come from the file system, because a file server's clock may differ from this machine's.
    const idleTime = changeTimeOf(this.runFolder) - changeTimeOf(join(this.folder, name));
    if (host !== shortHash(hostname())) return idleTime < MAX_IDLE_MS;
    if (!isRunning(pid)) return false;
    const startTime = startTimeOf(pid);
    if (startTime) return startTime === started;
    if (this.confirmed.has(name)) return true;
    const age = ageOf(pid);
    if (age === undefined) return idleTime < MAX_IDLE_MS;
    // The process that created the folder is older than the folder. A younger process is another program that has been
    // given the same id.
    if (age + CLOCK_SLACK_MS > idleTime) this.confirmed.add(name);
    return this.confirmed.has(name);
  }
}
