import { posix } from 'node:path';
import { table, wordSet, wordTable } from '../../core/base/collections.js';
import type { Options, Section } from '../../core/options/schema.js';
import { defaultOf } from '../../core/options/schema.js';
import { cslNameWhere } from '../../core/vocabulary/csl-styles.js';
import { isDescending } from '../../eleventy/shortcodes/scholar-flags.js';
import type { JekyllSite } from './jekyll/jekyll-site.js';
import { type ListTag, listTags } from './jekyll/list-tags.js';
import { firstText, type Mapping, mappingOf, textOf, textsOf } from './jekyll/loose-yaml.js';
import { plainText } from './jekyll/plain-text.js';
import type { MovedFiles } from './moved-files.js';
import { unlessSampleText } from './sample-text.js';

/** Country codes that people type in place of a language code. */
const LANGUAGES = wordTable('cn zh  jp ja  kr ko');
/**
 * Maps jekyll-scholar's keys for sorting and grouping to bibsite's. Month and day map to `''`, since `date` covers
 * them.
 */
const FIELDS = table({ year: 'date', month: '', month_numeric: '', day: '', name: 'author' });

/**
 * The `scholar:` settings that are not listed as left behind, because they are translated or affect only the markup.
 */
const HANDLED_SETTINGS =
  wordSet(`style locale sort_by order group_by group_order query source bibliography repository first_name
  last_name type_order type_names type_aliases replace_strings join_strings remove_duplicates use_raw_bibtex_entry
  reference_tagname missing_reference cite_class separate_links relative`);
const HANDLED_PREFIX = /^(?:details|bibliography|bibtex|raw_bibtex)_/;

export function siteSettings({ config, scholar, url }: JekyllSite): Options {
  const typed = firstText(config, 'lang default_lang locale') || textOf(scholar.locale);
  const [, main = 'en', region] = /^([a-z]{2,3})(?![a-z])(?:[-_]([a-z]{2})\b)?/.exec(typed.toLowerCase()) ?? [];
  const language = (LANGUAGES.get(main) ?? main) + (region ? `-${region.toUpperCase()}` : '');
  return {
    description: unlessSampleText(plainText(textOf(config.description))).replace(/ ?Based on \*folio design\.$/, ''),
    url: unlessSampleText(url),
    language: language === defaultOf('language') ? undefined : language,
    maxAuthors: /^\d+$/.test(textOf(config.max_author_limit)) ? Number(config.max_author_limit) : undefined,
  };
}

/**
 * Translates the `scholar:` settings to list options. `tags` are the lists on the publications page. If there is only
 * one, its flags override those settings.
 */
export function listSettings(site: JekyllSite, tags: readonly ListTag[], movedFiles: MovedFiles): Options {
  const unknown = Object.keys(site.scholar).filter((name) => !HANDLED_SETTINGS.has(name) && !HANDLED_PREFIX.test(name));
  if (unknown.length) site.leaveBehind(`the scholar settings ${unknown.join(', ')}`);
  const scholar: Mapping = { ...site.scholar, ...(tags.length === 1 && tags[0]?.options) };
  // Many pages loop over the years with a query such as `@*[year={{y}}]`. They get the default grouping and order.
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

/** al-folio writes queries such as `@*[year=2020]*`. jekyll-scholar ignores the last star, so it is removed. */
const withoutStar = (query: string): string => query.replace(/\]\*$/, ']');

/** Builds a query for the entries that any list of the old site showed, so that the other entries stay unpublished. */
function queryOf(site: JekyllSite): string | undefined {
  const typed = site.pages.flatMap((page) => listTags(site.withTemplates(page))).map(({ options }) => options.query);
  const queries = (typed.length ? typed : [undefined]).map((query = textOf(site.scholar.query)) =>
    withoutStar(query).replace(/\[(.*?)\]/g, withoutVariables),
  );
  const showsAll = queries.some((query) => /^(?:@\*)?$|\{\{/.test(query));
  return showsAll ? undefined : [...new Set(queries)].join(', ');
}

/**
 * Removes conditions on a loop variable, assuming that the loop covers all values: `[note=x && year={{y}}]` gives
 * `[note=x]`.
 */
function withoutVariables(whole: string, conditions: string): string {
  if (!conditions.includes('{{')) return whole;
  const fixed = conditions.includes('||') ? [] : conditions.split(/&&|,/).filter((test) => !test.includes('{{'));
  return fixed.length ? `[${fixed.join('&&').trim()}]` : '';
}

function styleOf(scholar: Mapping, site: JekyllSite, movedFiles: MovedFiles): string | undefined {
  const typed = textOf(scholar.style);
  const template = textOf(scholar.bibliography_template);
  // The style matters only if the layout prints `{{reference}}`. al-folio's layout, `bib`, formats entries by itself.
  const layout = site.layout(template) ?? (template === 'bib' || /\{[{%]/.test(template) ? template : '{{reference}}');
  if (!typed || !/\{\{-?\s*reference\b/.test(layout) || layout.includes('author_array')) return undefined;
  const file = site.find(typed) ?? site.find(`${typed}.csl`);
  if (file) return movedFiles.copy(file, `${posix.parse(file).name}.csl`);
  // A variant of a built-in style gets that style: `apa-6th-edition` gives `apa`.
  const name = `${posix.basename(typed).toLowerCase().replace('.', '-')}-`;
  const style = cslNameWhere((id) => name.startsWith(`${id}-`));
  if (!style)
    site.leaveBehind(`the style ${typed}: save its .csl file beside the config, and set "style" to the file name`);
  return style;
}

function sortOf(scholar: Mapping): string[] | undefined {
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

/** Converts a page with several lists to sections, if each list has a fixed heading and query. */
function sectionsOf(tags: readonly ListTag[]): Section[] | undefined {
  const sections = tags.map(({ heading, options }) => ({
    heading,
    query: options.query && withoutStar(options.query),
  }));
  const isPlain = sections.every(({ heading, query }) => heading && query && !`${heading}${query}`.includes('{{'));
  return sections.length > 1 && isPlain ? sections : undefined;
}

/** Converts jekyll-scholar's settings for grouping by type to sections. */
function typeSections({ type_order, type_names, type_aliases }: Mapping): Section[] | undefined {
  const names = mappingOf(type_names);
  const aliases = Object.entries({ phdthesis: 'thesis', mastersthesis: 'thesis', ...mappingOf(type_aliases) });
  const types = [...new Set([...textsOf(type_order), ...Object.keys(names)])];
  if (!types.length) return undefined;
  return types.map((type) => ({
    heading: textOf(names[type]) || undefined,
    types: [type, ...aliases.flatMap(([alias, target]) => (target === type && !types.includes(alias) ? alias : []))],
  }));
}
