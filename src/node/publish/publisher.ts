import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { BibsiteError, error, type Report, warning } from '../../core/base/diagnostic.js';
import { once } from '../../core/base/lazy.js';
import { caseless } from '../../core/base/paths.js';
import type { SiteFile } from '../../core/base/site-file.js';
import { displayPath, reasonOf } from '../disk.js';
import { fileHash } from '../file-hash.js';
import { remove } from '../remove.js';
import { LiveFolder } from './live-folder.js';
import { Lock } from './lock.js';
import { lostManifest, MANIFEST_NAME, type Manifest, manifestText, readManifest, requireFree } from './manifest.js';
import { Staging } from './staging.js';

export interface Changes {
  added: number;
  updated: number;
  removed: number;
  unchanged: number;
}

/** Every site has this file, so it shows that bibsite has written to a folder. */
const OUR_SCRIPT = 'bibsite.js';

/**
 * Writes a site into a folder that a web server may be serving, and that may contain the user's own files. Nothing in
 * the site changes until `commit`, which renames complete files into place, so a visitor never gets a half-written
 * file.
 */
export class Publisher {
  private readonly previous: Manifest;
  private readonly next: Manifest = new Map();
  private readonly clashes = new Set<string>();
  private readonly live: LiveFolder;
  private readonly staging: Staging;
  /** The last build's paths, by their lower-case form. Empty unless the disk ignores letter case, as on macOS and Windows. */
  private readonly caselessPaths = once(() => {
    const ignoresCase = existsSync(join(this.folder, basename(this.lock.runFolder).toUpperCase()));
    return new Map(ignoresCase ? [...this.previous.keys()].map((path) => [caseless(path), path]) : []);
  });
  private isManifestLost = false;
  /**
   * Set when no file has changed since the manifest was written, so that the manifest's hashes can be used without
   * reading the live files.
   */
  trustsManifest = false;

  static async open(folder: string, report: Report, onWait: () => void = () => {}): Promise<Publisher> {
    const lock = new Lock(folder);
    try {
      await lock.acquire(onWait);
      return new Publisher(folder, lock, report);
    } catch (thrown) {
      lock.release();
      throw cannotWrite(folder, thrown);
    }
  }

  private constructor(
    private readonly folder: string,
    private readonly lock: Lock,
    private readonly report: Report,
  ) {
    this.previous = readManifest(folder, report);
    this.live = new LiveFolder(folder);
    this.staging = new Staging(lock.runFolder, folder);
  }

  get paths(): string[] {
    return [...this.next.keys()];
  }

  /** Stages a file if it differs from the live one. A file marked `yields` gives way to any other file at its path. */
  add({ path, content, yields }: SiteFile): void {
    if (yields && this.next.has(path)) return;
    requireFree(path, this.next);
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const hash = fileHash(bytes);
    this.next.set(path, [hash]);
    if (this.trustsManifest && this.previous.get(path)?.join() === hash) return;
    try {
      const present = this.live.inspect(path);
      if (present.kind === 'file' && !this.previous.size && basename(path) === OUR_SCRIPT) this.isManifestLost = true;
      if (present.kind === 'missing') this.staging.add(path, bytes, present.from);
      else if (yields && !('hash' in present && [hash, ...(this.previous.get(path) ?? [])].includes(present.hash))) {
        this.next.delete(path);
        this.previous.delete(path);
      } else if (present.kind === 'blocked') this.clashes.add(present.by);
      else if (present.hash !== hash) {
        const known = this.previous.has(path) ? path : this.caselessPaths().get(caseless(path));
        if (known === undefined) return void this.clashes.add(path);
        this.checkUnedited(known, present.hash, 'is replaced');
        this.staging.replace(path, bytes, present.stats);
      }
    } catch (thrown) {
      throw cannotWrite(this.folder, thrown);
    }
  }

  /** Records a file that Eleventy has already written for us. */
  adopt(path: string): void {
    const present = this.live.inspect(path);
    if (present.kind === 'file') this.next.set(path, [present.hash]);
  }

  /** Moves the staged files into place and deletes the old ones. `beforeChange` can throw to stop before anything changes. */
  commit(beforeChange: () => void): Changes {
    const { staging, previous, next } = this;
    this.refuseClashes();
    try {
      const caseChanges = this.caseChanges();
      const stale = [...previous.keys()].filter(
        (path) => !next.has(path) && !caseChanges.has(path) && this.mayDelete(path),
      );
      const obstacle = this.live.obstacleTo([...staging.paths, ...stale]);
      if (obstacle) throw cannotWrite(join(this.folder, obstacle.path), obstacle.reason);
      beforeChange();
      if (this.isManifestLost && !existsSync(join(this.folder, MANIFEST_NAME)))
        this.report(lostManifest(warning, this.folder, 'some old pages may stay'));
      const { added, updated } = staging;
      const text = manifestText(next);
      if (added || updated || text !== manifestText(previous)) {
        const finish = staging.prepareManifest(text);
        this.moveIntoPlace(text);
        for (const path of stale) this.live.remove(path);
        for (const [from, to] of caseChanges) this.live.changeCase(from, to);
        finish();
      }
      return { added, updated, removed: stale.length, unchanged: next.size - added - updated };
    } catch (thrown) {
      throw cannotWrite(this.folder, thrown);
    }
  }

  /** Releases the folder. Call it whether or not the build succeeded. */
  close(): void {
    this.lock.release();
  }

  /** The old and new path of each file whose name changes only in letter case, on a disk that ignores case. */
  private caseChanges(): Map<string, string> {
    const paths = new Map(this.caselessPaths().size ? this.paths.map((path) => [caseless(path), path]) : []);
    const gone = [...this.previous.keys()].filter((path) => !this.next.has(path));
    return new Map(
      gone.flatMap((from) => {
        const to = paths.get(caseless(from));
        return to ? [[from, to]] : [];
      }),
    );
  }

  private moveIntoPlace(nextText: string): void {
    const { staging, previous } = this;
    const undo = previous.size
      ? staging.prepareManifest(manifestText(previous))
      : () => remove(join(this.folder, MANIFEST_NAME));
    staging.prepareManifest(previous.size ? manifestText(this.oldAndNew()) : nextText)();
    try {
      // Additions go first, because the changed pages link to them.
      staging.moveAdditions();
    } catch (thrown) {
      undo();
      throw thrown;
    }
    staging.moveReplacements();
  }

  /** The manifest for the time while files move. If the build is killed, the next one must recognise both old and new files. */
  private oldAndNew(): Manifest {
    const both = new Map(this.previous);
    for (const [path, [hash = '']] of this.next) {
      const known = both.get(path) ?? [];
      if (!known.includes(hash)) both.set(path, [...known, hash]);
    }
    return both;
  }

  private refuseClashes(): void {
    const [first, ...rest] = [...this.clashes].sort();
    if (!first) return;
    if (this.isManifestLost)
      throw new BibsiteError(
        lostManifest(error, this.folder, 'bibsite cannot tell its files from yours, and nothing was changed'),
      );
    const more = rest.length > 3 ? ` and ${rest.length - 3} more` : '';
    const others = rest.length ? ` (the same applies to ${rest.slice(0, 3).join(', ')}${more})` : '';
    const message = `bibsite did not write this file or folder and will not replace it${others}, so nothing was changed`;
    throw new BibsiteError(
      error('output-clash', this.placeOf(first), message, 'move it away, or choose another folder with --out'),
    );
  }

  /** A file is deleted only if it is in the manifest and still has the content that we wrote. */
  private mayDelete(path: string): boolean {
    const present = this.live.inspect(path);
    return (
      present.kind === 'file' && this.checkUnedited(path, present.hash, 'stays, though the site no longer needs it')
    );
  }

  /** Whether the file still has the content that we wrote. If not, this warns, and `consequence` ends the warning. */
  private checkUnedited(path: string, hash: string, consequence: string): boolean {
    if (this.previous.get(path)?.includes(hash)) return true;
    const message = `this file was changed after bibsite wrote it and ${consequence}`;
    this.report(
      warning('edited-output', this.placeOf(path), message, 'make such changes in the templates or static folder'),
    );
    return false;
  }

  private placeOf(path: string): { file: string } {
    return { file: displayPath(join(this.folder, path)) };
  }
}

function cannotWrite(folder: string, thrown: unknown): BibsiteError {
  if (thrown instanceof BibsiteError) return thrown;
  // Node's error names the file that was refused. A file in the run's own hidden folder would mean nothing to the user.
  const { path, dest: file = path } = thrown as { path?: string; dest?: string };
  const place = { file: displayPath(file && !/[\\/]\.bibsite-(?!manifest)/.test(file) ? file : folder) };
  const message = `the site cannot be written: ${reasonOf(thrown)}`;
  return new BibsiteError(error('cannot-write', place, message, 'fix the cause, or choose another folder with --out'));
}
