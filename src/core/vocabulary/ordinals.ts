import { fold } from '../text/fold.js';

const UNITS = 'first|second|third|fourth|fifth|sixth|seventh|eighth|nine?th';

/** "第12回" or "2019年", for use inside a pattern. */
export const EASTERN_NUMBER = String.raw`[第제]\d+[回届屆회]|\d{4}年度?`;

/** Folded. */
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

/** In digits, or as an English, German, French, Spanish, Portuguese or Italian word. */
export const isOrdinal = (word: string): boolean => ORDINAL.test(fold(word));

/** "XII", also as in "XIIe", "XIIth" and "I–III". */
export const isRomanNumeral = (word: string): boolean =>
  /^(?:[IVX]|[IVXL]{2,7})(?:e|èmes?|th|\.|[-–][IVXL]+)?$/.test(word);

export const isYear = (word: string): boolean => /^(?:19|20)\d\d$/.test(word);
