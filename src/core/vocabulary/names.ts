import { wordSet, wordTable } from '../base/collections.js';

/** The fields that hold lists of people. */
export const NAME_FIELDS = wordSet('author editor translator bookauthor');

/**
 * Words that come before a family name and are often left out. The words in this file are in lower case and have no
 * accents, unless a comment says otherwise.
 */
export const PARTICLES = wordSet('van von der den de del della di da das do dos du le la el al ter ten');

/** Other words that often start a two-word family name, and are rarely a given name. */
export const FAMILY_OPENERS = wordSet(`st mac abu garcia moreno munoz romero navarro torres ramos serrano molina morales
  ortega delgado castro castillo ortiz ruiz diaz rubio medina flores rivera reyes vargas herrera silva santos ferreira
  pereira oliveira costa rodrigues sousa souza fernandes gomes lopes alves`);

/** Words for "son", "grandson" and the like, which Portuguese treats as the end of the family name. */
export const FAMILY_ENDINGS = wordSet('junior filho filha neto neta sobrinho');

/** Words that follow a family name, as "Jr." does. */
export const KINSHIP_SUFFIXES: ReadonlySet<string> = new Set([...FAMILY_ENDINGS, 'senior', 'hijo', 'fils']);

/** Common Chinese family names. */
export const CHINESE =
  '王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫马朱胡郭何罗羅郑鄭梁谢謝宋唐许許韩韓冯馮邓鄧曹彭肖萧蕭董袁潘于蒋蔣蔡余杜叶葉程苏蘇魏吕呂丁任沈姚卢盧姜崔钟鍾谭譚陆陸汪范廖贾賈韦付傅邹孟秦邱薛闫段雷侯龙史陶黎贺顾顧郝龚邵钱錢严覃戴莫孔汤';
/** Chinese family names that also start many Japanese names. */
export const CHINESE_OR_JAPANESE = '林高田金石夏方白江熊尹毛武向常康万曾馬';

/** Japanese family names of three characters, such as 佐々木 and 長谷川. */
export const LONG_JAPANESE = /^(?:.々.|長谷.|五十嵐|久保.|.久保|小[笠野田早].|宇[都佐田].|[佐阿]久.|.[田野谷]部)$/;

/** Family names that look like two initials when they are typed in capitals. This set is in capitals. */
export const SHORT_FAMILY_NAMES = wordSet(
  'LI XU WU YU HU HE LU MA DU SU GU FU QI YE JI NI GE XI NG HO KO OH LE DO VU LO YI TU',
);

/** A Chinese name of one or two syllables in Latin letters: Wang, Xiao-Ming. */
export const PINYIN =
  /^(?:(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])(?:[iu]?(?:a[io]?|[aeo]ng?|e)|[iu](?:ng?)?|[eu]i|[io]u|u?o)-?){1,2}$/i;

/**
 * Roughly one syllable of a Chinese or Korean name in Latin letters, such as li, zhang or hyun. It is for use inside a
 * regular expression.
 */
export const SYLLABLE = '(?:[zcs]h|[b-df-hj-np-tw-z])?y?[aeiou]{1,3}(?:ng?)?';

/** Nicknames that are not simply the start of the given name, each with the full name. */
export const FULL_NAMES = wordTable(`andy andrew  dave david  jake jacob  jim james  joe joseph  kate katherine
  larry lawrence  mike michael  nick nicholas  steve stephen  tom thomas`);

/**
 * How a passport spells these letters in plain Latin letters. The Russian ъ and ь are not listed, because they are
 * dropped.
 */
export const TRANSCRIPTIONS =
  wordTable(`ä ae  ö oe  ü ue  ø oe  å aa  а a  б b  в v  г g  д d  е e  ё e  ж zh  з z  и i  й y
  к k  л l  м m  н n  о o  п p  р r  с s  т t  у u  ф f  х kh  ц ts  ч ch  ш sh  щ shch  ы y  э e  ю yu  я ya`);
