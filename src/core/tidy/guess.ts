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
  let leader: { item: T; score: readonly (number | boolean)[] } | undefined;
  const all = [...items];
  if (all.length < 2) return all[0];
  for (const item of all) {
    const score = scoreOf(item);
    const at = score.findIndex((value, place) => value !== leader?.score[place]);
    if (!leader || Number(score[at]) > Number(leader.score[at])) leader = { item, score };
  }
  return leader?.item;
}
