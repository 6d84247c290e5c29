import type { Diagnostic } from '../base/diagnostic.js';
import { plural } from '../base/plural.js';
import type { Question } from './question.js';

/** What one kind of guess reports to the user. */
export interface Guess {
  /** Phrases for the summary of a build, such as "2 preprints merged". */
  summary: readonly string[];
  /** One note for each decision, with how to undo it. This is a function because only `check` prints the notes. */
  notes(): Diagnostic[];
  /** The open questions, and the assumed answers that the owner can undo. */
  questions?(): Question[];
}

/** Returns a phrase such as "2 preprints merged", or an empty list if the count is 0. */
export const counted = (count: number, one: string, many: string): string[] =>
  count ? [plural(count, one, many)] : [];

/** Puts quotes around a text if YAML needs them. */
export const inConfig = (text: string): string => (/^\p{L}[\p{L}\d ./_-]*$/u.test(text) ? text : JSON.stringify(text));

/**
 * Returns the item with the highest score. A score is a list of criteria: the first criterion that differs decides, and
 * true beats false. On a tie, the earlier item wins.
 */
export function best<T>(items: Iterable<T>, scoreOf: (item: T) => readonly (number | boolean)[]): T | undefined {
  const [first, ...others] = items;
  // Most choices have only one item, and a score can be costly.
  if (!others.length) return first;
  let [leader, topScore] = [first, scoreOf(first as T)];
  for (const item of others) {
    const score = scoreOf(item);
    const at = score.findIndex((value, place) => value !== topScore[place]);
    if (Number(score[at]) > Number(topScore[at])) [leader, topScore] = [item, score];
  }
  return leader;
}

/** Returns the two lists with the shorter one first. */
export const byLength = <T>(a: readonly T[], b: readonly T[]): [readonly T[], readonly T[]] =>
  a.length <= b.length ? [a, b] : [b, a];

/** Whether each letter or word of `short` occurs in `long`, in the same order. */
export function occursInOrder(
  short: string | readonly string[],
  long: Iterable<string>,
  isSame = (wanted: string | undefined, item: string): boolean => wanted === item,
): boolean {
  let found = 0;
  for (const item of long) if (isSame(short[found], item)) found++;
  return found === short.length;
}
