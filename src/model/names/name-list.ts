import { chunk, wordSet } from '../../base/collections.js';
import { cleanText, collapseSpace } from '../../text/clean.js';
import { decodeEntities } from '../../text/escape.js';
import { fold } from '../../text/fold.js';
import { textBranch } from '../../text/publisher-markup.js';
import { splitOutsideBraces } from '../../text/tex/braces.js';
import type { TexDecoder } from '../../text/tex/decoder.js';
import { isCjk, type Name, type NameList } from './name.js';
import { commaParts, INITIALS, SUFFIX, wordsOf } from './name-parser.js';

export interface ParsedNames extends NameList {
  /** The names were not separated by "and", so the split is a guess. */
  isGuess: boolean;
}

const AND = /(?: |(?<=\.))and(?: and)*(?: |$)/iy;
const OTHER_SEPARATORS = /(?<!&#?\w{1,8}|\\)[;；、]|,? \\?& /y;
const ET_AL = /(?:^|,? )\{?(?:\\emph\{|\\textit\{)?et\.?[ ~]al\.?\}{0,2}$/i;
/** "Doe, Jane Q.", which none of the repairs below would touch. Most lists hold nothing else. */
const PLAIN_NAME = /^(?:[a-zA-Z'-]|\{\\[`'^"~][a-zA-Z]\})+, [a-zA-Z-]+\.?(?: [A-Z]\.?)*$/;

export function parseNameList(raw: string, decoder: TexDecoder, parse: (name: string) => Name): ParsedNames {
  const plain = raw.split(' and ');
  if (plain.every((name) => PLAIN_NAME.test(name)))
    return { names: plain.map(parse), hasOthers: false, isGuess: false };

  const text = withoutEntities(textBranch(decoder.expand(collapseSpace(cleanText(raw)))));
  const listed = text.replace(ET_AL, '');
  const typed = splitOutsideBraces(listed, AND)
    .map((piece) => piece.trim().replace(/^and |(?<!&\w{2,8})[,;]$/i, ''))
    .filter(Boolean);
  const named = typed.filter((piece) => !/^\{?others\}?\.?$/i.test(piece));
  const pieces = /[;；、&]/.test(listed)
    ? named.flatMap((piece) => splitOutsideBraces(piece, OTHER_SEPARATORS))
    : named;
  // As in "Ann Poe, Bo Roe and Cy Doe".
  const isProse = pieces.length === 2 && !pieces[1]?.includes(',');
  const split = pieces.flatMap((piece) => splitAtCommas(piece.trim(), isProse)).filter(Boolean);
  const names = (isVancouver(split) ? split.map(fromVancouver) : split).map(parse).filter((name) => name.family);
  return { names, hasOthers: listed !== text || named.length < typed.length, isGuess: split.length > named.length };
}

/** The # and ; of a letter such as &#232; would be taken for a mark and a separator. */
const withoutEntities = (text: string): string =>
  text.replace(/\\?&\\?#x?[\da-f]{1,6};/gi, (entity) =>
    decodeEntities(entity.replaceAll('\\', '')).replace(/[{}\\]/, ''),
  );

/** Finds the names in a list that has commas where "and" belongs. A single name comes back whole. */
function splitAtCommas(piece: string, isProse: boolean): string[] {
  if (!/[,，]/.test(piece) || piece.includes('=')) return [piece];
  const parts: string[] = [];
  for (const part of commaParts(piece).filter(Boolean)) {
    if (SUFFIX.test(part) && parts.length) parts.push(`${parts.pop()} ${part}`);
    else parts.push(part);
  }
  if (parts.length < 2) return [piece];
  if (parts.length === 2) {
    const [left = '', right = ''] = parts;
    if (isCjk(left) || !isWholeName(left) || !isWholeName(right)) return [piece];
    const startsWithInitial = /^\p{Lu}\.[ ~-]?\p{Lu}|[ ~]\p{Lu}\.[ ~]\p{Lu}\p{Ll}/u.test(left);
    const endsInName = /^\p{Lu}\p{Ll}/u.test(left) && /\p{Ll}$/u.test(right) && !startsAsFamilyName(left);
    const bothEndInInitials = parts.every((part) => /\p{Ll} (?:\p{Lu}\. ?)+$/u.test(part));
    return startsWithInitial || bothEndInInitials || isVancouver(parts) || (isProse && endsInName) ? parts : [piece];
  }
  if (parts.filter(isWholeName).length > parts.length * 0.6) return parts;
  if (parts.length === 3) return [piece];
  return chunk(parts, 2).map((pair) => pair.join(', '));
}

/** Words that open a family name of two words, and seldom a given name: particles, and common Iberian names. */
const FAMILY_OPENERS =
  wordSet(`van von de del della di da dos du le la el al ter ten st mac abu garcia moreno munoz romero
  navarro torres ramos serrano molina morales ortega delgado castro castillo ortiz ruiz diaz rubio medina flores rivera
  reyes vargas herrera silva santos ferreira pereira oliveira costa rodrigues sousa souza fernandes gomes lopes alves`);

function startsAsFamilyName(text: string): boolean {
  const first = fold(wordsOf(text)[0] ?? '').replace(/[^a-z]/g, '');
  return FAMILY_OPENERS.has(first) || /...ez$/.test(first);
}

const isWholeName = (text: string): boolean =>
  isCjk(text) ? text.length > 1 : !INITIALS.test(text) && wordsOf(text).filter((word) => !SUFFIX.test(word)).length > 1;

const VANCOUVER = /^((?:\S*\p{Ll}[^\s,]* ){1,3})(\p{Lu}{1,3})$/u;

/** PubMed's "Smith JA". One set of letters must be no word, or the list could be "Wei XU and Jun LI". */
const isVancouver = (names: readonly string[]): boolean =>
  names.every((name) => name[0] === '{' || (name.length < 100 && !name.includes(',') && VANCOUVER.test(name))) &&
  names.some((name) => / (?:\p{Lu}|[^\P{Lu}AEIOUY]{2,3}|[^\P{Lu}AEIOUY]A)$/u.test(name) && !/ (?:MA|NG)$/.test(name));

const fromVancouver = (name: string): string =>
  name.replace(VANCOUVER, (_, family: string, letters: string) => `${family.trim()}, ${[...letters].join('. ')}.`);
