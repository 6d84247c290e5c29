import { asWords } from '../options/parse.js';
import type { Options } from '../options/schema.js';
import { withAliases } from './fields.js';
import type { CorrectionContext, ReadOptions } from './library.js';
import { translatedNames } from './translation.js';

/** The user's options as `readLibrary` takes them. */
export function readOptionsOf(options: Options, context: CorrectionContext = {}): ReadOptions {
  const { macros, hideField, corrections, sameWork = [], differentWorks = [], lists = [] } = options;
  const otherNames = [...sameWork, ...differentWorks, ...[options, ...lists].map(({ keys }) => asWords(keys))].flat();
  return { macros, hideField, privateFields: privateFieldsOf(options), corrections, otherNames, ...context };
}

/**
 * The option `privateFields`, with the translations of those fields into the site's languages. A language may have a code
 * of three letters, and `note_fil` is not recognised as a translation by its name alone.
 */
export function privateFieldsOf({ privateFields, languages }: Options): string[] {
  const translated = [...withAliases(asWords(privateFields))].flatMap((field) =>
    asWords(languages).flatMap((tag) => translatedNames(field, tag)),
  );
  return [...asWords(privateFields), ...translated];
}
