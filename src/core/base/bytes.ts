import { attempt } from './attempt.js';

// Node's Buffer does not exist in a browser, so these helpers work on plain byte arrays.

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const strictDecoder = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });

/** Text is encoded as UTF-8, and bytes are returned as they are. */
export const bytesOf = (content: string | Uint8Array): Uint8Array =>
  typeof content === 'string' ? encoder.encode(content) : content;

/** Bytes are decoded as UTF-8, and text is returned as it is. A byte-order mark is kept. */
export const utf8Text = (content: string | Uint8Array): string =>
  typeof content === 'string' ? content : decoder.decode(content);

/** The decoded text, or undefined if the bytes are not valid UTF-8. */
export const strictUtf8 = (bytes: Uint8Array): string | undefined =>
  attempt(() => strictDecoder.decode(bytes), undefined);

/** The number of arguments in a function call is limited, so long arrays are converted in chunks of this size. */
const CHUNK_BYTES = 8192;

/** A string with one character for each byte, so that a regular expression can search the bytes. */
export function binaryText(bytes: Uint8Array, length = bytes.length): string {
  const head = bytes.subarray(0, length);
  let text = '';
  for (let start = 0; start < head.length; start += CHUNK_BYTES)
    text += Reflect.apply(String.fromCharCode, undefined, head.subarray(start, start + CHUNK_BYTES));
  return text;
}

/** The reverse of `binaryText`. */
export function binaryBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export const toBase64 = (bytes: Uint8Array): string => btoa(binaryText(bytes));

export const fromBase64 = (text: string): Uint8Array => binaryBytes(atob(text));

export const toHex = (bytes: Iterable<number>): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}
