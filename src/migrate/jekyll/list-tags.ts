import { wordTable } from '../../base/collections.js';
import type { JekyllSite, OldPage } from './jekyll-site.js';
import { plainText } from './plain-text.js';

/** One `{% bibliography %}`. */
export interface ListTag {
  /** Under their long names: `query` for `-q`. */
  options: Readonly<Record<string, string>>;
  files: string[];
  /** The heading between it and the tag before. */
  heading: string;
}

const SHORT_OPTIONS = wordTable(
  'f file  q query  g group_by  G group_order  s style  T template  c cited  C cited_in_order',
);

export const LIST_TAG = /\{%-?\s*bibliography\s(.*?)-?%\}/s;

/** The lists of publications in a page. A list with `--cited` holds the page's references, and does not count. */
export function listTags(text: string): ListTag[] {
  const parts = text.split(LIST_TAG);
  return parts.flatMap((typed, index) => {
    if (index % 2 === 0) return [];
    const given = [...typed.matchAll(/(?:^|\s)--?(\w+)(.*?)(?=\s--?[a-zA-Z]|$)/gs)].map(([, name = '', value = '']) => [
      SHORT_OPTIONS.get(name) ?? name,
      value.trim().replace(/^(["'])(.*)\1$/, '$2'),
    ]);
    if (given.some(([name]) => name?.startsWith('cited'))) return [];
    const [, inMarkdown, inHtml] =
      [...(parts[index - 1] ?? '').matchAll(/^#+ (.*)|<h\d[^>]*>(.*?)<\/h\d>/gm)].at(-1) ?? [];
    return {
      options: Object.fromEntries(given),
      files: given.flatMap(([name, value]) => (name === 'file' && value) || []),
      heading: plainText(inMarkdown ?? inHtml ?? ''),
    };
  });
}

/** The pages whose job is to list the publications, the main one first. */
export function listPages({ pages }: JekyllSite): OldPage[] {
  const listing = pages.filter(({ body }) => listTags(body).length);
  const named = pages.filter(({ address }) =>
    /^\/(?:publications?|papers|pubs|bibliography)(?:\/|\.html)?$/i.test(address),
  );
  return [...new Set([...named, ...listing])];
}
