import * as v from 'valibot';
import { CORRECTION_OPTIONS } from './correction-options.js';
import { type display, LIST_OPTIONS, type section } from './list-options.js';
import { PLUGIN_OPTIONS } from './plugin-options.js';
import { SITE_OPTIONS } from './site-options.js';
import { SOURCE_OPTIONS } from './source-options.js';
import { TIDY_OPTIONS } from './tidy-options.js';

// The types, the validation, the flags, --help, the JSON Schema and docs/options.md all come from these tables.

export const listOptionsSchema = v.strictObject(LIST_OPTIONS);
export const optionsSchema = v.strictObject({
  ...LIST_OPTIONS,
  ...SITE_OPTIONS,
  ...SOURCE_OPTIONS,
  ...CORRECTION_OPTIONS,
  ...TIDY_OPTIONS,
  ...PLUGIN_OPTIONS,
});

export type ListOptions = v.InferOutput<typeof listOptionsSchema>;
/** The options that a program can pass to the library or the plugin. */
export type PublicOptions = v.InferOutput<typeof optionsSchema>;
/** The options after parsing, with every text in one language. */
export type Options = PublicOptions & {
  /** Set on a site with `languages`. Maps each text that has no translation to the language that it is written in. */
  untranslated?: Readonly<Record<string, string>>;
  /**
   * Set on a site with `languages`. Has one item for each other language, with the options that differ in that
   * language.
   */
  translations?: readonly Options[];
};
export type Section = v.InferOutput<typeof section>;
export type Display = v.InferOutput<typeof display>;
export type Member = NonNullable<Options['members']>[number];

type Entries = typeof optionsSchema.entries;
type WithDefault = {
  [Name in keyof Entries]: Entries[Name] extends { byDefault: unknown } ? Name : never;
}[keyof Entries];

export const defaultOf = <Name extends WithDefault>(name: Name) =>
  optionsSchema.entries[name].byDefault as NonNullable<Options[Name]>;

/** The value of an option, or its default from the schema if it is not set. */
export const optionOf = <Name extends WithDefault>(
  options: Pick<Options, NoInfer<Name>>,
  name: Name,
): NonNullable<Options[Name]> => options[name] ?? defaultOf(name);

/** The name of the field that hides an entry. It is in lower case, like all field names. */
export const hideFieldOf = (options: Pick<Options, 'hideField'>): string =>
  optionOf(options, 'hideField').toLowerCase();

/** The folder that is read if the user names no sources. */
export const SOURCE_FOLDER = String(defaultOf('sources'));
