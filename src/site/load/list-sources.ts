import { memoize } from '../../core/base/lazy.js';
import type { Library } from '../../core/model/library.js';
import type { Publication } from '../../core/model/publication.js';
import { asList } from '../../core/options/parse.js';
import type { ListOptions } from '../../core/options/schema.js';
import type { Input } from '../../core/read/read.js';
import type { SourceLoader } from './sources.js';

/** The entries that a list or citation can draw on. */
export interface EntrySet {
  library: Library;
  publications: readonly Publication[];
}

interface Reading {
  sources: SourceLoader;
  read(inputs: readonly Input[]): Library;
}

/** Finds the entries of a list that names its own sources. */
export class ListSources {
  private readonly loaded = memoize((sources: string) => this.load(JSON.parse(sources) as string[]));

  constructor(
    readonly whole: EntrySet,
    private readonly reading: Reading,
  ) {}

  /** Sources that the site already has keep their entry pages. Others are read for this list alone. */
  of(sources: ListOptions['sources']): Promise<EntrySet> {
    return this.loaded(JSON.stringify(asList(sources)));
  }

  /** Entries that are typed in a page. */
  typed(input: Input): EntrySet {
    const library = this.reading.read([input]);
    return { library, publications: library.visible() };
  }

  private async load(sources: readonly string[]): Promise<EntrySet> {
    const { whole, reading } = this;
    if (!sources.length) return whole;
    const inputs = await reading.sources.load(sources);
    const known = new Set(whole.library.files.map(({ source }) => source.origin?.id));
    const origins = new Set(inputs.map(({ origin }) => origin?.id));
    if ([...origins].every((origin) => known.has(origin))) {
      const publications = whole.publications.filter((work) =>
        whole.library.originsOf(work).some((origin) => origins.has(origin)),
      );
      const own = new Map(publications.map((publication) => [publication.key, publication]));
      return { library: { ...whole.library, publications, find: (key) => own.get(key) }, publications };
    }
    const library = reading.read(inputs);
    return { library, publications: library.visible() };
  }
}
