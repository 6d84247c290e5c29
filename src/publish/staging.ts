import { lstatSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { parentOf } from './live-folder.js';
import { MANIFEST_NAME } from './manifest.js';

/** New and changed files, kept in the run's own folder until they are renamed into the site. */
export class Staging {
  private readonly madeFolders = new Set(['']);
  /** A new folder moves in whole, with one rename. */
  private readonly additions = new Set<string>();
  private readonly replacements: string[] = [];
  private manifestCount = 0;
  added = 0;

  constructor(
    private readonly runFolder: string,
    private readonly siteFolder: string,
  ) {}

  get updated(): number {
    return this.replacements.length;
  }

  /** `newFrom` is the first part of the path that the site lacks. Without it, the file replaces one. */
  write(path: string, bytes: Uint8Array, newFrom?: string): void {
    const folder = parentOf(path);
    if (!this.madeFolders.has(folder)) mkdirSync(`${this.runFolder}/${folder}`, { recursive: true });
    this.madeFolders.add(folder);
    writeFileSync(`${this.runFolder}/${path}`, bytes);
    if (newFrom === undefined) this.replacements.push(path);
    else {
      this.additions.add(newFrom);
      this.added++;
    }
  }

  /** Writes a manifest now, while a full disk does no harm, and returns the step that puts it in place. */
  prepareManifest(text: string): () => void {
    const path = `${this.runFolder}/.bibsite-${this.manifestCount++}`;
    writeFileSync(path, text);
    return () => renameSync(path, `${this.siteFolder}/${MANIFEST_NAME}`);
  }

  /** Only additions need room on the disk. If one fails, all are taken back. */
  moveAdditions(): void {
    const moved: string[] = [];
    try {
      for (const path of this.additions) {
        if (lstatSync(`${this.siteFolder}/${path}`, { throwIfNoEntry: false }))
          throw new Error(`${path} appeared during the build`);
        renameSync(`${this.runFolder}/${path}`, `${this.siteFolder}/${path}`);
        moved.push(path);
      }
    } catch (thrown) {
      for (const path of moved) renameSync(`${this.siteFolder}/${path}`, `${this.runFolder}/${path}`);
      throw thrown;
    }
  }

  moveReplacements(): void {
    for (const path of this.replacements) renameSync(`${this.runFolder}/${path}`, `${this.siteFolder}/${path}`);
  }
}
