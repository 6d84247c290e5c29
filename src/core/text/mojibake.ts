/** The characters that Windows-1252 has at the bytes 0x80 to 0x9F. */
const HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const CONTINUATION = `[\\x80-\\xbf${HIGH}]`;
const SEQUENCE = `(?:[Â-ß]${CONTINUATION}|[à-ï]${CONTINUATION}{2}|[ð-ô]${CONTINUATION}{3})`;
const ANY = new RegExp(SEQUENCE, 'g');
/**
 * Sequences that are certainly mojibake. "groß“", "5 Å²" and "IRMÃ”" look similar, but are real text and do not match.
 */
const CERTAIN = new RegExp(
  `[ÂÃ](?:(?<![A-Z].)|(?![”’“–—…»®™\xa0]))${CONTINUATION}|[ÄÅÈ]${CONTINUATION}(?:(?<=[a-z]..)|(?<![–—’“\xa0])(?=[a-z]))|â[€ˆ„‰†\x80\x84\x88\x89]${CONTINUATION}|(?<![A-Z])[ÎÏ]${CONTINUATION}|á[º»]${CONTINUATION}|${SEQUENCE}{2}`,
);
const HINT = new RegExp(`[Â-ô]${CONTINUATION}`);

/**
 * The index of the first mojibake in a text, or -1. Mojibake is UTF-8 that was read as Windows-1252: "Ã¶" for "ö".
 */
export const findMojibake = (text: string): number => (HINT.test(text) ? text.search(CERTAIN) : -1);

/**
 * Repairs mojibake, even in text that was misread twice: "SchÃ¶n" gives "Schön".
 */
export function repairMojibake(text: string): string {
  let repaired = text;
  for (let round = 0; round < 2 && findMojibake(repaired) >= 0; round++) repaired = repaired.replace(ANY, reread);
  // The last byte of a closing quotation mark has no character in Windows-1252, so that byte is often lost.
  return repaired === text ? text : repaired.replace(/â€[?\ufffd]?/g, '”');
}

function reread(sequence: string): string {
  const bytes = Uint8Array.from(sequence, (char) =>
    HIGH.includes(char) ? 0x80 + HIGH.indexOf(char) : char.charCodeAt(0),
  );
  const char = new TextDecoder().decode(bytes);
  return char.includes('\ufffd') ? sequence : char;
}
