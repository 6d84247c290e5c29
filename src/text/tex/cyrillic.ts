import { wordTable } from '../../base/collections.js';

const LETTERS = wordTable(`shch щ  zh ж  kh х  ts ц  ch ч  sh ш  yu ю  ya я  a а  b б  v в  g г  d д  e е  z з  i и  k к
  l л  m м  n н  o о  p п  r р  s с  t т  u у  f ф  h х  c ц  q ч  x ш  w щ  y ы  j ј  ĭ й  ë ё  è э  ʹ ь  ʺ ъ`);

/** Text typed for the AMS Cyrillic font (`\cyr`), which spells Russian in Latin letters. */
export const toCyrillic = (latin: string): string =>
  latin.replace(/shch|[zkcs]h|ts|y[ua]|./giu, (match) => {
    const letter = LETTERS.get(match.toLowerCase());
    if (!letter) return match;
    return match === match.toLowerCase() ? letter : letter.toUpperCase();
  });
