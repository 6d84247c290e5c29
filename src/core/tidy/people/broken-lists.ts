import { groupBy } from '../../base/collections.js';
import { memoize } from '../../base/lazy.js';
import { familyWithParticle, type Name, type NameList } from '../../model/names/name.js';
import { SUFFIX } from '../../model/names/name-parser.js';
import type { Publication } from '../../model/publication.js';
import type { RawEntry } from '../../read/raw.js';
import { CONJUNCTIONS } from '../../vocabulary/stop-words.js';
import { nameFromText } from './aliases.js';
import { fits, keyOf, outlineOf, spellsOutFirst, wordsOf } from './forms.js';

/** A role or the like after a name, or after its family name: "Odo Brask (ed.)", "Brask [dir.], Odo". */
const ASIDE = / ?[([]([^()[\]]+)[)\]](?=,|$)/;
/** "Zhou, Xiaolan (Lily)" has no aside. */
const NICKNAME = /,.*\(\p{Lu}\p{Ll}+\)$/u;
/** An "and" that lost a space, as in "Braskand Mara", or that is in another language. */
const ODD_AND = new RegExp(String.raw`(?: ?and ?| (?:${[...CONJUNCTIONS].join('|')}) )(?=\p{Lu})`, 'gu');
/** "{Harl, Pia}", which by itself could as well be a firm and its seat. */
const INVERTED = /^\p{Lu}[\p{L}-]+, \p{Lu}[\p{L} .-]{0,20}$/u;
const MOST_WORDS = 10;

/** The name in both orders, unless it holds what would be read as TeX. */
const textsOf = (name: Name): string[] =>
  [
    [name.given, familyWithParticle(name)].join(' ').trim(),
    [familyWithParticle(name), name.suffix, name.given].filter(Boolean).join(', '),
  ].filter((text) => !/[{}\\$]/.test(text));

const cutAt = (text: string, separator: RegExp): Name[][] =>
  [...text.matchAll(separator)].map(({ index, 0: gap }) =>
    [text.slice(0, index), text.slice(index + gap.length)].map(nameFromText),
  );

const isWhole = ({ given, family }: Name): boolean => given !== '' && /\p{L}{2}$/u.test(family);

/** The aside is shown after the name, as a second spelling is. */
function withoutAside(text: string): Name | undefined {
  const native = ASIDE.exec(text)?.[1];
  const name = native && !NICKNAME.test(text) ? { ...nameFromText(text.replace(ASIDE, '')), native } : undefined;
  return name?.given ? name : undefined;
}

/** Drops the names that repeat an earlier stretch of the list. A single name twice may be two people. */
function withoutRepeat(names: readonly Name[]): readonly Name[] {
  const keys = names.map(keyOf);
  if (new Set(keys).size > keys.length - 2) return names;
  const pairs = keys.map((key, at) => (key === keys[at + 1] ? `${at}` : `${key}|${keys[at + 1]}`));
  const repeats = (at: number): boolean => at >= 0 && pairs.indexOf(pairs[at] ?? '') < at;
  const kept = names.filter((_, at) => !repeats(at) && !repeats(at - 1));
  return kept.length <= names.length * 0.75 ? kept : names;
}

/** Reads odd names anew in the light of the people whom the file names properly. */
function rereaderFor(names: Iterable<Name>): (name: Name) => Name[] {
  const known = groupBy(names, (name) => (name.given ? [outlineOf(name)] : []));

  /** "C. Pereira" does not make "Costa Pereira" known, which may be the end of a longer name. */
  const isKnown = (name: Name): boolean =>
    fitting(name).some((other) => spellsOutFirst(other) || !spellsOutFirst(name));

  function fitting(name: Name): Name[] {
    const isShort = (other: Name): boolean => wordsOf(other).length <= wordsOf(name).length + 1;
    return known.get(outlineOf(name))?.filter((other) => fits(name, other) && isShort(other)) ?? [];
  }

  /** "{Quillon, Mara}", "{Mara Quillon}" and "{Quillon Mara}". */
  function unbraced(text: string): Name | undefined {
    const readings = [text, text.replace(/^([^ ,]+) /, '$1, ')].map(nameFromText);
    return readings.find((name) => name.given && fitting(name).length);
  }

  /** The people in a name that lacks a proper "and". Both must be known, unless the text cannot be one name. */
  function parted({ suffix }: Name, direct: string, inverted: string): Name[] | undefined {
    // "Brask, Odo Quillon, Mara" was read as one name with a suffix.
    const hasTwoCommas = suffix !== '' && !SUFFIX.test(suffix);
    const text = hasTwoCommas ? inverted : direct;
    const pairs = [...cutAt(text, /(?<!,) /g).reverse(), ...cutAt(text, ODD_AND)].filter((two) => two.every(isWhole));
    const startsWithInitial = /^\p{Lu}[ .]/u.test(text);
    const isOdd = hasTwoCommas || /\band\p{Lu}| (?:et|und) /u.test(text);
    return (
      pairs.find((two) => two.every(isKnown)) ??
      pairs.find((two) => two.some(isKnown) && (isOdd || (startsWithInitial && !two.some(spellsOutFirst))))
    );
  }

  return memoize((name: Name): Name[] => {
    const [direct = '', inverted = ''] = wordsOf(name).length > MOST_WORDS ? [] : textsOf(name);
    const one = name.given ? (withoutAside(direct) ?? withoutAside(inverted)) : unbraced(direct);
    if (one) return [{ ...one, marks: name.marks }];
    return (name.given && (name.suffix || wordsOf(name).length > 2) && parted(name, direct, inverted)) || [name];
  });
}

/** The mended author lists, under their entries. */
export function mendLists(publications: readonly Publication[]): Map<RawEntry, NameList> {
  const works = publications.filter(({ hasLongAuthorList }) => !hasLongAuthorList);
  const reread = rereaderFor(new Set(works.flatMap(({ creators }) => creators.names)));
  const unbraced = (name: Name): Name =>
    name.isOrganisation && INVERTED.test(name.family) ? nameFromText(name.family) : name;
  const mended = new Map<RawEntry, NameList>();
  for (const { creators, entry } of works) {
    const hasBracedPerson = creators.names.some((name) => name.isOrganisation && reread(name)[0] !== name);
    const read = creators.names.flatMap(reread);
    const names = withoutRepeat(hasBracedPerson ? read.map(unbraced) : read);
    if (creators.names.some((name, at) => name !== names[at])) mended.set(entry, { ...creators, names });
  }
  return mended;
}
