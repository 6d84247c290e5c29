import { error, quote, UsageError } from '../base/diagnostic.js';
import { isObject } from '../base/is-object.js';
import { languageTagOf } from '../words/language-tags.js';
import type { Locate, SchemaShape } from './option-paths.js';

// Any text that visitors read can be written for each language, as `title: {de: Teichlabor, en: Pond Lab}`. This file
// chooses the texts of one language before the options are validated, so that no other code has to handle this form.

type OptionPath = readonly (string | number)[];

interface LanguageChoice {
  /** The option `languages`. */
  languages: readonly string[];
  wanted: string;
  locate: Locate;
}

interface ChosenTexts {
  input: unknown;
  /** Maps each text that has no translation into the wanted language to the language that it is written in. */
  untranslated: Record<string, string>;
}

/** An empty text, as in `title: {de: Teichlabor, en: ""}`, is not a translation. */
const isBlank = (value: unknown): boolean =>
  typeof value === 'string' ? !value.trim() : value === undefined || value === null;

/**
 * Returns the options with each text in the wanted language. A text without that translation is taken from the first
 * language that has one.
 */
export function chooseTexts(input: unknown, root: SchemaShape, choice: LanguageChoice): ChosenTexts {
  const { languages, wanted } = choice;
  const untranslated = new Map<string, string>();

  const choose = (value: unknown, schema: SchemaShape | undefined, path: OptionPath, language: string): unknown => {
    const shape = schema?.wrapped ?? schema;
    if (!shape || value === null) return value;
    if (isObject(value) && isByLanguage(value, shape, languages)) {
      requireKnownLanguages(Object.keys(value), shape, path, choice);
      const found = [wanted, ...languages].find((tag) => !isBlank(value[tag])) ?? language;
      return choose(value[found], shape, [...path, found], found);
    }
    if (shape.translation && language !== wanted) {
      if (shape.translation === 'required' && !isObject(value)) return undefined;
      // In a mapping such as `menu`, the keys are the labels.
      for (const text of isObject(value) ? Object.keys(value) : [value].flat())
        untranslated.set(String(text), language);
    }
    if (Array.isArray(value)) return value.map((item, at) => choose(item, shape.item, [...path, at], language));
    if (!isObject(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [
        key,
        choose(item, shape.value ?? shape.entries?.[key], [...path, key], language),
      ]),
    );
  };

  return { input: choose(input, root, [], languages[0] ?? wanted), untranslated: Object.fromEntries(untranslated) };
}

/**
 * Whether the keys of a mapping are languages. `menu: {de: {Lehre: lehre/}}` is a menu for German, but `menu: {de:
 * https://example.de/}` is a menu with one item labelled "de".
 */
function isByLanguage(value: Record<string, unknown>, shape: SchemaShape, languages: readonly string[]): boolean {
  const keys = Object.keys(value);
  if (shape.value) return Boolean(shape.translation) && languages.some((tag) => isObject(value[tag]));
  return keys.some((key) => languages.includes(key) || (shape.translation && languageTagOf(key)));
}

/** Throws if this option cannot be translated, or if one of the keys is not among the site's languages. */
function requireKnownLanguages(
  keys: readonly string[],
  shape: SchemaShape,
  path: OptionPath,
  { languages, locate }: LanguageChoice,
): void {
  const name = path.join('.');
  const fail = (at: OptionPath, message: string, fix: string): never => {
    throw new UsageError(error('bad-option', locate(at), message, fix));
  };
  if (!shape.translation) {
    const fix =
      path[1] === 'works'
        ? `write each translation as a field of its own, such as title_${languages.at(-1)}`
        : 'give one value. Only texts that visitors read, such as a title or a heading, can be translated';
    fail(path, `${name} cannot be given for each language`, fix);
  }
  const unknown = keys.find((key) => !languages.includes(key));
  if (unknown === undefined) return;
  if (!languages.length)
    fail(
      path,
      `${name} is given for each language, but the site has only one`,
      `add "languages: [${keys.join(', ')}]"`,
    );
  const meant = languages.find((tag) => tag.split('-')[0] === languageTagOf(unknown).split('-')[0]);
  // Inside braces, YAML ends a text at a comma and reads the rest as the next key.
  const advice = languageTagOf(unknown) ? 'add it to "languages"' : 'if a text has a comma, put that text in quotes';
  fail(
    [...path, unknown],
    `${name} has a text for ${quote(unknown)}, but the site's languages are ${languages.join(', ')}`,
    meant ? `did you mean ${meant}?` : advice,
  );
}
