import { wordSet } from '../../base/collections.js';
import { PINYIN, SHORT_FAMILY_NAMES } from '../../vocabulary/names.js';
import { initials, type NameParts } from './name.js';

/** Three letters that can be pronounced as a name. ANN, EVA, JUN and ZHI match, and JMA does not. */
const PRONOUNCEABLE = /^(?:[AEIOUY](?:NN|LF|RT|[^AEIOU][AEIOUY]|[AEIOU].)|[^AEIOU][AEIOUY].|[CSTZ]H[AEIOU])$/;
/** Capitals that follow the name of a company or a monarch, and are not initials. */
const NO_INITIALS = wordSet('AG AI UK EU US USA LLC LTD INC II III IV');

/**
 * Whether capitals after a name are certainly initials: true for the "JA" of "Smith JA", and false for the "XU" of "Wei
 * XU".
 */
export const areSurelyInitials = (letters: string): boolean =>
  !SHORT_FAMILY_NAMES.has(letters) &&
  !NO_INITIALS.has(letters) &&
  !PRONOUNCEABLE.test(letters) &&
  !/(?=....).*[AEIOUY]/.test(letters);

/** "JA" gives "J. A.", and "J-H" gives "J.-H.". */
export const spellOut = (letters: string): string =>
  letters
    .replace(/\p{Lu}/gu, '$&. ')
    .replaceAll(' -', '-')
    .trim();

/** Initials without dots: "J-M", or the "GI" of "GI van". */
const UNDOTTED = /^\p{Lu}-\p{Lu}$|^\p{Lu}{2}(?= (?:van|von|de)\b)/u;
/** An initial A that Mendeley has put in lower case as if it were the article: "a N" and "Ann a.". */
const LOWERED_A = /^a(?=\.?(?: \p{Lu}\.?)+$)|(?<= )a(?=\.(?: |$))/u;
/** Joined initials after a given name, as in Google Scholar's "Ivo CM". */
const AFTER_A_NAME = /(?<=\p{Ll} )(\p{Lu}{2,4})\.?(?= |$)/u;
/** Initials followed by the full given names, as in a library catalogue's "M. G. (Mara Gerda)". */
const FULLER_FORM = /^(?=[^(]*\.)(\p{Lu})[^()]* \((\1\p{Ll}[^().]*)\)$/u;

const HONORIFICS = /^(?:(?:Dr|Prof|Mr|Ms)\. )+(?=\p{Lu}\p{Ll}{2})(?!Prof\.)/u;
/** The place of a missing space before an initial, as in Springer's "MaraG.". */
const GLUED_INITIAL = /(?<=\p{Ll}{2})(?=\p{Lu}\.)/u;

/** Mendeley joins several forms of a given name: "Mara G. M.G. Mara G." gives "Mara G.". */
function withoutRepeats(given: string): string {
  const short = /(?:\p{Lu}\.){2,}/u.exec(given)?.[0];
  if (!short || short === given || given.length > 80) return given;
  const others = given.split(' ').filter((word) => word !== short);
  const full = others.join(' ').replace(/^(.+?)(?: \1)+$/, '$1');
  return initials(full).replaceAll(' ', '') === short ? full : given;
}

const repairedGiven = (given: string, isInverted: boolean): string =>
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

/**
 * Separates initials that run together ("JA" gives "J. A."), and gives a name in capitals its usual letter case.
 * `isInverted` says that the name was typed as "Family, Given".
 */
export function withUsualLetters(name: NameParts, isInverted: boolean): NameParts {
  const repaired = /\p{Ll}/u.test(name.family) ? repairedGiven(name.given, isInverted) : name.given;
  if (repaired !== name.given) return { ...name, given: repaired };
  if (/\p{Ll}/u.test(name.given) || !/\p{Lu}/u.test(name.given)) return name;
  const { family } = name;
  const given = name.given.replace(/^(\p{Lu}{2,3})\.$/u, '$1');
  const isUpperCase = !/\p{Ll}/u.test(family) && /\p{Lu}{2}/u.test(family);
  const areInitials = /^\p{Lu}{2,4}$/u.test(given) && !isWord(given, family, isInverted && !isUpperCase);
  // "NASA JPL" is not a person, and keeps its capitals.
  if (!isUpperCase || !(isInverted || given.includes('.') || /^(?=.{4}).*[AEIOUY]/.test(family)))
    return areInitials && !isUpperCase ? { ...name, given: spellOut(given) } : name;
  return { ...name, given: areInitials ? spellOut(given) : recase(given), family: recase(family) };
}

/** Whether a given name in capitals is a real name such as "ANN", as opposed to initials. */
function isWord(letters: string, family: string, isAfterSmallLetters: boolean): boolean {
  if (letters.length === 4) return /[AEIOUY]|\P{ASCII}/u.test(letters);
  // A short Chinese name may be in capitals to mark it as the family name, as in "LI Wei".
  if (letters.length === 2)
    return !isAfterSmallLetters && (SHORT_FAMILY_NAMES.has(letters) || letters === 'BO') && PINYIN.test(family);
  return !isAfterSmallLetters && (PRONOUNCEABLE.test(letters) || /\P{ASCII}/u.test(letters));
}

const recase = (text: string): string =>
  text
    .replace(/\p{Lu}{2,}/gu, (word) =>
      /^[B-DF-HJ-NP-TV-XZ]{2}$/.test(word) && word !== 'NG' ? word : word[0] + word.toLowerCase().slice(1),
    )
    .replace(/\bMc\p{Ll}/gu, (start) => `Mc${start.slice(2).toUpperCase()}`);
