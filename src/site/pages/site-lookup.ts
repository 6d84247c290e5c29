import { groupBy } from '../../core/base/collections.js';
import { memoize } from '../../core/base/lazy.js';
import type { SiteFile, SitePart } from '../../core/base/site-file.js';
import type { Site } from './site.js';

/** Finds any file of a site for a preview, and makes only the part of the site that contains the file. */
export class SiteLookup {
  private readonly byPrefix: ReadonlyMap<string, SitePart[]>;
  private readonly filesOf = memoize(
    async (part: SitePart) => new Map((await part.files()).map((file) => [file.path, file.content])),
  );
  private search: ReturnType<Site['startSearch']> | undefined;

  constructor(private readonly site: Pick<Site, 'parts' | 'startSearch' | 'addresses'>) {
    this.byPrefix = groupBy(site.parts(), ({ prefix }) => [prefix]);
  }

  async find(path: string): Promise<SiteFile['content'] | undefined> {
    const { languageFolders, searchFolder } = this.site.addresses;
    const parts = ['', ...languageFolders].some((folder) => path.startsWith(folder + searchFolder))
      ? this.startSearch().filter(({ prefix }) => path.startsWith(prefix))
      : [];
    for (let end = path.length; end > 0; end--) parts.push(...(this.byPrefix.get(path.slice(0, end)) ?? []));
    for (const part of parts) {
      const content = (await this.filesOf(part)).get(path);
      if (content !== undefined) return content;
    }
    return undefined;
  }

  /** Starts building the search index, unless it has been started already. */
  startSearch(): SitePart[] {
    this.search ??= this.site.startSearch();
    return this.search.parts;
  }

  async close(): Promise<void> {
    await this.search?.close();
  }
}
