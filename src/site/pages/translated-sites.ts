import type { SitePart } from '../../core/base/site-file.js';
import type { SiteHistory } from '../snapshot.js';
import { formerLanguage } from './history/former-language.js';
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
    .map(([folder, history]) => ({ folder, ...formerLanguage(folder, history, first) }));
  return {
    ...first,
    translations: others,
    markdown: new Map([...others, first].flatMap(({ markdown }) => [...markdown])),
    history() {
      const histories = [
        ...others.map(({ addresses, history, markdownPages }) => [
          addresses.folder,
          { ...history(), written: markdownPages.map(({ path, name }) => ({ path, name })) },
        ]),
        ...abandoned.map(({ folder, history }) => [folder, history]),
      ];
      return { ...first.history(), translations: histories.length ? Object.fromEntries(histories) : undefined };
    },
    *parts(isWrittenByHost) {
      for (const site of others) yield* inFolder(site.addresses.folder, site.ownParts());
      yield* first.parts(isWrittenByHost);
      for (const site of others) yield* inFolder(site.addresses.folder, site.formerParts());
      for (const language of abandoned) yield* language.parts();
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
