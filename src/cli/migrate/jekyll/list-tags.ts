import { flagName } from '../../../eleventy/shortcodes/scholar-flags.js';
import type { JekyllSite, OldPage } from './jekyll-site.js';
import { plainText } from './plain-text.js';

/** One `{% bibliography %}` tag of jekyll-scholar. */
export interface ListTag {
  /** The tag's flags by their long names, such as `query` for `-q`. */
  options: Readonly<Record<string, string>>;
  files: string[];
  /** The last heading between the previous tag and this tag, or an empty string. */
  heading: string;
}

/** Matches a flag and its value, which is all the text up to the next flag. */
const FLAG = /(?:^|\s)(--?\w[\w-]*)=?(.*?)(?=\s--?[a-zA-Z]|$)/gs;

export const LIST_TAG = /\{%-?\s*bibliography\s(.*?)-?%\}/s;

/** Finds the publication lists in a page. A list with `--cited` is skipped, since it shows the page's references. */
export function listTags(text: string): ListTag[] {
  const parts = text.split(LIST_TAG);
  return parts.flatMap((typed, index) => {
    if (index % 2 === 0) return [];
    const flags = [...typed.matchAll(FLAG)].map(([, flag = '', value = '']) => [
      flagName(flag),
      value.trim().replace(/^(["'])(.*)\1$/, '$2'),
    ]);
    if (flags.some(([name]) => name?.startsWith('cited'))) return [];
    const [, inMarkdown, inHtml] =
      [...(parts[index - 1] ?? '').matchAll(/^#+ (.*)|<h\d[^>]*>(.*?)<\/h\d>/gm)].at(-1) ?? [];
    return {
      options: Object.fromEntries(flags),
      files: flags.flatMap(([name, value]) => (name === 'file' && value) || []),
      heading: plainText(inMarkdown ?? inHtml ?? ''),
    };
  });
}

/** The pages that list publications. Pages with an address such as `/publications/` come first. */
export function listPages({ pages }: JekyllSite): OldPage[] {
  const listing = pages.filter(({ body }) => listTags(body).length);
  const named = pages.filter(({ address }) =>
    /^\/(?:publications?|papers|pubs|bibliography)(?:\/|\.html)?$/i.test(address),
  );
  return [...new Set([...named, ...listing])];
}
