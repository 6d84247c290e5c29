import { fold } from '../text/fold.js';

const UNITS = 'first|second|third|fourth|fifth|sixth|seventh|eighth|nine?th';

/** A Chinese, Japanese or Korean ordinal or year, such as "第12回" or "2019年", for use inside a regular expression. */
export const EASTERN_NUMBER = String.raw`[第제]\d+[回届屆회]|\d{4}年度?`;

/** The forms of an ordinal, in lower case and without accents. */
const FORMS = [
  EASTERN_NUMBER,
  // "3rd", "4-th", "12.", "13e", "2èmes", "5º"
  String.raw`\d{1,3}(?:[.^-]?(?:st|nd|rd|d|th|e|i?emes?|eres?|er|[oa]s?|°|и|я)\.?|\.)`,
  `(?:(?:twenty|thirty|fou?rty|fifty|sixty|seventy)-?)?(?:${UNITS})|tenth|eleventh|twelfth|[a-z]{3,5}(?:teen|tie)th`,
  '(?:erste|zweite|dritte|vierte|funfte|sechste|siebte|achte|neunte|zehnte)[nrs]?',
  '(?:premiere?|seconde|[a-z]{3,}ieme)s?',
  'primer|tercer|(?:primei?r|segund|second|tercei?r|terz|[cq]uart|quint|se[xs]t|se[pt]?tim|o[cit]tav|noven|decim)[oa]s?',
];
const ORDINAL = new RegExp(`^(?:${FORMS.join('|')})$`);

/** Whether the word is an ordinal, in digits or in English, German, French, Spanish, Portuguese or Italian. */
export const isOrdinal = (word: string): boolean => ORDINAL.test(fold(word));

/** Whether the word is a Roman numeral, such as "XII", "XIIe", "XIIth" or "I–III". */
export const isRomanNumeral = (word: string): boolean =>
  /^(?:[IVX]|[IVXL]{2,7})(?:e|èmes?|th|\.|[-–][IVXL]+)?$/.test(word);

export const isYear = (word: string): boolean => /^(?:19|20)\d\d$/.test(word);
