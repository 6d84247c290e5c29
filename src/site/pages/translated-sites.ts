import type { SitePart } from '../../core/base/site-file.js';
import type { SiteHistory } from '../snapshot.js';
import { redirectPart } from './history/former-parts.js';
import type { Page } from './page.js';
import { redirectPage } from './redirects.js';
import type { LanguageSite, Site } from './site-interface.js';

const inFolder = (folder: string, parts: Iterable<SitePart>): SitePart[] =>
  Array.from(parts, ({ prefix, files }) => ({
    prefix: folder + prefix,
    files: async () => (await files()).map((file) => ({ ...file, path: folder + file.path })),
  }));

/**
 * Joins the languages into one site, with the first language at the root and each other language in its folder.
 * `published` holds the history of each language folder of the last build.
 */
export function withTranslations(
  first: LanguageSite,
  others: readonly LanguageSite[],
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
      // These languages were removed or have moved to the root. Their former addresses redirect to the same pages at
      // the root.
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

/**
 * The front page, and the pages whose paths are in the history. A work that is now hidden has no page, so its former
 * address is forgotten.
 */
function pagesIn(pages: readonly Page[], { works, lists }: SiteHistory): Page[] {
  const paths = new Set([...works.flatMap((work) => work.pages), ...lists.map(({ path }) => path)]);
  return pages.filter(({ path }) => !path || paths.has(path));
}
