import { flagName } from '../../../eleventy/shortcodes/scholar-flags.js';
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

/** A flag, and all up to the next one. */
const FLAG = /(?:^|\s)(--?\w[\w-]*)=?(.*?)(?=\s--?[a-zA-Z]|$)/gs;

export const LIST_TAG = /\{%-?\s*bibliography\s(.*?)-?%\}/s;

/** The lists of publications in a page. A list with `--cited` holds the page's references, and does not count. */
export function listTags(text: string): ListTag[] {
  const parts = text.split(LIST_TAG);
  return parts.flatMap((typed, index) => {
    if (index % 2 === 0) return [];
    const given = [...typed.matchAll(FLAG)].map(([, flag = '', value = '']) => [
      flagName(flag),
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
