import { asWords } from '../options/parse.js';
import type { Options } from '../options/schema.js';
import { withAliases } from './fields.js';
import type { CorrectionContext, ReadOptions } from './library.js';
import { translatedNames } from './translation.js';

/** The user's options as `readLibrary` takes them. */
export function readOptionsOf(options: Options, context: CorrectionContext = {}): ReadOptions {
  const { macros, hideField, privateFields, corrections, sameWork = [], differentWorks = [], lists = [] } = options;
  const otherNames = [...sameWork, ...differentWorks, ...[options, ...lists].map(({ keys }) => asWords(keys))].flat();
  // Where `note` is private, `note_en` is private too.
  const translated = [...withAliases(asWords(privateFields))].flatMap((field) =>
    asWords(options.languages).flatMap((tag) => translatedNames(field, tag)),
  );
  return {
    macros,
    hideField,
    privateFields: [...asWords(privateFields), ...translated],
    corrections,
    otherNames,
    ...context,
  };
}
