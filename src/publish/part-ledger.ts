import { contentHash } from '../base/hash.js';
import type { Problems } from '../base/problems.js';
import type { SitePart } from '../base/site-file.js';
import { heedSignals } from './process-life.js';
import type { Publisher } from './publisher.js';

/** The paths that each part gave, by the hash of its inputs. */
export type PartRecords = [hash: string, paths: string[]][];

/** Hands a publisher the parts that have changed, and has it keep the files of the others. */
export class PartLedger {
  readonly records: PartRecords = [];
  private readonly known: ReadonlyMap<string, string[]>;
  private lastPause = performance.now();

  /** `last` holds only if the settings and the output folder are as the last build left them. */
  constructor(
    private readonly publisher: Pick<Publisher, 'add' | 'keep'>,
    private readonly problems: Pick<Problems, 'all'>,
    last: PartRecords = [],
  ) {
    this.known = new Map(last);
  }

  /** `shared` is what every part may depend on. */
  async take(parts: Iterable<SitePart>, shared: unknown, onEach?: (count: number) => void): Promise<void> {
    const salt = contentHash(JSON.stringify(shared));
    let count = 0;
    for (const part of parts) {
      onEach?.(++count);
      const inputs = part.inputs?.();
      const hash = inputs === undefined ? '' : contentHash(salt + part.prefix + JSON.stringify(inputs));
      const kept = this.known.get(hash);
      if (kept && this.publisher.keep(kept)) this.records.push([hash, kept]);
      else await this.make(part, hash);
      if (performance.now() - this.lastPause < PAUSE_EVERY_MS) continue;
      await heedSignals();
      this.lastPause = performance.now();
    }
  }

  private async make(part: SitePart, hash: string): Promise<void> {
    const before = this.problems.all.length;
    const paths: string[] = [];
    for (const file of await part.files()) {
      this.publisher.add(file);
      paths.push(file.path);
    }
    // A part that gave a warning must give it again.
    if (hash && this.problems.all.length === before) this.records.push([hash, paths]);
  }
}

/** So that Ctrl-C and Pagefind's answers get their turn. */
const PAUSE_EVERY_MS = 50;
