import { tableByValue } from '../../base/collections.js';
import { lazyPackage, once } from '../../base/lazy.js';

/** The part of iconv-lite that we use. In a browser, the editor provides these functions on top of TextDecoder. */
export interface Codecs {
  encodingExists(name: string): boolean;
  decode(bytes: Uint8Array, name: string, options: { stripBOM: false }): string;
  encode(text: string, name: string): Uint8Array;
}

// Node's TextDecoder cannot encode, and some of its releases read Windows-1252 as Latin-1.
const iconv = lazyPackage<Codecs>('iconv-lite');

export const WESTERN = 'Windows-1252';
/** A Japanese encoding that iconv-lite does not support, so TextDecoder reads it. */
export const JIS = 'ISO-2022-JP';

/**
 * Other names for encodings, in lower case without punctuation. They come from BibDesk and Java. Files that claim to be
 * Latin-1 or ASCII are in practice Windows-1252.
 */
const OTHER_NAMES = tableByValue({
  [WESTERN]: 'iso88591 latin1 ascii usascii ansi westernisolatin1 westernwindowslatin1',
  'ISO-8859-15': 'westernisolatin9',
  MacRoman: 'westernmacosroman macosroman xmacroman',
  'ISO-8859-2': 'centraleuropeanisolatin2',
  'Windows-1250': 'centraleuropeanwindowslatin2',
  MacCentEuro: 'centraleuropeanmacos',
  'Windows-1251': 'cyrillicwindows',
  [JIS]: 'iso2022jp jis',
});

/** The name that `decode` and `encode` accept for an encoding's label, or undefined if the encoding is unknown. */
export function encodingNamed(label: string): string | undefined {
  const plain = label.toLowerCase().replace(/[^a-z\d]/g, '');
  const name = OTHER_NAMES.get(plain) ?? plain.replace(/^x?ms(?=\d)/, 'cp');
  return name === JIS || (!/^(?:base64|hex|binary)$/.test(name) && iconv().encodingExists(name)) ? name : undefined;
}

export const decode = (bytes: Uint8Array, name: string): string =>
  name === JIS ? new TextDecoder(name).decode(bytes) : iconv().decode(bytes, name, { stripBOM: false });

/** Returns undefined if the encoding cannot represent the text. */
export function encode(text: string, name: string): Uint8Array | undefined {
  const bytes = iconv().encode(text, name === JIS ? 'ascii' : name);
  return decode(bytes, name) === text ? bytes : undefined;
}

/** Returns a function that gives the number of bytes in a range of the decoded text. */
export function byteCounter(bytes: Uint8Array, text: string, name: string): (start: number, end: number) => number {
  if (name !== JIS) return (start, end) => iconv().encode(text.slice(start, end), name).length;
  // ISO-2022-JP has escape sequences that take bytes but give no character, so the offsets are found by decoding.
  const offsets = once(() => {
    const decoder = new TextDecoder(name);
    const ends = Array.from(bytes, (byte, at) =>
      Array.from(decoder.decode(Uint8Array.of(byte), { stream: true }), () => at + 1),
    );
    return [0, ...ends.flat()];
  });
  return (start, end) => (offsets()[end] ?? bytes.length) - (offsets()[start] ?? bytes.length);
}
