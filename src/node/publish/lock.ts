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

// Lock packages tell a dead holder by a stale heartbeat. That makes the next run wait, and a long synchronous render
// would miss its beats. A process id answers at once.

const RUN_FOLDER = /^\.bibsite-run-(\w+)-(\d+)-(\d*)-\d+$/;
const PATIENCE_MS = 15 * 60_000;
/** A run whose process cannot be seen, as on another machine, counts as dead once it has staged nothing for this long. */
const UNSEEN_SILENCE_MS = 5 * 60_000;
/** Ages come in whole seconds, and some disks keep time in steps of two. */
const CLOCK_SLACK_MS = 4000;

export const isRunFolder = (name: string): boolean => RUN_FOLDER.test(name);

const changeTimeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** The right to change an output folder. A run holds it by having a folder of its own in there. */
export class Lock {
  readonly runFolder: string;
  private readonly isFresh: boolean;
  /** Runs whose process was found to be the one that made the folder. */
  private readonly confirmed = new Set<string>();
  private readonly stopWatching = beforeEnding(() => this.release());

  constructor(private readonly folder: string) {
    const parts = [shortHash(hostname()), process.pid, startTimeOf(process.pid), randomInt(1e9)];
    this.runFolder = join(folder, `.bibsite-run-${parts.join('-')}`);
    this.isFresh = !existsSync(folder);
  }

  async acquire(onWait: () => void): Promise<void> {
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(randomInt(30, 200))) {
      if (this.tryToAcquire()) return;
      onWait();
    }
    const message = 'another run has been building here for 15 minutes';
    throw new BibsiteError(error('locked', { file: displayPath(this.folder) }, message, 'end it, or try later'));
  }

  /** Clears what dead runs left. Each run announces itself before it looks, so two can never both go ahead. */
  tryToAcquire(): boolean {
    mkdirSync(this.folder, { recursive: true });
    // Private, so that a web server shows nothing half-written from it.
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
    if (this.isFresh) removeIfEmpty(this.folder);
  }

  private isAlive(name: string): boolean {
    const [, host, id, started] = RUN_FOLDER.exec(name) ?? [];
    const pid = Number(id);
    // Both times come from the disk, whose clock may not be ours.
    const silence = changeTimeOf(this.runFolder) - changeTimeOf(join(this.folder, name));
    if (host !== shortHash(hostname())) return silence < UNSEEN_SILENCE_MS;
    if (!isRunning(pid)) return false;
    const startTime = startTimeOf(pid);
    if (startTime) return startTime === started;
    if (this.confirmed.has(name)) return true;
    const age = ageOf(pid);
    if (age === undefined) return silence < UNSEEN_SILENCE_MS;
    // A process that is younger than the folder has only inherited the id.
    if (age + CLOCK_SLACK_MS > silence) this.confirmed.add(name);
    return this.confirmed.has(name);
  }
}
