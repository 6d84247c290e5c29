import { wordTable } from '../../base/collections.js';

/**
 * The input codes of the AMS Cyrillic font. They are not all phonetic: the spare letters q, x and w stand for ч, ш and
 * щ.
 */
const LETTERS = wordTable(`shch щ  zh ж  kh х  ts ц  ch ч  sh ш  yu ю  ya я  a а  b б  v в  g г  d д  e е  z з  i и  k к
  l л  m м  n н  o о  p п  r р  s с  t т  u у  f ф  h х  c ц  q ч  x ш  w щ  y ы  j ј  ĭ й  ë ё  è э  ʹ ь  ʺ ъ`);

/** The names of the letters in LaTeX's T2A encoding. */
const NAMES =
  wordTable(`a а  b б  v в  g г  d д  e е  yo ё  zh ж  z з  i и  ishrt й  k к  l л  m м  n н  o о  p п  r р  s с
  t т  u у  f ф  h х  c ц  ch ч  sh ш  shch щ  hrdsn ъ  ery ы  sftsn ь  erev э  yu ю  ya я  ie є  ii і  yi ї  gup ґ
  ushrt ў  dje ђ  je ј  lje љ  nje њ  tshe ћ  dzhe џ  dze ѕ  yat ѣ  fita ѳ  izh ѵ  schwa ә  ghcrs ғ  kdsc қ  ndsc ң
  otld ө  y ү  yhcrs ұ  shha һ`);

/** The letter for a command such as \cyrzh or \CYRZH. */
export function cyrillicLetter(name: string): string | undefined {
  if (name.startsWith('cyr')) return NAMES.get(name.slice(3));
  return name.startsWith('CYR') ? NAMES.get(name.slice(3).toLowerCase())?.toUpperCase() : undefined;
}

/** Converts text typed for the AMS Cyrillic font (`\cyr`) to Cyrillic: "Zhurnal" gives "Журнал". */
export const toCyrillic = (latin: string): string =>
  latin.replace(/shch|[zkcs]h|ts|y[ua]|./giu, (match) => {
    const letter = LETTERS.get(match.toLowerCase());
    if (!letter) return match;
    return match === match.toLowerCase() ? letter : letter.toUpperCase();
  });
