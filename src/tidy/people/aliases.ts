import { groupBy } from '../../base/collections.js';
import { memoize, memoizeWeakly } from '../../base/lazy.js';
import type { Name } from '../../model/names/name.js';
import { parseName } from '../../model/names/name-parser.js';
import { TexDecoder } from '../../text/tex/decoder.js';
import { fits, keyOf, outlineOf, spellsOutFirst } from './forms.js';

/** A name as the user types it in an option. */
export const nameFromText = memoize((text: string): Name => parseName(text.trim(), new TexDecoder()));

const TWO_LETTERS: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };

/** "Koehlwitz" for "Köhlwitz". A name without such letters stays the same object. */
export const transcribed = (name: Name): Name =>
  /[äöüøå]/i.test(name.given + name.family) ? withTwoLetters(name) : name;

const withTwoLetters = memoizeWeakly((name: Name): Name => {
  // An initial stays one letter.
  const spell = (text: string): string =>
    text.replace(/[äöüøå]|[ÄÖÜØÅ](?=\p{Ll})/gu, (char) => TWO_LETTERS[char.toLowerCase()] ?? char);
  return { ...name, given: spell(name.given), family: spell(name.family) };
});

/** The `aliases` option: each person's name, and their other spellings. */
export class Aliases {
  readonly mains: Name[] = [];
  private readonly exact = new Map<string, Name>();
  /** The spellings that say enough to stand for their shorter and longer forms too. */
  private readonly full: ReadonlyMap<string, { spelling: Name; main: Name }[]>;

  constructor(aliases: Readonly<Record<string, string | readonly string[]>>) {
    const pairs = Object.entries(aliases).flatMap(([text, others]) => {
      const main = nameFromText(text);
      this.mains.push(main);
      const spellings = [text, others].flat().map(nameFromText);
      return [...new Set([...spellings.map(transcribed), ...spellings])].map((spelling) => ({ spelling, main }));
    });
    for (const { spelling, main } of pairs) this.exact.set(keyOf(spelling), main);
    this.full = groupBy(pairs, ({ spelling, main }) =>
      spellsOutFirst(spelling) && !fits(spelling, main) ? [outlineOf(spelling)] : [],
    );
  }

  /** The main name for a spelling that is listed. Any other stays. */
  resolved(name: Name): Name {
    return (this.exact.size && (this.exact.get(keyOf(name)) ?? this.exact.get(keyOf(transcribed(name))))) || name;
  }

  /** The listed spellings that a name could be a form of, as "I. Fernleigh" is of the former name "Ines Fernleigh". */
  fitting(name: Name): { spelling: Name; main: Name }[] {
    if (!this.full.size) return [];
    return [...new Set([name, transcribed(name)])].flatMap((form) =>
      (this.full.get(outlineOf(form)) ?? []).filter(({ spelling }) => fits(spelling, form)),
    );
  }
}
