import { readdirSync, statSync } from 'node:fs';
import { attempt } from '../../core/base/attempt.js';
import type { Diagnostic } from '../../core/base/diagnostic.js';
import { once } from '../../core/base/lazy.js';
import { hasUntrackedInput, type MarkdownFile } from '../../site/load/markdown-pages.js';
import { type Observation, stillHolds } from '../disk.js';
import { fileHash } from '../file-hash.js';
import { packagePath, packageText } from '../package.js';
import { wordFileTags } from '../word-files.js';
import { isRunFolder } from './lock.js';
import { MANIFEST_NAME } from './manifest.js';
import type { Output } from './output.js';

interface BuildRecord {
  entries: number;
  guesses: string;
  paths: string[];
  diagnostics: Diagnostic[];
}

/** Earlier releases, which may share the cache, store other formats under the names `build` and `last-build`. */
const CACHE_KIND = 'build-record';

/** Warnings about the run itself, which a repeat of the build would not give again. */
const ONE_TIME_WARNINGS = new Set([
  'stale-source',
  'no-cache',
  'edited-output',
  'damaged-manifest',
  'lost-manifest',
  'damaged-snapshot',
  'large-loss',
  'misnamed-config',
  'exposed-key',
]);

interface StoredBuild extends BuildRecord {
  /** False if a Markdown page uses an input that `observations` does not cover. */
  isRepeatable: boolean;
  settings: string;
  streamed: string;
  observations: Observation[];
  outputs: string;
}

/** Remembers what a build read and wrote, so that the next build can stop at once if nothing has changed. */
export class LastBuild {
  private readonly settings: string;
  private readonly streamed: string;
  private readonly stored = once(() =>
    this.output.workspace.cache.readJson<StoredBuild>(CACHE_KIND, this.output.folder),
  );

  /** `streamed` has the inputs that did not come from the disk: standard input and downloads. */
  constructor(
    private readonly output: Output,
    streamed: readonly (string | Uint8Array)[],
  ) {
    const { disk, options, home, configFile } = output.workspace;
    // The names of the files in dist/ contain a hash of the compiled code.
    const code = [disk.readText(packagePath('package.json')), disk.list('names', packagePath('dist')), process.version];
    // A translator edits the files in words/ without compiling.
    const words = wordFileTags().map((tag) => packageText('words', `${tag}.json`));
    this.settings = fileHash(JSON.stringify([code, words, options, home, configFile, process.cwd()]));
    this.streamed = streamed.map(fileHash).join();
  }

  /** The last build's record, if a new build would give the same files and nobody has changed the output. */
  ifCurrent(): BuildRecord | undefined {
    const stored = this.stored();
    const isCurrent = (): boolean | undefined =>
      stored?.isRepeatable &&
      stored.settings === this.settings &&
      stored.streamed === this.streamed &&
      !readdirSync(this.output.folder).some(isRunFolder) &&
      stored.observations.every(stillHolds) &&
      this.isOutputUntouched();
    return attempt(isCurrent, false) ? stored : undefined;
  }

  /** Whether the snapshot, the manifest and every file that it lists are as the last build left them. */
  isOutputUntouched(): boolean {
    const stored = this.stored();
    return stored !== undefined && attempt(() => stored.outputs === this.stamp(stored.paths), false);
  }

  save(record: BuildRecord, markdown: readonly MarkdownFile[]): void {
    const { cache, disk } = this.output.workspace;
    const stored: StoredBuild = {
      ...record,
      isRepeatable: !markdown.some(hasUntrackedInput),
      diagnostics: record.diagnostics.filter(
        ({ code, severity }) => severity === 'warning' && !ONE_TIME_WARNINGS.has(code),
      ),
      settings: this.settings,
      streamed: this.streamed,
      observations: disk.observations,
      outputs: attempt(() => this.stamp(record.paths), ''),
    };
    cache.write(CACHE_KIND, this.output.folder, JSON.stringify(stored));
  }

  private stamp(paths: readonly string[]): string {
    const { folder, snapshotFile } = this.output;
    const stamps = [snapshotFile, ...[MANIFEST_NAME, ...paths].map((path) => `${folder}/${path}`)].map((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return `${stats?.size} ${stats?.ctimeMs}`;
    });
    return fileHash(stamps.join());
  }
}
