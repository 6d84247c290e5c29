// Control characters and non-characters are invalid in HTML and XML. Once they are removed from fields, bibsite can
// also use them as internal markers.
const UNPRINTABLE = /[^\P{Cc}\t\n\r]|[\ufdd0-\ufdef\ufeff\ufffe\uffff]/gu;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour code starts with the escape character
const COLOUR_CODE = /\u001b\[[\d;]{0,20}[mK]/g;

/** Removes unprintable characters and composes accents, so that the text is valid in every output format. */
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

/**
 * Repairs mistyped dashes and arrows. ADS writes the box-drawing line "─" for a dash, word processors turn "-->" into
 * "–>", and German TeX writes `"=` for a hyphen.
 */
export const withRealDashes = (text: string): string =>
  text
    .replace(/(?<!─)─(?!─)/g, '–')
    .replace(/[–—]>/g, '→')
    .replace(/(?<=\p{L})"=(?=\p{L})/gu, '-');

/** One space for each run of white space. No-break spaces stay. */
export const collapseSpace = (text: string): string =>
  (/[\t\n\r]| {2}/.test(text) ? text.replace(/[ \t\n\r]+/g, ' ') : text).trim();
