import type MarkdownIt from 'markdown-it';
import { lazyPackage, once } from '../base/lazy.js';
import { siteLink } from '../base/site-links.js';
import { decodeEntities } from '../text/escape.js';
import { plainText, type Rich } from '../text/rich.js';
import { safeUrl } from '../text/url.js';

const markdownIt = lazyPackage<typeof MarkdownIt>('markdown-it');

/** For text that the site's owner wrote in the config. */
export const markdownToHtml = (text: string): string => new (markdownIt())({ html: true, linkify: true }).render(text);

const inlineParser = once(() => new (markdownIt())('zero').enable(['emphasis', 'link', 'backticks']));

/** al-folio writes Markdown in `award` and `additional_info`. It becomes rich text, so it is as safe as any field. */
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
 * For the owner's HTML, which pages at several depths show. A path that starts with a slash starts at the site's root,
 * and any other relative one at `folder`.
 */
export const withSiteLinks = (markup: string, folder = ''): string =>
  markup.replace(
    /(<\w+\b[^<>]*\s(?:href|src)=["'])(\/(?!\/)|(?=[\w.%-]+(?:[/"'?#])))/g,
    (_, start: string, slash: string) => start + siteLink(slash ? '' : folder),
  );
