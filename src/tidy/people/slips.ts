import { groupBy, wordTable } from '../../base/collections.js';
import { initials, type Name } from '../../model/names/name.js';
import { signatureOf } from '../../model/names/signature.js';
import { nameFromText, transcribed } from './aliases.js';
import { areCoauthors, type Forms, fits, outlineOf, spellsOutFirst } from './forms.js';

/** A slip is on this many works at most, and the right spelling on this many times more. */
const RARE = { works: 2, factor: 3 };
/** Shorter names that differ in a letter are mostly different names: Mara and Mira, Meyer and Beyer. */
const LEAST_LETTERS = 6;
const MAX_COMPARED = 20;
/** Chinese and Korean names in Latin letters lie close together: Xiaoming and Xiaoning, Minjun and Minjung. */
const SYLLABLES = /^(?:(?:[zcs]h|[b-df-hj-np-tw-z])?y?[aeiou]{1,3}(?:ng?)?){1,2}$/;

const FULL_NAMES =
  wordTable(`alex alexander  andy andrew  ben benjamin  chris christopher  dan daniel  dave david  doug douglas
  greg gregory  jeff jeffrey  jim james  joe joseph  josh joshua  matt matthew  mike michael  nick nicholas  rob robert
  sam samuel  steve steven  tim timothy  tom thomas  tony anthony  will william  zach zachary`);

/** A person who is really another. */
export interface Slip {
  wrong: Forms;
  right: Forms;
}

const countOf = (person: Forms): number => person.reduce((sum, { works }) => sum + works.length, 0);
const firstAndLast = (name: Name): [string, string] => {
  const { words } = signatureOf(name);
  return [words.length > 1 ? (words[0]?.text ?? '') : '', words.at(-1)?.text ?? ''];
};

/** One letter added, lost or changed, or two swapped. Never the first. */
function isSlipOf(a: string, b: string): boolean {
  if (a === b || a[0] !== b[0] || Math.max(a.length, b.length) < LEAST_LETTERS) return false;
  if (SYLLABLES.test(a) && SYLLABLES.test(b)) return false;
  const at = [...a, ''].findIndex((char, index) => char !== b[index]);
  const [restA, restB] = [a.slice(at), b.slice(at)];
  const isSwap = restA[0] === restB[1] && restA[1] === restB[0] && restA.slice(2) === restB.slice(2);
  return isSwap || restA.slice(1) === restB.slice(1) || restA.slice(1) === restB || restA === restB.slice(1);
}

/** Daniel and Daniela, or Novikov and Novikova, are two people. */
const differInEnding = (a: string, b: string): boolean => a.replace(/[aeiou]$/, '') === b.replace(/[aeiou]$/, '');

/** Whether the names fit once one word of the first is mended. */
function hasOneSlip(wrong: Name, right: Name): boolean {
  const [given, family] = firstAndLast(wrong);
  const [rightGiven, rightFamily] = firstAndLast(right);
  const [a, b] = family === rightFamily ? [given, rightGiven] : [family, rightFamily];
  if (!isSlipOf(a, b) || differInEnding(a, b)) return false;
  const { words, familyLength, suffix } = signatureOf(wrong);
  const texts = words.map(({ text }) => (text === a ? b : text));
  const cut = texts.length - familyLength;
  return fits(
    { ...wrong, given: texts.slice(0, cut).join(' '), particle: '', family: texts.slice(cut).join(' '), suffix },
    right,
  );
}

/** One initial is too little: A. Thompson is not Alec Thomson. */
const haveSameInitials = (a: Name, b: Name): boolean =>
  initials(a.given).length > 2 && initials(a.given) === initials(b.given);

function shareACoauthor(a: Forms, b: Forms): boolean {
  const coauthors = (person: Forms): string[] =>
    person.flatMap(({ works }) =>
      works.flatMap((work) => (work.hasLongAuthorList ? [] : work.creators.names.map(outlineOf))),
    );
  const known = new Set(coauthors(b));
  return coauthors(a).some((outline) => known.has(outline) && outline !== outlineOf(a[0].name));
}

/** Other ways to read a name that was written oddly: as an organisation, or with its parts the wrong way round. */
function rereadings(name: Name, isRare: boolean): Name[] {
  if (name.isOrganisation || !name.given)
    return name.family.length < 50 && !/[{}\\$]/.test(name.family) ? [nameFromText(name.family)] : [];
  if (!isRare || name.particle) return [];
  const words = firstAndLast(name);
  const isTelling = words.every(({ length }) => length > 2) && !words.every((word) => SYLLABLES.test(word));
  return isTelling ? [{ ...name, given: name.family, family: name.given }] : [];
}

/** A slip leaves whole the initials and one end of the family name. */
function handlesOf(name: Name): string[] {
  const [given, family] = firstAndLast(name);
  return [`${given[0]} ${family.slice(0, 3)}-`, `${given[0]}${family[0]} -${family.slice(-2)}`];
}

const isRareBeside = (wrong: Forms, right: Forms): boolean =>
  countOf(wrong) <= RARE.works && countOf(right) >= countOf(wrong) * RARE.factor;

/** Finds the people whose name is close to this one. */
interface Index {
  like(name: Name): Forms[];
  frequentLike(name: Name): Forms[];
}

/** The ways in which a name goes wrong. Each gives the people who may be meant. */
const FAULTS: readonly ((name: Name, wrong: Forms, index: Index) => Forms[])[] = [
  // Koehlwitz for Köhlwitz
  (name, wrong, { like }) =>
    like(name).filter(
      (right) =>
        right !== wrong &&
        !fits(name, right[0].name) &&
        fits(name, transcribed(right[0].name)) &&
        !isRareBeside(right, wrong),
    ),
  // {Quillon, Mara} and Quillon Mara
  (name, wrong, { like }) =>
    rereadings(name, countOf(wrong) <= RARE.works).flatMap((reading) =>
      like(reading).filter(
        (right) => fits(reading, right[0].name) && (reading.given !== name.family || isRareBeside(wrong, right)),
      ),
    ),
  // Quilon for Quillon
  (name, wrong, { frequentLike }) =>
    (countOf(wrong) <= RARE.works ? frequentLike(name) : []).filter(
      (right) =>
        isRareBeside(wrong, right) &&
        hasOneSlip(name, right[0].name) &&
        (spellsOutFirst(name) || (haveSameInitials(name, right[0].name) && shareACoauthor(wrong, right))),
    ),
  // Mike for Michael
  (name, wrong, { like }) => {
    const first = FULL_NAMES.get(firstAndLast(name)[0]);
    if (!first) return [];
    const inFull = { ...name, given: name.given.replace(/^\S+/, first) };
    return like(inFull).filter((right) => fits(inFull, right[0].name) && shareACoauthor(wrong, right));
  },
];

/** The people who are another person, written otherwise. Each must fit exactly one, whose name says no less. */
export function findSlips(people: readonly Forms[]): Slip[] {
  const persons = people.filter(([{ name }]) => !name.isOrganisation);
  const byOutline = groupBy(persons, ([{ name }]) => [outlineOf(name), outlineOf(transcribed(name))]);
  const frequent = groupBy(persons, (person) => (countOf(person) >= RARE.factor ? handlesOf(person[0].name) : []));
  const few = (found: Forms[] = []): Forms[] => (found.length > MAX_COMPARED ? [] : found);
  const index: Index = {
    like: (name) => few(byOutline.get(outlineOf(name))),
    frequentLike: (name) => handlesOf(name).flatMap((handle) => few(frequent.get(handle))),
  };
  const slips = people.flatMap((wrong): Slip[] => {
    const [{ name }] = wrong;
    if (wrong.some(({ isNamed }) => isNamed)) return [];
    const saysNoLess = ([other]: Forms): boolean => spellsOutFirst(other.name) || !spellsOutFirst(name) || !name.given;
    const meant = FAULTS.flatMap((fault) => fault(name, wrong, index));
    const [right, second] = new Set(meant.filter((other) => other !== wrong && saysNoLess(other)));
    return right && !second && !areCoauthors(wrong, right) ? [{ wrong, right }] : [];
  });
  const wrongs = new Set(slips.map(({ wrong }) => wrong));
  return slips.filter(({ right }) => !wrongs.has(right));
}
