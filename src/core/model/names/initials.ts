import { wordSet } from '../../base/collections.js';
import { PINYIN, SHORT_FAMILY_NAMES } from '../../vocabulary/names.js';
import { initials, type NameParts } from './name.js';

/** Three letters that can be spoken, as ANN, EVA, JUN and ZHI can, and JMA cannot. */
const SPEAKABLE = /^(?:[AEIOUY](?:NN|LF|RT|[^AEIOU][AEIOUY]|[AEIOU].)|[^AEIOU][AEIOUY].|[CSTZ]H[AEIOU])$/;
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

/** "J-M", "GI van". */
const UNDOTTED = /^\p{Lu}-\p{Lu}$|^\p{Lu}{2}(?= (?:van|von|de)\b)/u;
/** Mendeley's "a N" and "Ann a.", where it has lowered the initial as if it were the article. */
const LOWERED_A = /^a(?=\.?(?: \p{Lu}\.?)+$)|(?<= )a(?=\.(?: |$))/u;
/** Google Scholar's "Ivo CM". */
const AFTER_A_NAME = /(?<=\p{Ll} )(\p{Lu}{2,4})\.?(?= |$)/u;
/** A library's "M. G. (Mara Gerda)". */
const FULLER_FORM = /^(?=[^(]*\.)(\p{Lu})[^()]* \((\1\p{Ll}[^().]*)\)$/u;

const HONORIFICS = /^(?:(?:Dr|Prof|Mr|Ms)\. )+(?=\p{Lu}\p{Ll}{2})(?!Prof\.)/u;
/** Springer's "MaraG." */
const GLUED_INITIAL = /(?<=\p{Ll}{2})(?=\p{Lu}\.)/u;

/** Mendeley strings the forms of a given name together: "Mara G. M.G. Mara G.". */
function withoutRepeats(given: string): string {
  const short = /(?:\p{Lu}\.){2,}/u.exec(given)?.[0];
  if (!short || short === given || given.length > 80) return given;
  const others = given.split(' ').filter((word) => word !== short);
  const full = others.join(' ').replace(/^(.+?)(?: \1)+$/, '$1');
  return initials(full).replaceAll(' ', '') === short ? full : given;
}

const mendedGiven = (given: string, isInverted: boolean): string =>
  withoutRepeats(given)
    .replace(/\.\.$/, '.')
    .replace(HONORIFICS, '')
    .replace(GLUED_INITIAL, ' ')
    .replace(FULLER_FORM, '$2')
    .replace(UNDOTTED, spellOut)
    .replace(LOWERED_A, 'A')
    .replace(AFTER_A_NAME, (typed, letters: string) =>
      (isInverted && letters.length < 4 && !NO_INITIALS.has(letters)) || areSurelyInitials(letters)
        ? spellOut(letters)
        : typed,
    );

/** Parts initials that run together, and gives a name in capitals its small letters. */
export function withUsualLetters(name: NameParts, isInverted: boolean): NameParts {
  const mended = /\p{Ll}/u.test(name.family) ? mendedGiven(name.given, isInverted) : name.given;
  if (mended !== name.given) return { ...name, given: mended };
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
