import * as v from 'valibot';
import { wordTable } from '../base/collections.js';
import { error, UsageError } from '../base/diagnostic.js';
import { isObject } from '../base/is-object.js';
import { intendedWord } from '../base/misspelling.js';
import { LIST_OPTIONS } from './list-options.js';
import type { Locate, SchemaShape } from './option-paths.js';
import { type ListOptions, listOptionsSchema, type Options, optionsSchema } from './schema.js';
import { languageTag } from './site-options.js';
import { chooseTexts } from './translations.js';

export type { Locate, SchemaShape };

/** Whether the option was made with `switches`, and so takes a boolean or a mapping of booleans. */
export const isSwitches = (schema: SchemaShape | undefined): boolean =>
  schema?.type === 'union' && (schema.options?.[0] as SchemaShape | undefined)?.type === 'boolean';

/** The options inside an option, such as `accent` and `font` inside `theme`. */
export const partsOf = (schema: SchemaShape | undefined): SchemaShape['entries'] =>
  (isSwitches(schema) ? (schema?.options?.[1] as SchemaShape) : schema)?.entries;

/** Only validates the flags. `parseOptions` chooses the language later, when the flags are merged with the config. */
export const parseFlags = (input: unknown): Options => parse(optionsSchema, input);

const languagesSchema = v.object({ language: v.optional(languageTag), languages: v.array(languageTag) });

/**
 * Validates the options, and returns them with every text in one language: the one in `language`, or else the first of
 * `languages`. Throws a `UsageError` for the first mistake.
 */
export function parseOptions(typedOptions: unknown, locate: Locate = () => ({})): Options {
  const typed = isObject(typedOptions) ? typedOptions : {};
  // `String` also turns a list into words with commas between them.
  const named = asWords(String(typed.language ?? ''));
  if (named.length > 1) {
    const fix = `for a site in several languages, write "languages: [${named.join(', ')}]"`;
    throw new UsageError(error('bad-option', locate(['language']), 'language must be one language', fix));
  }
  const tags = { language: typed.language, languages: asWords(String(typed.languages ?? '')) };
  const { language, languages } = parse(languagesSchema, tags, locate);
  const optionsIn = (wanted = ''): Options => {
    const { input, untranslated } = chooseTexts(typedOptions, optionsSchema, { languages, wanted, locate });
    const options = parse(optionsSchema, input, locate);
    return languages.length
      ? { ...options, language: wanted, languages: [...new Set(languages)], untranslated }
      : options;
  };
  const options = optionsIn(language ?? languages[0]);
  const others = asList(options.languages).filter((tag) => tag !== options.language);
  return others.length
    ? { ...options, translations: others.map((tag) => changesFrom(options, optionsIn(tag))) }
    : options;
}

/**
 * The options of `other` that differ from `base`. Equal options are left out, so that a later change to one of them,
 * such as `url`, applies to all languages.
 */
function changesFrom(base: Options, other: Options): Options {
  const names = Object.keys({ ...base, ...other }) as (keyof Options)[];
  const changed = names.filter((name) => JSON.stringify(base[name]) !== JSON.stringify(other[name]));
  return Object.fromEntries(changed.map((name) => [name, other[name]]));
}

export const parseListOptions = (input: unknown, locate?: Locate): ListOptions =>
  parse(listOptionsSchema, input, locate);

function parse<S extends v.GenericSchema>(schema: S, input: unknown, locate: Locate = () => ({})): v.InferOutput<S> {
  if (Array.isArray(input))
    throw new UsageError(error('bad-option', locate([]), 'the options must be names and values, not a list'));
  const result = v.safeParse(schema, withoutEmptyValues(input ?? {}), { abortEarly: true });
  if (result.success) return result.output;
  const [outer] = result.issues;
  // A union reports one issue for each of its choices. An issue with a path is about a nested value, and is the most
  // specific.
  const inner = outer.issues?.find((choice) => choice.path);
  const issue = inner ?? outer;
  const path = [...(outer.path ?? []), ...(inner?.path ?? [])].map(({ key }) => key as string | number);
  const name = path.join('.') || 'the options';
  if (issue.expected === 'never') {
    throw new UsageError(
      error('unknown-option', locate(path), `${name} is not an option`, fixForUnknown(schema, path)),
    );
  }
  const problem = issue.input === undefined ? 'is missing' : `must be ${expectation(issue)}, not ${issue.received}`;
  // YAML reads `intro: [soon]`, `- Head: Pond Lab` and `title: 2024` as something other than text.
  const fix = /^text/.test(expectation(issue)) && issue.input !== undefined ? 'put the value in quotes' : undefined;
  throw new UsageError(error('bad-option', locate(path), `${name} ${problem}`, fix));
}

/**
 * Removes the options without a value. YAML reads `title:` as null, which means "not set". Null stays inside
 * `corrections`, where it removes a field or a keyword.
 */
function withoutEmptyValues(input: unknown, path = ''): unknown {
  if (Array.isArray(input)) return input.map((item) => withoutEmptyValues(item, path));
  if (!isObject(input)) return input;
  const keepsNull = path.startsWith('.corrections.');
  const entries = Object.entries(input).filter(([, value]) => value !== undefined && (value !== null || keepsNull));
  // valibot drops these two keys from a mapping, but a keyword can have such a name. Capitals get the key past valibot,
  // and corrections ignore letter case.
  const kept = (key: string): string =>
    keepsNull && /^(?:prototype|constructor)$/.test(key) ? key.toUpperCase() : key;
  return Object.fromEntries(entries.map(([key, value]) => [kept(key), withoutEmptyValues(value, `${path}.${key}`)]));
}

/** For each type of valibot issue, the words that complete "NAME must be …". */
const EXPECTATIONS: Readonly<Record<string, string>> = {
  string: 'text',
  boolean: 'true or false',
  number: 'a number',
  integer: 'a whole number',
  union: 'text or a list of texts',
  array: 'a list',
  record: 'names and values',
  strict_object: 'names and values',
};

function expectation({ type, message, expected }: v.BaseIssue<unknown>): string {
  if (type === 'regex') return message;
  if (expected?.startsWith('(boolean')) return 'true, false, or names and values';
  return EXPECTATIONS[type] ?? expected ?? 'something else';
}

/** Pairs of the name that other tools use for an option, and bibsite's name. */
const SYNONYMS = wordTable(`color accent  colour accent  bio intro  about intro  biography intro  image photo
  picture photo  avatar photo  author me  owner me  lang language  baseurl url  output out  bib sources
  bibliography sources  people members  team members  institution affiliation  social links  email links  website links`);

/**
 * The suggested fix for an unknown option. It looks for a typo, a synonym, and the same name at another level of the
 * config.
 */
function fixForUnknown(schema: SchemaShape, path: readonly (string | number)[]): string {
  const typed = String(path.at(-1)).toLowerCase().replace(/[-_ ]/g, '');
  const parent = path.slice(0, -1);
  const meantAmong = (names: string[], allowsTypo: boolean): string | undefined => {
    const known = new Map(names.map((name) => [name.toLowerCase(), name]));
    const choices = [typed, SYNONYMS.get(typed), allowsTypo && intendedWord(typed, new Set(known.keys()))];
    return choices.map((choice) => known.get(choice || '')).find(Boolean);
  };
  const here = namesAt(schema, parent);
  const meant = meantAmong(here, true);
  if (meant) return `did you mean ${meant}?`;
  const atTop = meantAmong(namesAt(schema, []), false);
  if (atTop) return `${atTop} belongs at the top level, with no spaces before it`;
  for (const group of namesAt(schema, [])) {
    const inside = meantAmong(namesAt(schema, [group]), false);
    if (inside) return `did you mean ${group}.${inside}? Write "${inside}:" indented under a line "${group}:"`;
  }
  return parent.length && here.length < 12
    ? `the names here are ${here.join(', ')}`
    : 'docs/options.md lists the options';
}

function namesAt(root: SchemaShape, path: readonly (string | number)[]): string[] {
  let schema: SchemaShape | undefined = root;
  for (const key of path) {
    const next: SchemaShape | undefined = typeof key === 'number' ? schema?.item : partsOf(schema)?.[key];
    schema = next?.wrapped ?? next;
  }
  return Object.keys(partsOf(schema) ?? {});
}

export const asList = (value: string | readonly string[] | undefined): readonly string[] =>
  typeof value === 'string' ? [value] : (value ?? []);

/** Like `asList`, but also splits at commas: `year,type` gives `['year', 'type']`. */
export const asWords = (value: string | readonly string[] | undefined): string[] =>
  asList(value)
    .join()
    .split(',')
    .map((word) => word.trim())
    .filter(Boolean);

/**
 * At the top level, these options choose the entries of the whole site or describe its main list. Other lists do not
 * inherit them.
 */
const NOT_INHERITED = new Set(['sources', 'query', 'keys', 'citedIn', 'limit', 'offset', 'heading', 'idPrefix']);

/** The list options that every list inherits from the top level of the config. */
export const inheritedListOptions = (options: Options): ListOptions =>
  Object.fromEntries(Object.entries(options).filter(([name]) => name in LIST_OPTIONS && !NOT_INHERITED.has(name)));
