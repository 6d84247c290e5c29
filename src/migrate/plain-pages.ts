import type { JekyllSite, OldPage } from './jekyll/jekyll-site.js';
import { withoutLiquid } from './jekyll/liquid.js';
import { isOff, textOf, toYaml } from './jekyll/loose-yaml.js';
import { plainText } from './jekyll/plain-text.js';
import type { MovedFiles } from './moved-files.js';
import type { Prose } from './prose.js';
import { isSample } from './samples.js';

/** The addresses that bibsite's own pages have. */
const OURS = /^\/(?:$|(?:404|news|pub|page|list|year|type|author|keyword|venue)\b)/;

/** "teaching" would stand out beside our "Publications". A word such as "arXiv" has its own capitals. */
const capitalised = (title: string): string =>
  title.replace(/^cv\b|^\p{Ll}(?=\p{Ll}*(?: |$))/u, (start) => start.toUpperCase());

/**
 * Brings the pages that are just Markdown into `pages/`, at their addresses, and gives those. A page that its layout
 * or its Liquid fills would arrive with holes, so it stays behind.
 */
export function bringPages(
  pages: readonly OldPage[],
  site: JekyllSite,
  movedFiles: MovedFiles,
  prose: Prose,
): string[] {
  const isPlain = (page: OldPage): boolean => {
    let isWhole = true;
    const leave = (): void => {
      isWhole = false;
    };
    const text = withoutLiquid(page.body, { site, page, canCite: true, leave });
    return isWhole && text !== '' && !isSample(text) && !/<(?:script|iframe|form)\b/i.test(text);
  };
  const hasNavSetting = site.pages.some(({ data }) => data.nav === 'true');
  const hasLowerCaseMenu = site.pages.some(({ data }) => data.title === 'publications');
  return pages.flatMap((page) => {
    const { address, data } = page;
    const hasPlainLayout = /^(?:page|default|single|)$/.test(textOf(data.layout));
    const isFree = /^(?:\/[a-z\d][\w-]*)+(?:\/|\.html)?$/i.test(address) && !OURS.test(address);
    if (page.isHtml || !hasPlainLayout || !isFree || !isPlain(page)) return [];
    const name = address.replace(/^\/|\/$|\.html$/g, '');
    const title = plainText(textOf(data.title));
    const front = {
      title: (hasLowerCaseMenu ? capitalised(title) : title) || undefined,
      permalink: address.endsWith('.html') ? address : undefined,
      menu: (hasNavSetting ? data.nav !== 'true' : isOff(data.nav)) ? false : undefined,
    };
    const root = '../'.repeat(name.split('/').length - (front.permalink ? 1 : 0)) || './';
    const body = prose.markdown(page.body, page, { canCite: true, root });
    movedFiles.files.set(`pages/${name}.md`, `---\n${toYaml(front)}---\n\n${body}\n`);
    return address;
  });
}
