/** What Windows-1252 has at the bytes 0x80 to 0x9F. */
const HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const NEXT = `[\\x80-\\xbf${HIGH}]`;
const SEQUENCE = `(?:[Â-ß]${NEXT}|[à-ï]${NEXT}{2}|[ð-ô]${NEXT}{3})`;
const ANY = new RegExp(SEQUENCE, 'g');
/** Sequences that no language writes, unlike "groß“", "5 Å²" and "IRMÃ”". */
const SURE = new RegExp(
  `[ÂÃ](?:(?<![A-Z].)|(?![”’“–—…»®™\xa0]))${NEXT}|[ÄÅÈ]${NEXT}(?:(?<=[a-z]..)|(?<![–—’“\xa0])(?=[a-z]))|â[€ˆ„‰†\x80\x84\x88\x89]${NEXT}|(?<![A-Z])[ÎÏ]${NEXT}|á[º»]${NEXT}|${SEQUENCE}{2}`,
);
const HINT = new RegExp(`[Â-ô]${NEXT}`);

/** Where a text first shows UTF-8 that was read as Windows-1252, as "Ã¶" for "ö" does, or -1. */
export const findMojibake = (text: string): number => (HINT.test(text) ? text.search(SURE) : -1);

/** Undoes that, also where it happened twice. */
export function repairMojibake(text: string): string {
  let repaired = text;
  for (let round = 0; round < 2 && findMojibake(repaired) >= 0; round++) repaired = repaired.replace(ANY, reread);
  // The last byte of a closing quotation mark has no character, and is often lost.
  return repaired === text ? text : repaired.replace(/â€[?\ufffd]?/g, '”');
}

function reread(sequence: string): string {
  const bytes = Uint8Array.from(sequence, (char) =>
    HIGH.includes(char) ? 0x80 + HIGH.indexOf(char) : char.charCodeAt(0),
  );
  const char = new TextDecoder().decode(bytes);
  return char.includes('\ufffd') ? sequence : char;
}
