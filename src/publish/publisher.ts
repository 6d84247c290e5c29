import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BibsiteError, error, type Report, warning } from '../base/diagnostic.js';
import { contentHash } from '../base/hash.js';
import type { SiteFile } from '../base/site-file.js';
import { displayPath, reasonOf } from '../load/files/disk.js';
import { LiveFolder, removeIfEmpty } from './live-folder.js';
import { acquireRunFolder } from './lock.js';
import { isSafePath, MANIFEST_NAME, type Manifest, manifestText, readManifest } from './manifest.js';
import { Staging } from './staging.js';

export interface Changes {
  added: number;
  updated: number;
  removed: number;
  unchanged: number;
}

/**
 * Puts a site into a folder that may be live and may hold the user's own files. Nothing there changes until
 * `commit`, which only renames whole files into place.
 */
export class Publisher {
  private readonly previous: Manifest;
  private readonly next: Manifest = new Map();
  private readonly clashes = new Set<string>();
  private readonly live: LiveFolder;
  private readonly staging: Staging;
  /** Set when no file has changed since the manifest was written, so that an unchanged one need not be read. */
  trustsManifest = false;

  static async open(folder: string, report: Report, onWait: () => void = () => {}): Promise<Publisher> {
    const isFresh = !existsSync(folder);
    let runFolder: string | undefined;
    try {
      runFolder = await acquireRunFolder(folder, onWait);
      return new Publisher(folder, runFolder, isFresh, report);
    } catch (thrown) {
      if (runFolder) rmSync(runFolder, { recursive: true, force: true });
      throw cannotWrite(folder, thrown);
    }
  }

  private constructor(
    private readonly folder: string,
    private readonly runFolder: string,
    private readonly isFresh: boolean,
    private readonly report: Report,
  ) {
    this.previous = readManifest(folder, report);
    this.live = new LiveFolder(folder);
    this.staging = new Staging(runFolder, folder);
  }

  get paths(): string[] {
    return [...this.next.keys()];
  }

  add({ path, content }: SiteFile): void {
    if (!isSafePath(path) || this.next.has(path)) {
      const fix = 'rename the page or static file, or change entryPath';
      throw new BibsiteError(error('path-clash', {}, `${path} is not a free place in the site`, fix));
    }
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const hash = contentHash(bytes);
    this.next.set(path, [hash]);
    if (this.trustsManifest && this.previous.get(path)?.join() === hash) return;
    try {
      const present = this.live.inspect(path);
      if (present.kind === 'missing') this.staging.write(path, bytes, present.from);
      else if (present.kind === 'blocked') this.clashes.add(present.by);
      else if (present.hash === hash) return;
      else if (!this.previous.has(path)) this.clashes.add(path);
      else {
        this.isAsWeLeftIt(path, present.hash, 'is replaced');
        this.staging.write(path, bytes);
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

  /** `beforeChange` is the last chance to refuse, by throwing. */
  commit(beforeChange: () => void): Changes {
    const { staging, previous, next } = this;
    this.refuseClashes();
    try {
      const stale = [...previous.keys()].filter((path) => !next.has(path) && this.mayDelete(path));
      beforeChange();
      const { added, updated } = staging;
      const text = manifestText(next);
      if (added || updated || text !== manifestText(previous)) {
        const finish = staging.prepareManifest(text);
        this.moveIntoPlace();
        for (const path of stale) this.live.remove(path);
        finish();
      }
      return { added, updated, removed: stale.length, unchanged: next.size - added - updated };
    } catch (thrown) {
      throw cannotWrite(this.folder, thrown);
    }
  }

  /** Releases the folder. Call it whether or not the build succeeded. */
  close(): void {
    rmSync(this.runFolder, { recursive: true, force: true });
    if (this.isFresh) removeIfEmpty(this.folder);
  }

  private moveIntoPlace(): void {
    const { staging, previous } = this;
    // If we are killed from here on, the next run must know both the old and the new files as ours.
    const during = new Map(previous);
    for (const [path, [hash = '']] of this.next) {
      const known = previous.get(path) ?? [];
      if (!known.includes(hash)) during.set(path, [...known, hash]);
    }
    const undo = previous.size
      ? staging.prepareManifest(manifestText(previous))
      : () => rmSync(join(this.folder, MANIFEST_NAME));
    staging.prepareManifest(manifestText(during))();
    try {
      // Additions go first, since the pages that are replaced link to them.
      staging.moveAdditions();
    } catch (thrown) {
      undo();
      throw thrown;
    }
    staging.moveReplacements();
  }

  private refuseClashes(): void {
    const [first, ...rest] = [...this.clashes].sort();
    if (!first) return;
    const more = rest.length > 3 ? ` and ${rest.length - 3} more` : '';
    const others = rest.length ? ` (likewise ${rest.slice(0, 3).join(', ')}${more})` : '';
    const message = `bibsite did not write this and will not replace it${others}, so nothing was changed`;
    throw new BibsiteError(
      error('output-clash', this.placeOf(first), message, 'move it away, or choose another folder with --out'),
    );
  }

  /** A manifest alone is not trusted with a deletion: the content must be what we wrote. */
  private mayDelete(path: string): boolean {
    const present = this.live.inspect(path);
    return (
      present.kind === 'file' && this.isAsWeLeftIt(path, present.hash, 'stays, though the site no longer needs it')
    );
  }

  private isAsWeLeftIt(path: string, hash: string, otherwise: string): boolean {
    if (this.previous.get(path)?.includes(hash)) return true;
    const message = `this file was changed after bibsite wrote it and ${otherwise}`;
    this.report(warning('edited-output', this.placeOf(path), message, 'make such changes in templates or static'));
    return false;
  }

  private placeOf(path: string): { file: string } {
    return { file: displayPath(join(this.folder, path)) };
  }
}

function cannotWrite(folder: string, thrown: unknown): BibsiteError {
  if (thrown instanceof BibsiteError) return thrown;
  const message = `the site cannot be written: ${reasonOf(thrown)}`;
  return new BibsiteError(
    error('cannot-write', { file: displayPath(folder) }, message, 'mend that, or choose another folder with --out'),
  );
}
