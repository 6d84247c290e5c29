import { wordSet, wordTable } from '../../../core/base/collections.js';
import { BibsiteError, error } from '../../../core/base/diagnostic.js';
import { memoize } from '../../../core/base/lazy.js';
import type { Codecs } from '../../../core/read/encodings/codecs.js';

/** The labels of the encodings that `TextDecoder` supports in every browser. */
const BROWSER_ENCODINGS =
  wordSet(`utf-8 utf-16le utf-16be macintosh x-mac-cyrillic ibm866 koi8-r koi8-u gbk gb2312 gb18030 big5 euc-jp shift_jis
  euc-kr windows-874 windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257
  windows-1258 iso-8859-2 iso-8859-3 iso-8859-4 iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-8 iso-8859-9 iso-8859-10 iso-8859-13
  iso-8859-14 iso-8859-15 iso-8859-16`);
const OTHER_NAMES =
  wordTable(`macroman macintosh  maccyrillic x-mac-cyrillic  cp866 ibm866  sjis shift_jis  cp932 shift_jis
  cp936 gbk  cp949 euc-kr  cp950 big5  latin2 iso-8859-2  latin9 iso-8859-15`);

const normalised = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** The label for `TextDecoder`, or an empty string if there is none: `cp1252` gives `windows-1252`. */
const labelOf = memoize((name: string): string => {
  const plain = normalised(name);
  return (
    OTHER_NAMES.get(plain) ??
    [...BROWSER_ENCODINGS].find((label) => normalised(label) === plain.replace(/^(?:cp|win)(?=\d)/, 'windows')) ??
    ''
  );
});

const decoderOf = memoize((name: string): TextDecoder => {
  if (labelOf(name)) return new TextDecoder(labelOf(name), { ignoreBOM: true });
  throw new BibsiteError(error('encoding', {}, `a browser cannot read a file in ${name}`, 'save the file as UTF-8'));
});

/**
 * A browser can encode only UTF-8. The table for another encoding is built by decoding every sequence of one or two
 * bytes.
 */
const bytesByCharacter = memoize((name: string): ReadonlyMap<string, number[]> => {
  const found = new Map<string, number[]>();
  const record = (...bytes: number[]): boolean => {
    const text = decoderOf(name).decode(Uint8Array.from(bytes));
    const isCharacter = text.length === 1 && text !== '\ufffd';
    if (isCharacter && !found.has(text)) found.set(text, bytes);
    return isCharacter;
  };
  for (let first = 0; first < 256; first++)
    if (!record(first)) for (let second = 0; second < 256; second++) record(first, second);
  return found;
});

/**
 * Replaces iconv-lite in the browser. That package needs Node's `Buffer`, and its tables would make the editor much
 * larger.
 */
export const codecs: Codecs = {
  encodingExists: (name) => labelOf(name) !== '',
  decode: (bytes, name) => decoderOf(name).decode(bytes),
  encode: (text, name) =>
    Uint8Array.from([...text].flatMap((character) => bytesByCharacter(name).get(character) ?? 0x3f)),
};
