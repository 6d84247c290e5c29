import { utf8Text } from '../../../core/base/bytes.js';
import type { SitePart } from '../../../core/base/site-file.js';
import type { SiteHistory } from '../../snapshot.js';
import { redirectPage } from '../redirects.js';
import type { LanguageSite } from '../site-interface.js';
import { redirectPart } from './former-parts.js';
import { withLostWorks } from './lost-works.js';

/** embed.js finds its data from its own address. This statement makes a copy in a folder use the data at the root. */
const USE_ROOT_EMBED = "document.currentScript.src = new URL('../embed.js', document.currentScript.src);\n";

/**
 * Keeps the addresses in the folder of a language that was removed or has moved to the root. Pages redirect to the same
 * pages in `first`, the language at the root. Only the addresses that the folder once had are kept in its history.
 */
export function formerLanguage(
  folder: string,
  last: SiteHistory,
  first: LanguageSite,
): { history: SiteHistory; parts(): Generator<SitePart> } {
  const { addresses, markdownPages } = first;
  const { works, lists } = withLostWorks(last);
  const known = new Set(['', ...works.flatMap(({ pages }) => pages), ...lists.map(({ path }) => path)]);
  const isKnown = ({ path }: { path: string }): boolean => known.has(path);
  const { history, redirects } = first.continueFrom(last);
  const written = (last.written ?? []).flatMap(({ path, name }) => {
    const page = markdownPages.find((one) => one.path === path) ?? markdownPages.find((one) => one.name === name);
    return page ? { path, name, page } : [];
  });
  const frames = (first.embedding?.embeds ?? []).map(({ path, title }) => ({ path, title }));
  return {
    history: {
      works: history.works.map((work) => ({ ...work, pages: work.pages.filter((path) => known.has(path)) })),
      lists: history.lists.filter(isKnown),
      lost: history.lost,
      written: written.map(({ path, name }) => ({ path, name })),
    },
    *parts() {
      const pages = [
        ...[...first.pages.filter(isKnown), ...frames].map((page) => redirectPage(page.path, page, addresses)),
        ...written.map(({ path, page }) => redirectPage(path, page, addresses)),
        ...redirects,
      ];
      for (const page of pages) yield redirectPart({ ...page, path: folder + page.path }, first.renderer);
      // A script tag and a feed reader do not follow a redirecting page, so they get copies.
      for (const { prefix, files } of first.ownParts()) {
        if (prefix !== 'embed.js' && prefix !== 'feed.xml') continue;
        const start = prefix === 'embed.js' ? USE_ROOT_EMBED : '';
        yield {
          prefix: folder + prefix,
          files: async () =>
            (await files()).map(({ path, content }) => ({
              path: folder + path,
              content: start + utf8Text(content),
              yields: true,
            })),
        };
      }
    },
  };
}
