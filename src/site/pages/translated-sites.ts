import type { SitePart } from '../../core/base/site-file.js';
import type { SiteHistory } from '../snapshot.js';
import { redirectPart } from './history/former-parts.js';
import type { Page } from './page.js';
import { redirectPage } from './redirects.js';
import type { OneLanguage, Site } from './site-interface.js';

const inFolder = (folder: string, parts: Iterable<SitePart>): SitePart[] =>
  Array.from(parts, ({ prefix, files }) => ({
    prefix: folder + prefix,
    files: async () => (await files()).map((file) => ({ ...file, path: folder + file.path })),
  }));

/**
 * Joins the languages to one site: the first at the root, and each other in its folder. `published` holds the histories of
 * the language folders that the last build had.
 */
export function withTranslations(
  first: OneLanguage,
  others: readonly OneLanguage[],
  published: Readonly<Record<string, SiteHistory>> = {},
): Site {
  const abandoned = Object.entries(published)
    .filter(([folder]) => !first.addresses.languageFolders.includes(folder))
    .map(([folder, history]) => ({ folder, pages: pagesIn(first.pages, history) }));
  return {
    ...first,
    translations: others,
    markdown: new Map([...others, first].flatMap(({ markdown }) => [...markdown])),
    history() {
      const histories = [
        ...others.map((site) => [site.addresses.folder, site.history()]),
        ...abandoned.map(({ folder, pages }) => [
          folder,
          { works: [], lists: pages.map(({ path }) => ({ path, works: [] })) },
        ]),
      ];
      return { ...first.history(), translations: histories.length ? Object.fromEntries(histories) : undefined };
    },
    *parts(isWrittenByHost) {
      for (const site of others) yield* inFolder(site.addresses.folder, site.ownParts());
      yield* first.parts(isWrittenByHost);
      for (const site of others) yield* inFolder(site.addresses.folder, site.formerParts());
      // A language was removed, or has moved to the root. Its former addresses lead to the same pages at the root.
      for (const { folder, pages } of abandoned)
        yield* pages.map((page) =>
          redirectPart(redirectPage(folder + page.path, page, first.addresses), first.renderer),
        );
    },
    startSearch() {
      const searches = [first, ...others].map((site) => ({ folder: site.addresses.folder, ...site.startSearch() }));
      return {
        parts: searches.flatMap(({ folder, parts }) => inFolder(folder, parts)),
        close: async () => void (await Promise.all(searches.map(({ close }) => close()))),
      };
    },
  };
}

/** The pages whose addresses are in the history. The address of a work that is now hidden is thereby forgotten. */
function pagesIn(pages: readonly Page[], { works, lists }: SiteHistory): Page[] {
  const paths = new Set([...works.flatMap((work) => work.pages), ...lists.map(({ path }) => path)]);
  return pages.filter(({ path }) => !path || paths.has(path));
}
