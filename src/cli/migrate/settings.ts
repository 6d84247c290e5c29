import { posix } from 'node:path';
import { table, wordSet, wordTable } from '../../core/base/collections.js';
import type { Options, Section } from '../../core/options/schema.js';
import { defaultOf } from '../../core/options/schema.js';
import { cslNameWhere } from '../../core/vocabulary/csl-styles.js';
import { isDescending } from '../../eleventy/shortcodes/scholar-flags.js';
import type { JekyllSite } from './jekyll/jekyll-site.js';
import { type ListTag, listTags } from './jekyll/list-tags.js';
import { type Data, dataOf, firstText, textOf, textsOf } from './jekyll/loose-yaml.js';
import { plainText } from './jekyll/plain-text.js';
import type { MovedFiles } from './moved-files.js';
import { unlessPlaceholder } from './placeholders.js';

/** Country codes that people type in place of a language code. */
const LANGUAGES = wordTable('cn zh  jp ja  kr ko');
/** jekyll-scholar's keys for sorting and grouping, and ours. Those that our `date` covers are empty. */
const FIELDS = table({ year: 'date', month: '', month_numeric: '', day: '', name: 'author' });

/** The `scholar:` settings that are not listed as left behind: we read them, or they only concern markup. */
const SETTLED = wordSet(`style locale sort_by order group_by group_order query source bibliography repository first_name
  last_name type_order type_names type_aliases replace_strings join_strings remove_duplicates use_raw_bibtex_entry
  reference_tagname missing_reference cite_class separate_links relative`);
const SETTLED_GROUP = /^(?:details|bibliography|bibtex|raw_bibtex)_/;

export function siteSettings({ config, scholar, url }: JekyllSite): Options {
  const typed = firstText(config, 'lang default_lang locale') || textOf(scholar.locale);
  const [, main = 'en', region] = /^([a-z]{2,3})(?![a-z])(?:[-_]([a-z]{2})\b)?/.exec(typed.toLowerCase()) ?? [];
  const language = (LANGUAGES.get(main) ?? main) + (region ? `-${region.toUpperCase()}` : '');
  return {
    description: unlessPlaceholder(plainText(textOf(config.description))).replace(/ ?Based on \*folio design\.$/, ''),
    url: unlessPlaceholder(url),
    language: language === defaultOf('language') ? undefined : language,
    maxAuthors: /^\d+$/.test(textOf(config.max_author_limit)) ? Number(config.max_author_limit) : undefined,
  };
}

/** How the list looks: the `scholar:` settings, and the tags of the publications page, which outrank them. */
export function listSettings(site: JekyllSite, tags: readonly ListTag[], movedFiles: MovedFiles): Options {
  const unknown = Object.keys(site.scholar).filter((name) => !SETTLED.has(name) && !SETTLED_GROUP.test(name));
  if (unknown.length) site.leave(`the scholar settings ${unknown.join(', ')}`);
  const scholar: Data = { ...site.scholar, ...(tags.length === 1 && tags[0]?.options) };
  // Many pages loop over the years, newest first, whatever the settings say.
  const isByYear = tags.some(({ options }) => /year\s*=\s*\{\{/.test(options.query ?? ''));
  const groups = isByYear ? [] : textsOf(scholar.group_by).flatMap((name) => (FIELDS.get(name) === '' ? [] : name));
  const sections = sectionsOf(tags) ?? (groups.includes('type') ? typeSections(scholar) : undefined);
  const groupBy = sections && !groups.includes('type') ? ['type'] : groups.slice(0, 2);
  return {
    style: styleOf(scholar, site, movedFiles),
    query: queryOf(site),
    groupBy: groupBy.join() === defaultOf('groupBy') ? undefined : groupBy,
    sections,
    sort: isByYear ? undefined : sortOf(scholar),
  };
}

/** al-folio writes `@*[year=2020]*`, and jekyll-scholar ignores the last star. */
const withoutStar = (query: string): string => query.replace(/\]\*$/, ']');

/** Picks the entries that any list of the old site showed, so that those which none showed stay unpublished. */
function queryOf(site: JekyllSite): string | undefined {
  const typed = site.pages.flatMap((page) => listTags(site.withTemplates(page))).map(({ options }) => options.query);
  const queries = (typed.length ? typed : [undefined]).map((query = textOf(site.scholar.query)) =>
    withoutStar(query).replace(/\[(.*?)\]/g, withoutVariables),
  );
  const showsAll = queries.some((query) => /^(?:@\*)?$|\{\{/.test(query));
  return showsAll ? undefined : [...new Set(queries)].join(', ');
}

/** A loop is taken to cover every value, so `[note=x && year={{y}}]` becomes `[note=x]`. */
function withoutVariables(whole: string, conditions: string): string {
  if (!conditions.includes('{{')) return whole;
  const fixed = conditions.includes('||') ? [] : conditions.split(/&&|,/).filter((test) => !test.includes('{{'));
  return fixed.length ? `[${fixed.join('&&').trim()}]` : '';
}

function styleOf(scholar: Data, site: JekyllSite, movedFiles: MovedFiles): string | undefined {
  const typed = textOf(scholar.style);
  const template = textOf(scholar.bibliography_template);
  // al-folio's layout, `bib`, writes an entry by itself and ignores the style.
  const layout = site.layout(template) ?? (template === 'bib' || /\{[{%]/.test(template) ? template : '{{reference}}');
  if (!typed || !/\{\{-?\s*reference\b/.test(layout) || layout.includes('author_array')) return undefined;
  const file = site.find(typed) ?? site.find(`${typed}.csl`);
  if (file) return movedFiles.copy(file, `${posix.parse(file).name}.csl`);
  // A variant, such as apa-6th-edition, gets our nearest style.
  const name = `${posix.basename(typed).toLowerCase().replace('.', '-')}-`;
  const style = cslNameWhere((id) => name.startsWith(`${id}-`));
  if (!style) site.leave(`the style ${typed}: save its .csl file beside the config, and name that in "style"`);
  return style;
}

function sortOf(scholar: Data): string[] | undefined {
  const orders = textsOf(scholar.order);
  const keys = textsOf(scholar.sort_by).flatMap((name, index) => {
    const key = FIELDS.get(name) ?? name;
    return key && key !== 'none' ? `${isDescending(orders, index) ? '-' : ''}${key}` : [];
  });
  // bibsite orders the years in the direction of the first sort key, so `group_order` has to become that key.
  const groupOrders = textsOf(scholar.group_by)[0] === 'year' ? textsOf(scholar.group_order) : [];
  if (groupOrders.length) {
    const sign = isDescending(groupOrders, 0) ? '-' : '';
    const rest = keys.filter((key) => !/^-?date$/.test(key));
    keys.splice(0, keys.length, rest.length ? `${sign}year` : `${sign}date`, ...rest);
  }
  return keys.join() === defaultOf('sort') ? undefined : keys;
}

/** A page with several lists, each with a heading and a query. */
function sectionsOf(tags: readonly ListTag[]): Section[] | undefined {
  const sections = tags.map(({ heading, options }) => ({
    heading,
    query: options.query && withoutStar(options.query),
  }));
  const isPlain = sections.every(({ heading, query }) => heading && query && !`${heading}${query}`.includes('{{'));
  return sections.length > 1 && isPlain ? sections : undefined;
}

function typeSections({ type_order, type_names, type_aliases }: Data): Section[] | undefined {
  const names = dataOf(type_names);
  const aliases = Object.entries({ phdthesis: 'thesis', mastersthesis: 'thesis', ...dataOf(type_aliases) });
  const types = [...new Set([...textsOf(type_order), ...Object.keys(names)])];
  if (!types.length) return undefined;
  return types.map((type) => ({
    heading: textOf(names[type]) || undefined,
    types: [type, ...aliases.flatMap(([alias, target]) => (target === type && !types.includes(alias) ? alias : []))],
  }));
}
