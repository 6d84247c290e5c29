import { binaryBytes, binaryText, bytesOf, strictUtf8, toHex } from '../base/bytes.js';
import { byteCounter, decode, encode, encodingNamed, JIS, WESTERN } from './encodings/codecs.js';
import { detectEncoding } from './encodings/detect.js';

export interface Decoded {
  text: string;
  /** The length of the byte-order mark, in bytes. */
  skipped: number;
  /** The number of bytes that this range of the text occupies in the file. */
  byteLength(start: number, end: number): number;
  /** Encodes new text in the file's encoding. Returns undefined if the encoding cannot represent the text. */
  encode(text: string): Uint8Array | undefined;
  /** Set if the encoding was guessed, for all or part of the file. `offset` is the first character that is affected. */
  guess?: { offset: number; encoding: string; isPartial: boolean };
}

/** The comment in which JabRef, Emacs, TeXShop or BibDesk names a file's encoding. */
const HEADER = /^(?:%.*|)\b(?:en)?coding ?[:=] ?([\w-]+)|^%+ Saved with string encoding (.+)/im;

/** Decodes a file. `given` is the encoding that the user or a server has named, if any. */
export function decodeBytes(bytes: Uint8Array, given?: string): Decoded {
  const wide = WIDE_ENCODINGS.find(({ start }) => start.test(toHex(bytes.subarray(0, 4))));
  if (wide) return decodeAs(bytes, wide.name, wide.skipped);
  const skipped = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  const text = strictUtf8(bytes.subarray(skipped));
  const isSevenBit = text?.length === bytes.length;
  if (isSevenBit && (text.includes('\x1b$B') || text.includes('\x1b$@'))) return decodeAs(bytes, JIS, 0);
  // Valid UTF-8 is always read as UTF-8. The file may have been converted after its header was written, and the
  // `encoding` option may be meant for another file.
  if (text !== undefined) return utf8(text, skipped, []);

  const named = given && encodingNamed(given);
  if (skipped || named === 'utf8') return decodeMixed(bytes, skipped);
  const [, word, phrase] = HEADER.exec(binaryText(bytes, 1000)) ?? [];
  const declared = named || encodingNamed(word ?? phrase ?? '');
  if (declared && !/^(?:utf|ucs|unicode)/.test(declared)) return decodeAs(bytes, declared, 0);
  const encoding = detectEncoding(bytes);
  if (!encoding) return decodeMixed(bytes, 0);
  return {
    ...decodeAs(bytes, encoding, 0),
    guess: { offset: bytes.findIndex((byte) => byte > 127), encoding, isPartial: false },
  };
}

/** How a file in UTF-16 or UTF-32 starts, in hexadecimal: with a byte-order mark, or with two ASCII characters. */
const WIDE_ENCODINGS = [
  { start: /^fffe0000/, name: 'utf-32le', skipped: 4 },
  { start: /^0000feff/, name: 'utf-32be', skipped: 4 },
  { start: /^fffe/, name: 'utf-16le', skipped: 2 },
  { start: /^feff/, name: 'utf-16be', skipped: 2 },
  { start: /^(?:(?!00)..00){2}/, name: 'utf-16le', skipped: 0 },
  { start: /^(?:00(?!00)..){2}/, name: 'utf-16be', skipped: 0 },
];

function decodeAs(bytes: Uint8Array, name: string, skipped: number): Decoded {
  const body = bytes.subarray(skipped);
  const text = decode(body, name);
  return { text, skipped, byteLength: byteCounter(body, text, name), encode: (added) => encode(added, name) };
}

/**
 * Describes text read as UTF-8. `strays` are the offsets of characters that were a single Windows-1252 byte instead.
 */
function utf8(text: string, skipped: number, strays: readonly number[]): Decoded {
  const saved = (start: number, end: number): number =>
    strays.reduce((sum, at) => (at >= start && at < end ? sum + bytesOf(text[at] ?? '').length - 1 : sum), 0);
  return {
    text,
    skipped,
    byteLength: (start, end) => bytesOf(text.slice(start, end)).length - saved(start, end),
    encode: bytesOf,
  };
}

const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/**
 * Decodes a file that may mix two encodings. Valid UTF-8 sequences are read as UTF-8, and other bytes as Windows-1252.
 */
function decodeMixed(bytes: Uint8Array, skipped: number): Decoded {
  const binary = binaryText(bytes.subarray(skipped));
  const windows1252 = decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    WESTERN,
  );
  const strays: number[] = [];
  let shrunk = 0;
  let hasUtf8 = skipped > 0;
  const text = binary.replace(SEQUENCE, (sequence, at: number) => {
    // In Windows-1252, "É" or "Ë" before a quotation mark or a dash happens to be valid UTF-8. It is not read as UTF-8.
    if (sequence.length > 1 && !/^[\xc9\xcb][\x91-\x97\xbb]/.test(sequence)) {
      const char = strictUtf8(binaryBytes(sequence));
      if (char) {
        shrunk += sequence.length - char.length;
        hasUtf8 = true;
        return char;
      }
    }
    for (let index = 0; index < sequence.length; index++) strays.push(at - shrunk + index);
    return sequence.replace(/./gs, (byte) => windows1252[byte.charCodeAt(0)] ?? byte);
  });
  const decoded = hasUtf8 ? utf8(text, skipped, strays) : decodeAs(bytes, WESTERN, 0);
  return { ...decoded, guess: { offset: strays[0] ?? 0, encoding: WESTERN, isPartial: hasUtf8 } };
}
