import { type Facets, isOffered } from '../../core/list/facets.js';
import type { Language } from '../../core/words/language.js';
import type { MarkdownPage } from '../load/markdown-pages.js';
import type { MenuItem, PagePlace } from '../render/page-data.js';
import { FACET_WORDS } from './widgets.js';

const BROWSE_ORDER = ['type', 'year', 'author', 'keyword', 'venue'] as const;

/** The site's menu: our own pages, the ways to browse, then the pages that the user wrote. */
export function menuOf(
  own: readonly PagePlace[],
  written: readonly MarkdownPage[],
  { facets, base, language }: { facets: Facets; base: string; language: Language },
): MenuItem[] {
  const item = ({ title, path }: PagePlace): MenuItem => ({ label: title, path });
  return [
    ...own.map(item),
    ...BROWSE_ORDER.filter((facet) => isOffered(facets, facet)).map((facet) => ({
      label: language.words[FACET_WORDS[facet]],
      path: `${base}${facet}/`,
      isBrowsing: true,
    })),
    ...written
      .filter(({ isInMenu, path }) => isInMenu && path)
      .map((page) => item({ ...page, title: String(page.data.menuTitle ?? page.title) })),
  ];
}
