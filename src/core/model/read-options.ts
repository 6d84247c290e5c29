import { asWords } from '../options/parse.js';
import type { Options } from '../options/schema.js';
import type { CorrectionContext, ReadOptions } from './library.js';

/** The user's options as `readLibrary` takes them. */
export function readOptionsOf(options: Options, context: CorrectionContext = {}): ReadOptions {
  const { macros, hideField, corrections, sameWork = [], differentWorks = [], lists = [] } = options;
  const otherNames = [...sameWork, ...differentWorks, ...[options, ...lists].map(({ keys }) => asWords(keys))].flat();
  return { macros, hideField, privateFields: asWords(options.privateFields), corrections, otherNames, ...context };
}
