import { quote, type Report, warning } from '../../core/base/diagnostic.js';
import { once } from '../../core/base/lazy.js';
import { siteLink } from '../../core/base/site-links.js';
import { Source } from '../../core/read/source.js';
import { decodeEntities } from '../../core/text/escape.js';
import { encodePath, percentDecoded } from '../../core/text/url.js';
import type { MarkdownFile } from '../load/markdown-pages.js';
import { possibleTargetsOf } from '../load/written.js';
import { ENTRY_FILE_NAMES } from '../render/entry/citation-files.js';
import { NEWS_PATH } from '../render/home/news.js';
import { splitAtQuery } from './old-addresses.js';
import type { Site } from './site.js';

/**
 * Matches a tag and captures it. Also matches comments and the text of scripts, so that tags inside them are skipped.
 */
const TAG = /<!--[\s\S]*?-->|(?<=<script\b[^<>]{0,500}>)[\s\S]*?<\/script>|(<[a-z][^<>]*>)/gi;
const LINK_ATTRIBUTE = /(\s(href|src|srcset|poster|data)=)(["'])(.*?)\3/gs;
/** `https://…`, `mailto:…`, `//host/…`, `#top`, `?q=silt`, or a link that a shortcode has made. */
const NOT_A_PATH = new RegExp(String.raw`^(?:[a-z][\w+.-]*:|//|[#?]|$|${siteLink('')})`, 'i');

/**
 * Makes a function that fixes the links in the HTML of a page or news item. For example, `talks.md` becomes the address
 * of that page. A link that leads nowhere gets a warning.
 */
export function linkFixer(
  site: Site,
  report: Report,
): (markup: string, from: MarkdownFile & { path?: string }) => string {
  const files = once(() => new Set([...site.parts()].map(({ prefix }) => prefix)));
  const pages = once(
    () => new Set([...site.pages, ...site.markdownPages].map(({ path }) => path).concat(site.languagePaths)),
  );
  // Citation files and the sitemap have no `SitePart` of their own, so they are found by the prefix of their part.
  const isFile = (path: string): boolean =>
    (path.includes('.') && files().has(path.replace(/(?<=^sitemap)\.xml$/, ''))) ||
    ENTRY_FILE_NAMES.some((name) => path.endsWith(name) && files().has(path.slice(0, -name.length).replace(/-$/, '')));
  const find = (path: string): string | undefined => {
    const stem = path.replace(/(?:^|\/)(?:index\.html)?$/, '');
    const page = [stem && `${stem}/`, `${stem}.html`, stem].find((choice) => pages().has(choice));
    return isFile(path) ? path : (page ?? site.writtenPath(path));
  };
  // If the site is at https://example.org/lab/, a link may start with `/lab/`.
  const pathPrefix = new URL(site.addresses.absoluteAtRoot('') ?? 'file:///').pathname;

  return (markup, { name, path, file, content }) => {
    const fixLink = (link: string): string => {
      if (NOT_A_PATH.test(link)) return link;
      const [typed, rest] = splitAtQuery(link);
      const target = decodeEntities(typed);
      const targets = target.startsWith(pathPrefix) ? [target.slice(pathPrefix.length - 1), target] : [target];
      const from = path === undefined ? { name: NEWS_PATH + name } : { name, path };
      const found = targets
        .flatMap((each) => possibleTargetsOf(each, from))
        .map(find)
        .find((each) => each !== undefined);
      if (found !== undefined) return siteLink(encodePath(found).replaceAll("'", '%27')) + rest;
      const place = new Source(file, content).place(
        Math.max(0, content.indexOf(target), content.indexOf(percentDecoded(target))),
      );
      const fix =
        'check the path, or put the file beside the page. The address of another site must start with https://';
      report(
        warning('dead-link', place, `the link ${quote(percentDecoded(target))} leads to nothing in the site`, fix),
      );
      return link;
    };
    const fixAttribute = (_: string, start: string, attribute: string, mark: string, value: string): string =>
      start + mark + (attribute === 'srcset' ? value.replace(/(?<=^|,\s)\S*[^\s,]/g, fixLink) : fixLink(value)) + mark;
    return markup.replace(TAG, (whole, tag?: string) => tag?.replace(LINK_ATTRIBUTE, fixAttribute) ?? whole);
  };
}
