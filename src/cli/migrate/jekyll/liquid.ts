import { table } from '../../../core/base/collections.js';
import { quote } from '../../../core/base/diagnostic.js';
import type { JekyllSite, LeaveBehind, OldPage } from './jekyll-site.js';
import { textOf, valueAt } from './loose-yaml.js';

/** `{% if a %}…{% endif %}` */
const BLOCK = /\{%-?\s*(raw|if|unless|for|case|capture)\b[\s\S]*?\{%-?\s*end\1\s*-?%\}/;
/** `{% include map.html %}` */
const TAG = /\{%-?\s*(\w*)([\s\S]*?)-?%\}/;
/** `{{ site.title }}` */
const OUTPUT = /\{\{-?([\s\S]*?)-?\}\}/;
const TOKEN = new RegExp(`${BLOCK.source}|${TAG.source}|${OUTPUT.source}`, 'g');

const fromRoot = (path: string): string => path.replace(/^(?!\/|\w+:)/, '/');

/** The Liquid filters that sites use on paths. They add no `baseurl` here, since the new site's links are relative. */
const FILTERS = table<(value: string, argument: string) => string>({
  relative_url: fromRoot,
  absolute_url: fromRoot,
  prepend: (value, argument) => argument + value,
  append: (value, argument) => value + argument,
  bust_file_cache: (value) => value,
  encode_email: (value) => value,
});

interface LiquidContext {
  site: JekyllSite;
  page?: OldPage;
  /** Whether bibsite will run the text as a template. If so, `cite` and `reference` tags and `raw` blocks are kept. */
  canCite?: boolean;
  /** Called for each piece of Liquid that is removed. */
  leaveBehind?: LeaveBehind;
}

/**
 * Replaces Liquid that stands for a path, a setting or a picture with its value: `{{ 'cv.pdf' | relative_url }}` gives
 * `/cv.pdf`. No template is run. All other Liquid is removed and reported.
 */
export function resolveLiquid(text: string, { site, page, canCite, leaveBehind }: LiquidContext): string {
  const term = (typed: string): string | undefined => {
    const literal = /^(["'])(.*)\1$/s.exec(typed.trim())?.[2];
    if (literal !== undefined || /^site\.(?:base)?url$/.test(typed.trim())) return literal ?? '';
    return textOf(valueAt({ site: site.config, page: page?.data }, typed.trim())) || undefined;
  };
  const output = (expression: string): string | undefined => {
    const [first = '', ...filters] = expression.split('|');
    return filters.reduce((value, filter) => {
      const [, name = '', typed = '""'] = /^\s*(\w+)\s*(?::(.*))?$/s.exec(filter) ?? [];
      const argument = term(typed);
      return value === undefined || argument === undefined ? undefined : FILTERS.get(name)?.(value, argument);
    }, term(first));
  };
  const tag = (name: string, rest: string): string | undefined => {
    const attribute = (key: string): string | undefined =>
      term(new RegExp(`\\b${key}=("[^"]*"|'[^']*')`).exec(rest)?.[1] ?? '');
    if (name === 'link') return site.pages.find(({ route }) => route === site.find(rest))?.address ?? `/${rest}`;
    const picture = name === 'include' && /^figure\./.test(rest) && attribute('path');
    const alt = (attribute('alt') ?? attribute('title') ?? '').replaceAll('"', '&quot;');
    return picture ? `<img src="${fromRoot(picture)}" alt="${alt}">` : undefined;
  };
  return text.replace(TOKEN, (whole: string, block?: string, name?: string, rest?: string, expression?: string) => {
    if (canCite && (block === 'raw' || name === 'cite' || name === 'reference')) return whole;
    if (block === 'raw') return whole.replace(/^\{%.*?%\}|\{%[^%]*%\}$/g, '');
    const result = expression ? output(expression) : name && tag(name, rest?.trim() ?? '');
    if (result === undefined && !name?.startsWith('end')) leaveBehind?.(`${page?.route}: ${quote(whole)}`);
    return result ?? '';
  });
}
