import { chunk } from '../../base/collections.js';
import { fold } from '../../text/fold.js';
import { isBraced, unbrace } from '../../text/tex/braces.js';
import { CHINESE, CHINESE_OR_JAPANESE, FAMILY_OPENERS, LONG_JAPANESE, PARTICLES } from '../../vocabulary/names.js';
import { isCjk } from './name.js';
import { commaParts, INITIALS, SUFFIX, wordsOf } from './name-parser.js';
import { isPubmedList } from './pubmed.js';

/**
 * If more than this share of the comma-separated parts have several words, each part is a whole name. Otherwise the
 * parts form pairs: "Poe, Ann, Roe, Bo".
 */
const WHOLE_NAMES = 0.6;

/**
 * Splits a list of names that has commas where BibTeX wants "and". A single name is returned unchanged. `isProse` says
 * that the list has the form "A, B and C".
 */
export function splitAtCommas(text: string, isProse: boolean): string[] {
  if (isCjk(text) && text.includes(' ')) return splitAtSpaces(text);
  if (!/[,，]/.test(text) || text.includes('=')) return [text];
  const parts: string[] = [];
  for (const part of commaParts(text).filter(Boolean)) {
    if (SUFFIX.test(part) && parts.length) parts.push(`${parts.pop()} ${part}`);
    else parts.push(part);
  }
  const [left = '', right = ''] = parts;
  if (parts.length < 2) return [text];
  if (parts.length === 2) {
    // Mendeley puts braces around all but the last name of such a list, as if they were one family name.
    const braced = isBraced(left) ? commaParts(unbrace(left)) : [];
    if (braced.length > 1 && [...braced, right].every(isWholeName)) return [...braced, right];
    const areTwo = isCjk(left) ? areTwoInCjk(left, right, text.includes(', ')) : areTwoPeople(left, right, isProse);
    return areTwo ? parts : [text];
  }
  if (parts.filter(isWholeName).length > parts.length * WHOLE_NAMES) return parts;
  if (parts.length === 3) return [text];
  return chunk(parts, 2).map((pair) => pair.join(', '));
}

function areTwoPeople(left: string, right: string, isProse: boolean): boolean {
  if (!isWholeName(left) || !isWholeName(right)) return false;
  const parts = [left, right];
  if (/^\p{sc=Arabic}/u.test(left)) return parts.every((part) => isWholeName(part.replace(ARABIC_JOINTS, '')));
  const startsWithInitial = /^\p{Lu}\.[ ~-]?\p{Lu}|[ ~]\p{Lu}\.[ ~]\p{Lu}\p{Ll}/u.test(left);
  const startWithInitials = parts.every((part) => /^\p{Lu}{1,3} \p{Lu}\p{Ll}/u.test(part));
  const endsInName = /^\p{Lu}\p{Ll}/u.test(left) && /\p{Ll}$/u.test(right) && !startsAsFamilyName(left);
  const endInInitials = parts.every((part) => /\p{Ll} (?:\p{Lu}\. ?)+$/u.test(part));
  return startsWithInitial || startWithInitials || endInInitials || isPubmedList(parts, 1) || (isProse && endsInName);
}

/** Parts of Arabic and Persian names that form one word with their neighbour, such as Abd, Abu, bin and -zadeh. */
const ARABIC_JOINTS = /(?<=^| )(?:عبد|[اأ]بو|ا?بن|[آا]ل|سید) | (?:زاده|پور|نژاد|الدين|الله)(?= |$)/g;

function startsAsFamilyName(text: string): boolean {
  const first = fold(wordsOf(text)[0] ?? '').replace(/[^a-z]/g, '');
  return PARTICLES.has(first) || FAMILY_OPENERS.has(first) || /...ez$/.test(first);
}

const isWholeName = (text: string): boolean =>
  isCjk(text) ? text.length > 1 : !INITIALS.test(text) && wordsOf(text).filter((word) => !SUFFIX.test(word)).length > 1;

const mayBeChinese = (name: string): boolean => (CHINESE + CHINESE_OR_JAPANESE).includes(name.charAt(0));

/** "林砚秋 顾青禾" is two people, and "林田 高志" is one. */
function splitAtSpaces(text: string): string[] {
  const words = text.split(' ');
  const areWhole = words.every(
    (word) => /^\p{sc=Hangul}{3}$/u.test(word) || (/^..{1,2}$/.test(word) && mayBeChinese(word)),
  );
  return areWhole && (words.length > 2 || words[0]?.length === 3) ? words : [text];
}

/** A Chinese or Korean family name is one character, so "林砚秋,顾青禾" is two people, and "霧島, 葵" is one. */
function areTwoInCjk(left: string, right: string, isSpaced: boolean): boolean {
  if (!isCjk(right) || left.length < 2 || right.length < 2) return false;
  if (left.includes(' ') && right.includes(' ')) return true;
  if (/^\p{sc=Hangul}/u.test(left)) return left.length > 2 || right.length > 2;
  if (!/^\p{sc=Han}{2}/u.test(left) || !/^\p{sc=Han}/u.test(right) || LONG_JAPANESE.test(left)) return false;
  if (left.length === 2)
    return mayBeChinese(right) && (isSpaced ? CHINESE.includes(left.charAt(0)) : mayBeChinese(left));
  return left.length > 3 || !isSpaced || mayBeChinese(right) || (right.length > 2 && !/[子郎朗]$/.test(right));
}
