import type { Diagnostic } from '../base/diagnostic.js';
import { plural } from '../base/plural.js';
import type { Question } from './question.js';

/** What one kind of guess has to tell. */
export interface Guess {
  /** Its phrases in the build's summary. */
  summary: readonly string[];
  /** A note on each decision, with how to overrule it. Made on request, since only `check` prints them. */
  notes(): Diagnostic[];
  /** What it left open, and what it assumed, for the owner to answer or undo. */
  questions?(): Question[];
}

/** "2 preprints merged", or nothing for none. */
export const counted = (count: number, one: string, many: string): string[] =>
  count ? [plural(count, one, many)] : [];

/** A text as it is typed in the config file. */
export const inConfig = (text: string): string => (/^\p{L}[\p{L}\d ./_-]*$/u.test(text) ? text : JSON.stringify(text));

/** The item with the highest score, compared place by place. The first wins a tie. */
export function best<T>(items: Iterable<T>, scoreOf: (item: T) => readonly (number | boolean)[]): T | undefined {
  const [first, ...others] = items;
  // Most choices have only one item, and a score can be costly.
  if (first === undefined || !others.length) return first;
  let [leader, topScore] = [first as T, scoreOf(first)];
  for (const item of others) {
    const score = scoreOf(item);
    const at = score.findIndex((value, place) => value !== topScore[place]);
    if (Number(score[at]) > Number(topScore[at])) [leader, topScore] = [item, score];
  }
  return leader;
}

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
