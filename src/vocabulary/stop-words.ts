import { wordSet } from '../base/collections.js';

/** The English words that stay in lower case inside a title. */
export const MINOR_WORDS = wordSet('a an and as at but by for from in into its nor of on onto or the to via with');

/** The articles, conjunctions and prepositions that abbreviations leave out, folded. */
export const STOP_WORDS: ReadonlySet<string> = new Set([
  ...MINOR_WORDS,
  ...wordSet('their da das de del della der des di die do dos du e em en et fur la las le les los och und voor y zur'),
]);
