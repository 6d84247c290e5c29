import type MarkdownIt from 'markdown-it';
import { lazyPackage, once } from '../../core/base/lazy.js';
import { siteLink } from '../../core/base/site-links.js';
import { decodeEntities } from '../../core/text/escape.js';
import { plainText, type Rich } from '../../core/text/rich.js';
import { encodePath, percentDecoded, safeUrl } from '../../core/text/url.js';
import type { PagePathOf } from '../load/markdown-pages.js';

const markdownIt = lazyPackage<typeof MarkdownIt>('markdown-it');

/**
 * Matches `$$…$$` or `$…$`. A single `$…$` must not start or end with a space or be followed by a digit, so "$5 and
 * $10" is no formula.
 */
const FORMULA = /\$\$((?:[^$`\\]|\\.)+)\$\$|\$(?!\s)((?:[^$`\\]|\\.)+)(?<![\s/,:;–-])\$(?!\d)/sy;
/** Text between two dollar signs that is about money, as in "$5 a head, or 10$". */
const MONEY = /^\d[^\\]* \p{L}{2,} /u;

/**
 * Makes a Markdown parser typeset formulas. `applies` gets a document's data and can turn formulas off for that
 * document.
 */
export function withMath(
  parser: MarkdownIt,
  typeset: (tex: string) => string,
  applies = (_data: unknown) => true,
): MarkdownIt {
  parser.inline.ruler.after('escape', 'bib-math', (state, isSilent) => {
    FORMULA.lastIndex = state.pos;
    const [whole = '', double, single] = FORMULA.exec(state.src) ?? [];
    const [start, end] = [state.pos, state.pos + whole.length];
    if (!whole || end > state.posMax || MONEY.test(single ?? '') || !applies(state.env)) return false;
    state.pos = end;
    if (isSilent) return true;
    // As in al-folio, `$$…$$` inside a sentence is typeset inline.
    const isDisplay = double && /(?:^|\n)$/.test(state.src.slice(0, start)) && !/^./.test(state.src.slice(end));
    const markup = typeset(isDisplay ? `\\displaystyle ${double}` : (double ?? single ?? ''));
    state.push('html_inline', '', 0).content =
      `<span class="bib-math${isDisplay ? ' bib-math-display' : ''}">${markup}</span>`;
    return true;
  });
  return parser;
}

/**
 * Only for text that the site's owner wrote, since HTML is allowed. `linkify` turns bare addresses into links, which
 * Eleventy does not do in pages.
 */
export const markdownToHtml = (text: string, typeset: (tex: string) => string, linkify = true): string =>
  withMath(new (markdownIt())({ html: true, linkify }), typeset).render(text);

const inlineParser = once(() => new (markdownIt())('zero').enable(['emphasis', 'link', 'backticks']));

/**
 * al-folio's users write Markdown in `award` and `additional_info`. It is parsed to rich text, so it is as safe as any
 * other field.
 */
export function withMarkdown(rich: Rich): Rich {
  const text = plainText(rich);
  if (!/[*_`]|\]\(/.test(text)) return rich;
  const tokens = inlineParser().parseInline(text, {})[0]?.children ?? [];
  let next = 0;
  const read = (): Rich => {
    const nodes: Rich[number][] = [];
    for (let token = tokens[next++]; token && token.nesting >= 0; token = tokens[next++]) {
      if (token.type === 'code_inline') nodes.push({ kind: 'code', children: [token.content] });
      else if (!token.nesting) nodes.push(token.content);
      else if (token.tag !== 'a') nodes.push({ kind: token.tag === 'em' ? 'italic' : 'bold', children: read() });
      else {
        const href = safeUrl(decodeEntities(token.attrGet('href') ?? ''));
        nodes.push(...(href ? [{ kind: 'link', href, children: read() } as const] : read()));
      }
    }
    return nodes;
  };
  return read();
}

/**
 * Makes the links in the owner's HTML work on pages at any depth. A path with a leading slash starts at the site's
 * root, and any other relative path starts at `folder`.
 */
export const withSiteLinks = (markup: string, folder = ''): string =>
  markup.replace(
    /(<\w+\b[^<>]*\s(?:href|src)=["'])(\/(?!\/)|(?=[\w.%-]+(?:[/"'?#])))/g,
    (_, start: string, slash: string) => start + siteLink(slash ? '' : folder),
  );

/**
 * Matches a link that `siteLink` has made. The path ends at `?` or `#`, but not at the `#` of an entity such as
 * `&#39;`.
 */
export const SITE_LINK = new RegExp(String.raw`${siteLink('')}((?:&#\d+;|[^"'#?<>${siteLink('')}])*)`, 'g');

/** Points each site link that names one of the user's pages, such as `lehre.md` or `lehre/`, to that page's address. */
export const withPageLinks = (markup: string, writtenPath: PagePathOf): string =>
  markup.replace(SITE_LINK, (whole, link: string) => {
    const path = writtenPath(percentDecoded(decodeEntities(link)));
    return path === undefined ? whole : siteLink(encodePath(path).replaceAll("'", '%27'));
  });

/** Puts each Markdown table in a box that scrolls sideways on a phone, and that a keyboard can reach. */
export const withScrollingTables = (markup: string): string =>
  markup.replace(/^<table>\n<thead>[\s\S]*?^<\/table>/gm, '<div class="bib-table" tabindex="0">$&</div>');
