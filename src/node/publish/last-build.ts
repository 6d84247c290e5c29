import { readdirSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { attempt } from '../../core/base/attempt.js';
import type { Diagnostic } from '../../core/base/diagnostic.js';
import { contentHash } from '../../core/base/hash.js';
import { once } from '../../core/base/lazy.js';
import type { ReadFile } from '../../core/read/read.js';
import { hasUnseenInput, type MarkdownFile } from '../../site/load/markdown-pages.js';
import type { Setup } from '../../site/load/workspace.js';
import type { Cache } from '../cache.js';
import { type Disk, type Observation, stillHolds } from '../disk.js';
import { packagePath } from '../package.js';
import type { PartRecords } from './changed-parts.js';
import { isRunFolder } from './lock.js';
import { MANIFEST_NAME } from './manifest.js';

interface BuildRecord {
  entries: number;
  guesses: string;
  paths: string[];
  diagnostics: Diagnostic[];
}

/** Not `build`: an earlier release that shares the cache would fail on reading such a file as JSON. */
const CACHE_KIND = 'last-build';

/** Warnings about the run itself, which a repeat of the build would not give again. */
const PASSING = new Set([
  'stale-source',
  'no-cache',
  'edited-output',
  'damaged-manifest',
  'lost-manifest',
  'damaged-snapshot',
  'large-loss',
  'misnamed-config',
]);

/** What a site was made from. */
interface Content {
  sources: readonly ReadFile[];
  markdown: readonly MarkdownFile[];
  parts: PartRecords;
}

interface Stored extends BuildRecord {
  /** Whether all that it read can be watched. */
  isRepeatable: boolean;
  /** The sources and the Markdown. A change to any other file that was read may change every page. */
  contentFiles: string[];
  /** Serialized on their own, since a build with nothing to do does not need them. */
  parts: Uint8Array;
  settings: string;
  streamed: string;
  observations: Observation[];
  outputs: string;
}

/** Remembers what a build read and wrote, so that the next one can see what there is to do. */
export class LastBuild {
  private readonly settings: string;
  private readonly streamed: string;
  /** What the parts that are kept had asked of the disk. */
  private inherited: Observation[] = [];
  private readonly stored = once((): Stored | undefined => {
    const bytes = this.cache.read(CACHE_KIND, this.output.folder);
    return bytes && attempt(() => deserialize(bytes), undefined);
  });

  /** `streamed` holds what did not come from the disk: standard input and the answers of URLs. */
  constructor(
    private readonly disk: Disk,
    private readonly cache: Cache,
    private readonly output: { folder: string; snapshot: string },
    setup: Setup,
    streamed: readonly (string | Uint8Array)[],
  ) {
    // The compiled command has a hash of its code in its name.
    const code = [disk.readText(packagePath('package.json')), disk.list('names', packagePath('dist')), process.version];
    this.settings = contentHash(JSON.stringify([code, setup.options, setup.home, setup.configFile, process.cwd()]));
    this.streamed = streamed.map(contentHash).join();
  }

  /** The last build, if it would come out the same and its files are untouched. */
  ifCurrent(): BuildRecord | undefined {
    const stored = this.stored();
    try {
      if (
        !stored?.isRepeatable ||
        stored.settings !== this.settings ||
        stored.streamed !== this.streamed ||
        readdirSync(this.output.folder).some(isRunFolder)
      )
        return undefined;
      return stored.observations.every(stillHolds) && this.isOutputUntouched() ? stored : undefined;
    } catch {
      return undefined;
    }
  }

  /** Whether the snapshot, the manifest and every file that it lists are as the last build left them. */
  isOutputUntouched(): boolean {
    const stored = this.stored();
    try {
      return stored !== undefined && stored.outputs === this.stamp(stored.paths);
    } catch {
      return false;
    }
  }

  /** The parts of the last build, if the code, the options, the templates, the styles and the data files are the same. */
  reusableParts(): PartRecords | undefined {
    const stored = this.stored();
    if (stored?.settings !== this.settings) return undefined;
    const content = new Set(stored.contentFiles);
    const settings = stored.observations.filter(
      ([question, path]) => /^(?:kind|content|month)$/.test(question) && !content.has(path),
    );
    if (!settings.every(stillHolds)) return undefined;
    this.inherited = settings;
    return deserialize(stored.parts);
  }

  save(record: BuildRecord, { sources, markdown, parts }: Content): void {
    const { cache, disk } = this;
    const stored: Stored = {
      ...record,
      isRepeatable: !markdown.some(hasUnseenInput),
      contentFiles: [
        ...sources.flatMap(({ source: { origin } }) => (origin?.kind === 'file' ? origin.id : [])),
        ...markdown.map(({ file }) => resolve(file)),
      ],
      // Unlike JSON, this format stores a look-up once, however many pages share it.
      parts: serialize(parts),
      diagnostics: record.diagnostics.filter(({ code, severity }) => severity === 'warning' && !PASSING.has(code)),
      settings: this.settings,
      streamed: this.streamed,
      observations: [
        ...new Map([...this.inherited, ...disk.observations].map((seen) => [seen[0] + seen[1], seen])).values(),
      ],
      outputs: attempt(() => this.stamp(record.paths), ''),
    };
    cache.write(CACHE_KIND, this.output.folder, serialize(stored));
  }

  private stamp(paths: readonly string[]): string {
    const { folder, snapshot } = this.output;
    const stamps = [snapshot, ...[MANIFEST_NAME, ...paths].map((path) => `${folder}/${path}`)].map((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return `${stats?.size} ${stats?.ctimeMs}`;
    });
    return contentHash(stamps.join());
  }
}
