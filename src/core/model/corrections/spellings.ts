import { type Diagnostic, quote, warning } from '../../base/diagnostic.js';
import { memoize } from '../../base/lazy.js';
import { nearest } from '../../base/nearest.js';
import type { Locate } from '../../options/parse.js';
import { serverNamedIn } from '../../vocabulary/preprint-servers.js';
import { COMMA_ADVICE } from './work-correction.js';

/** The suggested fix for a text in the config that matches nothing. */
export function adviceOnUnmatched(typed: string, known: Iterable<string>): string {
  const texts = [...known];
  if (texts.some((text) => text.split(/, */).includes(typed) && text !== typed)) return COMMA_ADVICE;
  const near = nearest(typed, texts);
  return near ? `the closest match is ${quote(near)}; correct this line or delete it` : 'delete this line';
}

/** One of the mappings `corrections.names`, `venues` and `keywords`. It records which of its lines were used. */
export class Spellings {
  private readonly replacements: ReadonlyMap<string, string | null>;
  private readonly byId: ReadonlyMap<string, string>;
  private readonly used = new Set<string>();
  private readonly seen = new Set<string>();

  /** `idOf` must return the same id for texts that count as the same spelling. */
  constructor(
    private readonly option: 'names' | 'venues' | 'keywords',
    private readonly typed: Readonly<Record<string, string | null>> = {},
    private readonly idOf: (text: string) => string,
  ) {
    this.replacements = new Map(Object.entries(typed).filter(([, to]) => to || option === 'keywords'));
    this.byId = new Map([...this.replacements.keys()].map((from) => [idOf(from), from]));
  }

  get isEmpty(): boolean {
    return !this.replacements.size;
  }

  /**
   * The corrected text. It is empty if the text is removed, and null if no correction applies. Corrections can form a
   * chain: with `A: B` and `B: C`, A becomes C.
   */
  readonly of = memoize((shown: string): string | null => {
    this.seen.add(shown);
    const chain: string[] = [];
    let result: string | null = null;
    for (let line = this.lineFor(shown); line !== undefined; line = this.lineFor(result)) {
      const next = this.replacements.get(line)?.trim() ?? '';
      // The chain stops where it would return to its start, so that `A: B` and `B: A` swap two spellings.
      if (chain.includes(line) || (chain.length && next === chain[0])) break;
      chain.push(line);
      this.used.add(line);
      result = next;
    }
    return result;
  });

  /** Reports the lines that were never used. Call it only after `of` has been called for every entry. */
  unmatched(locate: Locate): Diagnostic[] {
    const { option, replacements, used, seen } = this;
    return Object.keys(this.typed).flatMap((from) => {
      if (used.has(from)) return [];
      const [problem, fix] = !replacements.has(from)
        ? ['has no new spelling', `add one, or ${COMMA_ADVICE}`]
        : option === 'venues' && serverNamedIn(from)
          ? ['is a preprint server, which a correction cannot rename', 'to rename its page, use venueAliases']
          : ['matches no entry', adviceOnUnmatched(from, seen)];
      const message = `corrections.${option}: ${quote(from)} ${problem}`;
      return warning('unmatched-correction', locate(['corrections', option, from]), message, fix);
    });
  }

  private lineFor(text: string): string | undefined {
    return this.replacements.has(text) ? text : this.byId.get(this.idOf(text));
  }
}
