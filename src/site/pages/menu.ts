import type { Facet } from '../../core/list/facets.js';
import type { Language } from '../../core/words/language.js';
import type { MarkdownPage } from '../load/markdown-pages.js';
import type { MenuItem, PagePlace } from '../render/page-data.js';
import { facetIndex } from './widgets.js';

/**
 * The site's menu: the pages that bibsite makes, then the indexes of the facets, then the pages that the user wrote.
 */
export function menuOf(
  own: readonly PagePlace[],
  written: readonly MarkdownPage[],
  { offered, base, language }: { offered: readonly Facet[]; base: string; language: Language },
): MenuItem[] {
  const item = ({ title, path }: PagePlace): MenuItem => ({ label: title, path });
  return [
    ...own.map(item),
    ...offered.map((facet) => ({ ...item(facetIndex(facet, base, language)), isBrowsing: true })),
    ...written
      .filter(({ isInMenu, path }) => isInMenu && path)
      .map((page) => item({ ...page, title: String(page.data.menuTitle ?? page.title) })),
  ];
}
