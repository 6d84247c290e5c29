import { chunk, wordSet } from '../../base/collections.js';
import { fold } from '../../text/fold.js';
import { isCjk } from './name.js';
import { commaParts, INITIALS, SUFFIX, wordsOf } from './name-parser.js';
import { isPubmedList } from './pubmed.js';

/** Finds the names in a list that has commas where "and" belongs. A single name comes back whole. */
export function splitAtCommas(piece: string, isProse: boolean): string[] {
  if (isCjk(piece) && piece.includes(' ')) return splitAtSpaces(piece);
  if (!/[,，]/.test(piece) || piece.includes('=')) return [piece];
  const parts: string[] = [];
  for (const part of commaParts(piece).filter(Boolean)) {
    if (SUFFIX.test(part) && parts.length) parts.push(`${parts.pop()} ${part}`);
    else parts.push(part);
  }
  const [left = '', right = ''] = parts;
  if (parts.length < 2) return [piece];
  if (parts.length === 2) {
    const areTwo = isCjk(left) ? areTwoInCjk(left, right, piece.includes(', ')) : areTwoPeople(left, right, isProse);
    return areTwo ? parts : [piece];
  }
  if (parts.filter(isWholeName).length > parts.length * 0.6) return parts;
  if (parts.length === 3) return [piece];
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

/** Words that make one name with their neighbour, such as Abd, Abu, bin and -zadeh. */
const ARABIC_JOINTS = /(?<=^| )(?:عبد|[اأ]بو|ا?بن|[آا]ل|سید) | (?:زاده|پور|نژاد|الدين|الله)(?= |$)/g;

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

/** Common Chinese family names. Those in the second list also start many Japanese names. */
const CHINESE =
  '王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫马朱胡郭何罗羅郑鄭梁谢謝宋唐许許韩韓冯馮邓鄧曹彭肖萧蕭董袁潘于蒋蔣蔡余杜叶葉程苏蘇魏吕呂丁任沈姚卢盧姜崔钟鍾谭譚陆陸汪范廖贾賈韦付傅邹孟秦邱薛闫段雷侯龙史陶黎贺顾顧郝龚邵钱錢严覃戴莫孔汤';
const CHINESE_OR_JAPANESE = '林高田金石夏方白江熊尹毛武向常康万曾馬';
const LONG_JAPANESE = /^(?:.々.|長谷.|五十嵐|久保.|.久保|小[笠野田早].|宇[都佐田].|[佐阿]久.|.[田野谷]部)$/;

const mayBeChinese = (name: string): boolean => (CHINESE + CHINESE_OR_JAPANESE).includes(name.charAt(0));

/** "林砚秋 顾青禾" is two people, and "林田 高志" is one. */
function splitAtSpaces(piece: string): string[] {
  const words = piece.split(' ');
  const areWhole = words.every(
    (word) => /^\p{sc=Hangul}{3}$/u.test(word) || (/^..{1,2}$/.test(word) && mayBeChinese(word)),
  );
  return areWhole && (words.length > 2 || words[0]?.length === 3) ? words : [piece];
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
