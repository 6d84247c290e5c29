import { sha256 } from '@noble/hashes/sha2.js';
import { bytesOf, toBase64, toHex } from './bytes.js';

// The browser's own SHA-256 is asynchronous, but page addresses are computed in synchronous code.

/**
 * The first 20 characters of the SHA-256 hash in base64url. Snapshots store these hashes, so the method must not
 * change.
 */
export const contentHash = (content: string | Uint8Array): string =>
  toBase64(sha256(bytesOf(content)).subarray(0, 15))
    .replaceAll('+', '-')
    .replaceAll('/', '_');

/** Six hexadecimal digits that tell similar names apart. Page addresses contain them, so the method must not change. */
export const shortHash = (text: string): string => toHex(sha256(bytesOf(text)).subarray(0, 3));
