// Controls and non-characters are invalid in HTML and XML. Removing them also frees them for our own markers.
const UNPRINTABLE = /[^\P{Cc}\t\n\r]|[\ufdd0-\ufdef\ufeff\ufffe\uffff]/gu;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour code starts with the escape character
const COLOUR_CODE = /\u001b\[[\d;]{0,20}[mK]/g;

/** Text that is safe to encode, with composed accents. */
export function cleanText(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  // Text copied from a PDF made by TeX has ligatures, and its accents on a dotless i.
  return text
    .toWellFormed()
    .replace(COLOUR_CODE, '')
    .replace(UNPRINTABLE, '')
    .replace(/[ﬀ-ﬄ]/g, (ligature) => ligature.normalize('NFKC'))
    .replace(/ı(?=[\u0300-\u030c])/g, 'i')
    .normalize('NFC');
}

/** ADS writes a box-drawing line for a dash, a word processor makes one of the shaft of "-->", and German TeX writes `"=`. */
export const withRealDashes = (text: string): string =>
  text
    .replace(/(?<!─)─(?!─)/g, '–')
    .replace(/[–—]>/g, '→')
    .replace(/(?<=\p{L})"=(?=\p{L})/gu, '-');

/** One space for each run of white space. No-break spaces stay. */
export const collapseSpace = (text: string): string =>
  (/[\t\n\r]| {2}/.test(text) ? text.replace(/[ \t\n\r]+/g, ' ') : text).trim();
