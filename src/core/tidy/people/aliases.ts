import { groupBy } from '../../base/collections.js';
import { memoize, memoizeWeakly } from '../../base/lazy.js';
import type { Name } from '../../model/names/name.js';
import { withoutDegree } from '../../model/names/name-cleanup.js';
import { parseName } from '../../model/names/name-parser.js';
import { asList } from '../../options/parse.js';
import { capitalised } from '../../text/fold.js';
import { TexDecoder } from '../../text/tex/decoder.js';
import { TRANSCRIPTIONS } from '../../vocabulary/names.js';
import { fits, keyOf, spellsOutFirst } from './forms.js';

/** Parses a name as the user types it in an option. */
export const nameFromText = memoize((text: string): Name => parseName(withoutDegree(text.trim()), new TexDecoder()));

/**
 * Spells a name in plain Latin letters: "Köhlwitz" becomes "Koehlwitz", and "Тульвина" becomes "Tulvina". A name
 * without such letters is returned as the same object.
 */
export const transcribed = (name: Name): Name =>
  /[äöüøåа-яё]/i.test(name.given + name.family) ? inPlainLetters(name) : name;

const inPlainLetters = memoizeWeakly((name: Name): Name => {
  const spell = (text: string): string =>
    text.replace(/[äöüøåа-яё]/gi, (char, at: number) => {
      const letters = TRANSCRIPTIONS.get(char.toLowerCase()) ?? '';
      if (char === char.toLowerCase()) return letters;
      // An initial stays one letter.
      return /\p{L}/u.test(text.charAt(at + 1)) ? capitalised(letters) : letters.charAt(0).toUpperCase();
    });
  return { ...name, given: spell(name.given), family: spell(name.family) };
});

/** The `aliases` option: each person's name, and their other spellings. */
export class Aliases {
  readonly mains: readonly Name[];
  /** By the key of each spelling, the main names under which it is listed. */
  private readonly listed: ReadonlyMap<string, { spelling: Name; main: Name }[]>;

  constructor(aliases: Readonly<Record<string, string | readonly string[]>>) {
    const pairs = Object.entries(aliases).flatMap(([main, others]) =>
      asList(others).map((spelling) => ({ spelling: nameFromText(spelling), main: nameFromText(main) })),
    );
    this.listed = groupBy(pairs, ({ spelling, main }) => (keyOf(spelling) === keyOf(main) ? [] : [keyOf(spelling)]));
    this.mains = Object.keys(aliases).map((text) => this.resolved(nameFromText(text)));
  }

  /**
   * The main names under which this spelling is listed. If there are several, the evidence chooses one for each work.
   */
  mainsOf(name: Name): Name[] {
    if (!this.listed.size) return [];
    return (this.listed.get(keyOf(name)) ?? this.listed.get(keyOf(transcribed(name))) ?? []).map(({ main }) => main);
  }

  /**
   * The main name for a spelling that is listed exactly once. If that main name is itself listed under another, the
   * chain is followed.
   */
  resolved(name: Name, seen: readonly Name[] = []): Name {
    const [main, second] = this.mainsOf(name);
    if (!main || second) return name;
    // If names list each other in a circle, the first in the alphabet is the main name.
    if (seen.includes(main)) return seen.slice(seen.indexOf(main)).reduce((a, b) => (keyOf(a) < keyOf(b) ? a : b));
    return this.resolved(main, [...seen, main]);
  }

  /**
   * The person's other full names, such as a former name. Each also covers its own short forms: "Ines Ashgrove" covers
   * "I. Ashgrove".
   */
  otherNamesOf(main: Name): Name[] {
    return [...this.listed.values()]
      .flat()
      .map(({ spelling }) => spelling)
      .filter((name) => spellsOutFirst(name) && !fits(name, main) && keyOf(this.resolved(name)) === keyOf(main));
  }
}
