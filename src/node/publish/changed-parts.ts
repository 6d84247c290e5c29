import type { Problems } from '../../core/base/problems.js';
import type { SitePart } from '../../core/base/site-file.js';
import { type Asked, fingerprintOf, type LookupLog } from '../../site/render/lookup-log.js';
import { heedSignals } from './process-life.js';
import type { Publisher } from './publisher.js';

/** What each part looked up and which files it gave, by the hash of its data. */
export type PartRecords = Map<string, { asked: Asked; paths: string[] }>;

/** So that Ctrl-C and Pagefind's answers get their turn. */
const PAUSE_EVERY_MS = 50;

/** Hands a publisher the parts that have changed, and has it keep the files of the others. */
export class ChangedParts {
  private readonly records: PartRecords = new Map();
  private lastPause = Date.now();

  /** `last` holds only if the settings and the output folder are as the last build left them. */
  constructor(
    private readonly publisher: Pick<Publisher, 'add' | 'keep'>,
    private readonly problems: Pick<Problems, 'all'>,
    private readonly log: LookupLog,
    private readonly last?: PartRecords,
  ) {}

  async take(parts: Iterable<SitePart>, onEach?: (count: number) => void): Promise<void> {
    let count = 0;
    for (const part of parts) {
      onEach?.(++count);
      const hash = part.data ? fingerprintOf([part.prefix, part.data()]) : '';
      const kept = this.last?.get(hash);
      if (kept && this.log.stillHolds(kept.asked) && this.publisher.keep(kept.paths)) this.records.set(hash, kept);
      else await this.make(part, hash);
      if (Date.now() - this.lastPause < PAUSE_EVERY_MS) continue;
      await heedSignals();
      this.lastPause = Date.now();
    }
  }

  /** What the next build needs. Call it after the last part. */
  finish(): PartRecords {
    this.log.noteAnswers();
    return this.records;
  }

  private async make(part: SitePart, hash: string): Promise<void> {
    const before = this.problems.all.length;
    const asked: Asked = [];
    const files = await this.log.record(asked, () => part.files());
    for (const file of files) this.publisher.add(file);
    // A part that gave a warning must give it again.
    if (hash && this.problems.all.length === before)
      this.records.set(hash, { asked, paths: files.map(({ path }) => path) });
  }
}
