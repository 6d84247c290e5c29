import { join } from 'node:path';
import { BibsiteError, error, type Report, urgentWarning } from '../base/diagnostic.js';
import { contentHash } from '../base/hash.js';
import { isLargeLoss } from '../base/limits.js';
import { type Disk, displayPath, stampOf } from '../io/disk.js';
import type { Catalog } from '../load/catalog.js';
import { isRemote, sourceNamesOf } from '../load/sources.js';
import type { Options } from '../options/schema.js';
import type { ReadFile } from '../read/read.js';
import { PublishedWorks } from './published-works.js';

/** What a site was made from, as hashes. It lies in the cache, since the output folder is public. */
export interface Provenance {
  /** The sources as they were named, and the files that they came to. */
  named: string[];
  read: string[];
  /** How each source ended, if that was inside an entry. */
  cutEnds: string[];
  /** Of the site's publications.json. */
  stamp?: string;
}

interface Needs {
  options: Options;
  disk: Disk;
  report: Report;
}

const endOf = ({ source }: ReadFile): string => contentHash(source.text.trimEnd().slice(-200));
const isSubset = (some: readonly string[], all: readonly string[]): boolean => some.every((one) => all.includes(one));

/** Keeps a damaged source from emptying a live site. */
export class LossGuard {
  private readonly list: string;
  private current: Provenance | undefined;

  /** `folder` is where the site's publications.json lies. */
  constructor(
    private readonly folder: string,
    private readonly needs: Needs,
    private readonly last?: Provenance,
  ) {
    this.list = join(folder, 'publications.json');
  }

  /** Throws if a source was cut off and took works with it, and warns if most works are gone for any reason. */
  check({ library, publications }: Pick<Catalog, 'library' | 'publications'>): void {
    const { options, report } = this.needs;
    const current = this.provenanceOf(library.files);
    this.current = current;
    if (options.acceptLoss) return;
    const had = new PublishedWorks(this.list);
    const gone = had.countMissingFrom(publications);
    if (!gone) return;
    // A run with another cache may have written the site since.
    const last = this.last?.stamp === stampOf(this.list) ? this.last : undefined;
    // With no record, the works tell: what is left of the same sources is mostly what the site had.
    const isSame = last
      ? isSubset(last.named, current.named) || isSubset(last.read, current.read)
      : had.count - gone >= Math.max(1, publications.length / 2);
    if (!isSame) return;

    const cut = library.files.find((file) => file.isCutOff && !last?.cutEnds.includes(endOf(file)));
    // An entry that is hidden, or left out by a query, was not lost with the end of a file.
    const lost = cut ? had.countMissingFrom(library.publications) : 0;
    if (cut && lost) {
      const loss = `${lost} of the site's ${had.count} works would go`;
      const message = `this source ends inside an entry and ${loss}, so nothing was changed`;
      const fix = 'restore the whole file, or build once with --accept-loss';
      throw new BibsiteError(error('cut-off-source', cut.source.place(cut.source.text.trimEnd().length), message, fix));
    }
    if (isLargeLoss(had.count, gone)) {
      const message = `this build removes ${gone} of the site's ${had.count} works`;
      const fix = 'if that is not meant, restore the sources and build again; if it is, --accept-loss says so';
      report(urgentWarning('large-loss', { file: displayPath(this.folder) }, message, fix));
    }
  }

  /** What the next build's guard needs. Ask once the site that was checked is published. */
  get provenance(): Provenance | undefined {
    return this.current && { ...this.current, stamp: stampOf(this.list) };
  }

  private provenanceOf(files: readonly ReadFile[]): Provenance {
    const { options, disk } = this.needs;
    return {
      named: sourceNamesOf(options).map((name) => contentHash(isRemote(name) ? name : disk.path(name))),
      read: files.map(({ source }) => contentHash(source.origin?.id ?? source.name)),
      cutEnds: files.filter(({ isCutOff }) => isCutOff).map(endOf),
    };
  }
}
