import { groupBy } from '../../base/collections.js';
import { memoize } from '../../base/lazy.js';
import { familyWithParticle, type Name, type NameList } from '../../model/names/name.js';
import { SUFFIX } from '../../model/names/name-parser.js';
import type { Publication } from '../../model/publication.js';
import type { RawEntry } from '../../read/raw.js';
import { CONJUNCTIONS } from '../../vocabulary/stop-words.js';
import { nameFromText } from './aliases.js';
import { fits, keyOf, outlineOf, spellsOutFirst, wordsOf } from './forms.js';

/** A remark in brackets after a name or a family name, as in "Odo Brask (ed.)" and "Brask [dir.], Odo". */
const REMARK = / ?[([]([^()[\]]+)[)\]](?=,|$)/;
/** The brackets in "Zhou, Xiaolan (Lily)" hold a nickname, which is part of the name. */
const NICKNAME = /,.*\(\p{Lu}\p{Ll}+\)$/u;
/** An "and" that lost a space, as in "Braskand Mara", or that is in another language. */
const MALFORMED_AND = new RegExp(String.raw`(?: ?and ?| (?:${[...CONJUNCTIONS].join('|')}) )(?=\p{Lu})`, 'gu');
/** A braced name such as "{Harl, Pia}". Without other evidence, it could also be a company and its town. */
const INVERTED = /^\p{Lu}[\p{L}-]+, \p{Lu}[\p{L} .-]{0,20}$/u;
const MOST_WORDS = 10;

/**
 * The name as "Odo Brask" and as "Brask, Odo". These texts are parsed again as TeX, so a text with TeX's special
 * characters is left out.
 */
const textsOf = (name: Name): string[] =>
  [
    [name.given, familyWithParticle(name)].join(' ').trim(),
    [familyWithParticle(name), name.suffix, name.given].filter(Boolean).join(', '),
  ].filter((text) => !/[{}\\$]/.test(text));

/** All the ways to cut the text into two names at a separator. */
const cutAt = (text: string, separator: RegExp): Name[][] =>
  [...text.matchAll(separator)].map(({ index, 0: gap }) =>
    [text.slice(0, index), text.slice(index + gap.length)].map(nameFromText),
  );

const isWhole = ({ given, family }: Name): boolean => given !== '' && /\p{L}{2}$/u.test(family);

/** Moves a remark such as "(ed.)" out of the name. Pages show it after the name, like a spelling in another script. */
function withoutRemark(text: string): Name | undefined {
  const native = REMARK.exec(text)?.[1];
  const name = native && !NICKNAME.test(text) ? { ...nameFromText(text.replace(REMARK, '')), native } : undefined;
  return name?.given ? name : undefined;
}

/**
 * Removes a run of names that repeats an earlier run: "A, B, A, B" becomes "A, B". A single repeated name stays, since
 * it may be two people.
 */
function withoutRepeat(names: readonly Name[]): readonly Name[] {
  const keys = names.map(keyOf);
  if (new Set(keys).size > keys.length - 2) return names;
  const pairs = keys.map((key, at) => (key === keys[at + 1] ? `${at}` : `${key}|${keys[at + 1]}`));
  const repeats = (at: number): boolean => at >= 0 && pairs.indexOf(pairs[at] ?? '') < at;
  const kept = names.filter((_, at) => !repeats(at) && !repeats(at - 1));
  return kept.length <= names.length * 0.75 ? kept : names;
}

/** Returns a function that reads a malformed name again, using the people whom other entries name correctly. */
function rereaderFor(names: Iterable<Name>): (name: Name) => Name[] {
  const known = groupBy(names, (name) => (name.given ? [outlineOf(name)] : []));

  /**
   * Whether another entry names this person. "C. Pereira" is no evidence for "Costa Pereira", which may be the end of a
   * longer name.
   */
  const isKnown = (name: Name): boolean =>
    fitting(name).some((other) => spellsOutFirst(other) || !spellsOutFirst(name));

  function fitting(name: Name): Name[] {
    const isShort = (other: Name): boolean => wordsOf(other).length <= wordsOf(name).length + 1;
    return known.get(outlineOf(name))?.filter((other) => fits(name, other) && isShort(other)) ?? [];
  }

  /** Finds the known person in a braced name such as "{Quillon, Mara}", "{Mara Quillon}" or "{Quillon Mara}". */
  function unbraced(text: string): Name | undefined {
    const readings = [text, text.replace(/^([^ ,]+) /, '$1, ')].map(nameFromText);
    return readings.find((name) => name.given && fitting(name).length);
  }

  /**
   * Splits a name that lacks a proper "and", such as "Odo Brask Mara Quillon". Both people must be known from other
   * entries. One known person is enough if the text cannot be a single name, or if both names start with an initial.
   */
  function splitInTwo({ suffix }: Name, direct: string, inverted: string): Name[] | undefined {
    // "Brask, Odo Quillon, Mara" was read as one name with a suffix.
    const hasTwoCommas = suffix !== '' && !SUFFIX.test(suffix);
    const text = hasTwoCommas ? inverted : direct;
    const pairs = [...cutAt(text, /(?<!,) /g).reverse(), ...cutAt(text, MALFORMED_AND)].filter((two) =>
      two.every(isWhole),
    );
    const startsWithInitial = /^\p{Lu}[ .]/u.test(text);
    const cannotBeOneName = hasTwoCommas || /\band\p{Lu}| (?:et|und) /u.test(text);
    return (
      pairs.find((two) => two.every(isKnown)) ??
      pairs.find((two) => two.some(isKnown) && (cannotBeOneName || (startsWithInitial && !two.some(spellsOutFirst))))
    );
  }

  return memoize((name: Name): Name[] => {
    const [direct = '', inverted = ''] = wordsOf(name).length > MOST_WORDS ? [] : textsOf(name);
    const one = name.given ? (withoutRemark(direct) ?? withoutRemark(inverted)) : unbraced(direct);
    if (one) return [{ ...one, marks: name.marks }];
    return (name.given && (name.suffix || wordsOf(name).length > 2) && splitInTwo(name, direct, inverted)) || [name];
  });
}

/** Returns the repaired author list of each entry that needs one. */
export function repairLists(publications: readonly Publication[]): Map<RawEntry, NameList> {
  const works = publications.filter(({ hasLongAuthorList }) => !hasLongAuthorList);
  const reread = rereaderFor(new Set(works.flatMap(({ creators }) => creators.names)));
  const unbraced = (name: Name): Name =>
    name.isOrganisation && INVERTED.test(name.family) ? nameFromText(name.family) : name;
  const repaired = new Map<RawEntry, NameList>();
  for (const { creators, entry } of works) {
    const hasBracedPerson = creators.names.some((name) => name.isOrganisation && reread(name)[0] !== name);
    const read = creators.names.flatMap(reread);
    const names = withoutRepeat(hasBracedPerson ? read.map(unbraced) : read);
    if (creators.names.some((name, at) => name !== names[at])) repaired.set(entry, { ...creators, names });
  }
  return repaired;
}
