import { lstatSync, mkdirSync, renameSync, type Stats, statSync } from 'node:fs';
import { once } from '../../core/base/lazy.js';
import { FolderWriter } from './folder-writer.js';
import { MANIFEST_NAME } from './manifest.js';
import { withRetries } from './retry.js';

const move = (from: string, to: string): void => withRetries(() => renameSync(from, to));

/** New and changed files, kept in the run's own folder until they are renamed into the site. */
export class Staging {
  /** New files and folders. A new folder is moved with all its content in one rename. */
  private readonly additions = new Set<string>();
  private readonly replacements: string[] = [];
  private manifestCount = 0;

  added = 0;

  /**
   * Everyone who may enter the site's folder must be able to read the new files. Cron's umask often forbids that, so the
   * writer then sets the modes itself. A probe folder shows which mode the umask gives.
   */
  private readonly writer = once(() => {
    mkdirSync(`${this.runFolder}/.bibsite-probe`);
    const byUmask = statSync(`${this.runFolder}/.bibsite-probe`).mode & 0o7777;
    const mayEnter = statSync(this.siteFolder).mode & 0o011;
    const folder = byUmask | mayEnter | (mayEnter << 2);
    return new FolderWriter(this.runFolder, folder === byUmask ? undefined : { folder, file: folder & 0o666 });
  });

  constructor(
    private readonly runFolder: string,
    private readonly siteFolder: string,
  ) {}

  get updated(): number {
    return this.replacements.length;
  }

  /** The files and folders that will be renamed into the site. */
  get paths(): string[] {
    return [...this.additions, ...this.replacements];
  }

  /** `newFrom` is the first part of the path that the site lacks. */
  add(path: string, bytes: Uint8Array, newFrom: string): void {
    this.writer().write(path, bytes);
    this.additions.add(newFrom);
    this.added++;
  }

  replace(path: string, bytes: Uint8Array, present: Stats): void {
    this.writer().write(path, bytes, present);
    this.replacements.push(path);
  }

  /** Writes a manifest now, while a full disk does no harm, and returns a function that moves it into place. */
  prepareManifest(text: string): () => void {
    const [name, live] = [`.bibsite-${this.manifestCount++}`, `${this.siteFolder}/${MANIFEST_NAME}`];
    this.writer().write(name, text, statSync(live, { throwIfNoEntry: false }));
    return () => move(`${this.runFolder}/${name}`, live);
  }

  /** Only additions can fail on a full disk. If one addition fails, the others are moved back. */
  moveAdditions(): void {
    const moved: string[] = [];
    try {
      for (const path of this.additions) {
        if (lstatSync(`${this.siteFolder}/${path}`, { throwIfNoEntry: false }))
          throw new Error(`${path} appeared during the build`);
        move(`${this.runFolder}/${path}`, `${this.siteFolder}/${path}`);
        moved.push(path);
      }
    } catch (thrown) {
      for (const path of moved) move(`${this.siteFolder}/${path}`, `${this.runFolder}/${path}`);
      throw thrown;
    }
  }

  moveReplacements(): void {
    for (const path of this.replacements) move(`${this.runFolder}/${path}`, `${this.siteFolder}/${path}`);
  }
}
