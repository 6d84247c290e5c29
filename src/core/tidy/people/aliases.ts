import { groupBy } from '../../base/collections.js';
import { memoize, memoizeWeakly } from '../../base/lazy.js';
import type { Name } from '../../model/names/name.js';
import { parseName } from '../../model/names/name-parser.js';
import { asList } from '../../options/parse.js';
import { capitalised } from '../../text/fold.js';
import { TexDecoder } from '../../text/tex/decoder.js';
import { TRANSCRIPTIONS } from '../../vocabulary/names.js';
import { fits, keyOf, spellsOutFirst } from './forms.js';

/** A name as the user types it in an option. */
export const nameFromText = memoize((text: string): Name => parseName(text.trim(), new TexDecoder()));

/** "Koehlwitz" for "Köhlwitz", and "Tulvina" for "Тульвина". A name without such letters stays the same object. */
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
  /** The names that each spelling is listed under. */
  private readonly listed: ReadonlyMap<string, { spelling: Name; main: Name }[]>;

  constructor(aliases: Readonly<Record<string, string | readonly string[]>>) {
    const pairs = Object.entries(aliases).flatMap(([main, others]) =>
      asList(others).map((spelling) => ({ spelling: nameFromText(spelling), main: nameFromText(main) })),
    );
    this.listed = groupBy(pairs, ({ spelling, main }) => (keyOf(spelling) === keyOf(main) ? [] : [keyOf(spelling)]));
    this.mains = Object.keys(aliases).map((text) => this.resolved(nameFromText(text)));
  }

  /** The names that list this spelling. With several, the evidence chooses among them for each work. */
  mainsOf(name: Name): Name[] {
    if (!this.listed.size) return [];
    return (this.listed.get(keyOf(name)) ?? this.listed.get(keyOf(transcribed(name))) ?? []).map(({ main }) => main);
  }

  /** The main name for a spelling that is listed once, even if that name is in turn listed under another. */
  resolved(name: Name, seen: readonly Name[] = []): Name {
    const [main, second] = this.mainsOf(name);
    if (!main || second) return name;
    // Names that list each other go by the first in the alphabet.
    if (seen.includes(main)) return seen.slice(seen.indexOf(main)).reduce((a, b) => (keyOf(a) < keyOf(b) ? a : b));
    return this.resolved(main, [...seen, main]);
  }

  /** The spellings of this person that stand for their own shorter forms too, as a former name in full does. */
  otherNamesOf(main: Name): Name[] {
    return [...this.listed.values()]
      .flat()
      .map(({ spelling }) => spelling)
      .filter((name) => spellsOutFirst(name) && !fits(name, main) && keyOf(this.resolved(name)) === keyOf(main));
  }
}
