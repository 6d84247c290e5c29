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
/** The one encoding that iconv-lite lacks. */
export const JIS = 'ISO-2022-JP';

/** BibDesk's and Java's names, and those that in practice mean Windows-1252. Letters and digits only. */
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

/** A name that the functions below accept, if we know the encoding. */
export function encodingNamed(label: string): string | undefined {
  const plain = label.toLowerCase().replace(/[^a-z\d]/g, '');
  const name = OTHER_NAMES.get(plain) ?? plain.replace(/^x?ms(?=\d)/, 'cp');
  return name === JIS || (!/^(?:base64|hex|binary)$/.test(name) && iconv().encodingExists(name)) ? name : undefined;
}

export const decode = (bytes: Uint8Array, name: string): string =>
  name === JIS ? new TextDecoder(name).decode(bytes) : iconv().decode(bytes, name, { stripBOM: false });

/** Undefined if the encoding cannot hold the text. */
export function encode(text: string, name: string): Uint8Array | undefined {
  const bytes = iconv().encode(text, name === JIS ? 'ascii' : name);
  return decode(bytes, name) === text ? bytes : undefined;
}

/** Tells how many bytes a stretch of the decoded text took. */
export function byteCounter(bytes: Uint8Array, text: string, name: string): (start: number, end: number) => number {
  if (name !== JIS) return (start, end) => iconv().encode(text.slice(start, end), name).length;
  // Its escape sequences take bytes and give no character.
  const offsets = once(() => {
    const decoder = new TextDecoder(name);
    const ends = Array.from(bytes, (byte, at) =>
      Array.from(decoder.decode(Uint8Array.of(byte), { stream: true }), () => at + 1),
    );
    return [0, ...ends.flat()];
  });
  return (start, end) => (offsets()[end] ?? bytes.length) - (offsets()[start] ?? bytes.length);
}
