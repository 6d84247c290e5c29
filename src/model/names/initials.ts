import { wordSet } from '../../base/collections.js';
import type { NameParts } from './name.js';

const PINYIN =
  /^(?:(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])(?:[iu]?(?:a[io]?|[aeo]ng?|e)|[iu](?:ng?)?|[eu]i|[io]u|u?o)-?){1,2}$/i;
/** Three letters that can be spoken, as ANN, EVA, JUN and ZHI can, and JMA cannot. */
const SPEAKABLE = /^(?:[AEIOUY](?:NN|LF|RT|[^AEIOU][AEIOUY]|[AEIOU].)|[^AEIOU][AEIOUY].|[CSTZ]H[AEIOU])$/;
const SHORT_FAMILY_NAMES = wordSet(
  'LI XU WU YU HU HE LU MA DU SU GU FU QI YE JI NI GE XI NG HO KO OH LE DO VU LO YI TU',
);
/** These follow the name of a company or a king. */
const NO_INITIALS = wordSet('AG AI UK EU US USA LLC LTD INC II III IV');

/** Whether the capitals in "Smith JA" or "Wei XU" can be nothing but initials. */
export const areSurelyInitials = (letters: string): boolean =>
  !SHORT_FAMILY_NAMES.has(letters) &&
  !NO_INITIALS.has(letters) &&
  !SPEAKABLE.test(letters) &&
  !/(?=....).*[AEIOUY]/.test(letters);

/** "JA" gives "J. A.", and "J-H" gives "J.-H.". */
export const spellOut = (letters: string): string =>
  letters
    .replace(/\p{Lu}/gu, '$&. ')
    .replaceAll(' -', '-')
    .trim();

/** "J-M", "GI van", and Mendeley's "a N", where it has lowered the initial as if it were the article. */
const ODD_INITIALS = /^\p{Lu}-\p{Lu}$|^\p{Lu}{2}(?= (?:van|von|de)\b)|^a(?=\.?(?: \p{Lu}\.?)+$)|(?<= )a(?=\.(?: |$))/u;

/** Parts initials that run together, and gives a name in capitals its small letters. */
export function withUsualLetters(name: NameParts, isInverted: boolean): NameParts {
  if (ODD_INITIALS.test(name.given) && /\p{Ll}/u.test(name.family)) {
    const given = name.given.replace(ODD_INITIALS, (letters) => (letters === 'a' ? 'A' : spellOut(letters)));
    return { ...name, given };
  }
  if (/\p{Ll}/u.test(name.given) || !/\p{Lu}/u.test(name.given)) return name;
  const { family } = name;
  const given = name.given.replace(/^(\p{Lu}{2,3})\.$/u, '$1');
  const isShouted = !/\p{Ll}/u.test(family) && /\p{Lu}{2}/u.test(family);
  const areInitials = /^\p{Lu}{2,4}$/u.test(given) && !isWord(given, family, isInverted && !isShouted);
  // "NASA JPL" is no person.
  if (!isShouted || !(isInverted || given.includes('.') || /^(?=.{4}).*[AEIOUY]/.test(family)))
    return areInitials && !isShouted ? { ...name, given: spellOut(given) } : name;
  return { ...name, given: areInitials ? spellOut(given) : recase(given), family: recase(family) };
}

function isWord(letters: string, family: string, isAfterSmallLetters: boolean): boolean {
  if (letters.length === 4) return /[AEIOUY]|\P{ASCII}/u.test(letters);
  // As in "LI Wei", where capitals mark the family name.
  if (letters.length === 2)
    return !isAfterSmallLetters && (SHORT_FAMILY_NAMES.has(letters) || letters === 'BO') && PINYIN.test(family);
  return !isAfterSmallLetters && (SPEAKABLE.test(letters) || /\P{ASCII}/u.test(letters));
}

const recase = (text: string): string =>
  text
    .replace(/\p{Lu}{2,}/gu, (word) =>
      /^[B-DF-HJ-NP-TV-XZ]{2}$/.test(word) && word !== 'NG' ? word : word[0] + word.toLowerCase().slice(1),
    )
    .replace(/\bMc\p{Ll}/gu, (start) => `Mc${start.slice(2).toUpperCase()}`);
