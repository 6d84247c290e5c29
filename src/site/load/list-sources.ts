import { memoize } from '../../core/base/lazy.js';
import type { Library } from '../../core/model/library.js';
import type { Publication } from '../../core/model/publication.js';
import { asList } from '../../core/options/parse.js';
import type { ListOptions } from '../../core/options/schema.js';
import type { Input } from '../../core/read/read.js';
import type { SourceLoader } from './sources.js';

/** The entries from which a list or a citation can choose. */
export interface EntrySet {
  library: Library;
  publications: readonly Publication[];
}

/** Finds the entries of a list that names its own sources. */
export class ListSources {
  private readonly loaded = memoize((sources: string) => this.load(JSON.parse(sources) as string[]));

  constructor(
    /** All entries of the site. */
    readonly whole: EntrySet,
    private readonly loader: SourceLoader,
    private readonly read: (inputs: readonly Input[]) => Library,
  ) {}

  /**
   * The entries of these sources. If the site itself reads all of the sources, its own entries are returned, so that
   * they link to their pages. Otherwise the sources are read for this list alone.
   */
  of(sources: ListOptions['sources']): Promise<EntrySet> {
    return this.loaded(JSON.stringify(asList(sources)));
  }

  /** Reads entries that are not part of the site's library, such as BibTeX that is typed in a page. */
  typed(...inputs: Input[]): EntrySet {
    const library = this.read(inputs);
    return { library, publications: library.visible() };
  }

  private async load(sources: readonly string[]): Promise<EntrySet> {
    const { whole } = this;
    if (!sources.length) return whole;
    const inputs = await this.loader.load(sources);
    const known = new Set(whole.library.files.map(({ source }) => source.origin?.id));
    const origins = new Set(inputs.map(({ origin }) => origin?.id));
    if (![...origins].every((origin) => known.has(origin))) return this.typed(...inputs);
    const publications = whole.publications.filter((work) =>
      whole.library.originsOf(work).some((origin) => origins.has(origin)),
    );
    const own = new Map(publications.map((publication) => [publication.key, publication]));
    return { library: { ...whole.library, publications, find: (key) => own.get(key) }, publications };
  }
}
