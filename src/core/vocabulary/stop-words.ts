import { table, wordSet } from '../base/collections.js';

/** The English words that stay in lower case inside a title. */
export const MINOR_WORDS = wordSet('a an and as at but by for from in into its nor of on onto or the to via with');

/** The articles, conjunctions and prepositions that abbreviated titles leave out, in lower case and without accents. */
export const STOP_WORDS_BY_LANGUAGE = table({
  en: new Set([...MINOR_WORDS, 'their']),
  de: wordSet('das der des die fur im in und von zur'),
  es: wordSet('a de del el en la las los para y'),
  fr: wordSet('a dans de des du en et la le les pour sur'),
  it: wordSet('a da del della di e in la le nel'),
  nl: wordSet('de en het in voor'),
  pt: wordSet('a da das de do dos e em para'),
  sv: wordSet('av och'),
});

export const STOP_WORDS: ReadonlySet<string> = new Set(
  [...STOP_WORDS_BY_LANGUAGE.values()].flatMap((words) => [...words]),
);

/** The word "and" in several languages. */
export const CONJUNCTIONS = wordSet('and und et y e');
