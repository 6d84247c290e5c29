import { rootFrom } from '../../core/base/site-links.js';
import { FACETS } from '../../core/list/facets.js';
import { isOff } from '../../site/load/folders/front-matter.js';
import type { OldPage } from './jekyll/jekyll-site.js';
import { resolveLiquid } from './jekyll/liquid.js';
import { textOf } from './jekyll/loose-yaml.js';
import { oldMenu, REPOSITORY_FILE } from './jekyll/menu.js';
import { plainText } from './jekyll/plain-text.js';
import type { Migration } from './prose.js';
import { isSampleText } from './sample-text.js';

/** Matches the addresses that bibsite uses for its own pages. */
export const RESERVED_ADDRESS = new RegExp(String.raw`^/(?:$|(?:404|news|pub|page|list|${FACETS.join('|')})\b)`);

/**
 * Matches HTML that needs a script: a script or frame, a form control, an event handler, or an empty `<div>` with an
 * id.
 */
const INTERACTIVE =
  /<(?:script|iframe|form|canvas|button|input|select)\b|<\w[^<>]*\s(?:on[a-z]+=|href=["']javascript:|data-(?:bs-)?toggle=)|<div\s[^<>]*\bid=[^<>]*>\s*<\/div>/i;
/** Front matter that makes a theme load a script for the page. */
const SCRIPT_SETTING = /^(?:(?:\w+[_-])?(?:js|(?:java)?scripts?)|chart|map|mermaid|tikzjax|pseudocode)$/;

const needsScript = (text: string, { data }: OldPage): boolean =>
  INTERACTIVE.test(text) ||
  Object.entries(data).some(([name, value]) => SCRIPT_SETTING.test(name) && value && !isOff(value));

/**
 * Capitalizes a menu title to match "Publications": "teaching" gives "Teaching", and "cv" gives "CV". "arXiv" is kept.
 */
const asMenuTitle = (title: string): string =>
  title.replace(/^cv\b|^\p{Ll}(?=\p{Ll}*(?: |$))/u, (start) => start.toUpperCase());

/**
 * Writes the plain Markdown pages to `pages/`, and returns them. They keep their addresses. A page that gets content
 * from its layout, from Liquid or from a script is not copied, since it would be incomplete.
 */
export function migratePages(pages: readonly OldPage[], { site, movedFiles, prose }: Migration): OldPage[] {
  const isPlain = (page: OldPage): boolean => {
    const dropped: string[] = [];
    const text = resolveLiquid(page.body, { site, page, canCite: true, leaveBehind: (what) => dropped.push(what) });
    return !dropped.length && text !== '' && !isSampleText(text) && !needsScript(text, page);
  };
  const menu = oldMenu(site);
  const hasLowerCaseMenu = site.pages.some(({ data }) => data.title === 'publications');
  return pages.flatMap((page) => {
    const { address, data } = page;
    const hasPlainLayout = /^(?:page|default|single|)$/.test(textOf(data.layout));
    const isFree = /^(?:\/[a-z\d][\w-]*)+(?:\/|\.html)?$/i.test(address) && !RESERVED_ADDRESS.test(address);
    if (page.isHtml || !hasPlainLayout || !isFree || !isPlain(page)) return [];
    if (REPOSITORY_FILE.test(page.route) && !menu.has(page)) return [];
    const name = address.replace(/^\/|\/$|\.html$/g, '');
    const title = plainText(textOf(data.title));
    const label = menu.get(page);
    const front = {
      title: (hasLowerCaseMenu ? asMenuTitle(title) : title) || undefined,
      permalink: address.endsWith('.html') ? address : undefined,
      menu: menu.has(page),
      menuOrder: [...menu.keys()].indexOf(page) + 1 || undefined,
      menuTitle: label && label !== title ? label : undefined,
    };
    const root = rootFrom(front.permalink ? name : `${name}/`);
    const body = prose.markdown(page.body, page, { canCite: true, root });
    movedFiles.markdown(`pages/${name}.md`, front, body);
    return page;
  });
}
