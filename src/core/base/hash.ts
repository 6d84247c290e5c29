import { sha256 } from '@noble/hashes/sha2.js';
import { bytesOf, toBase64, toHex } from './bytes.js';

// The browser's own SHA-256 is asynchronous, and addresses are computed in synchronous code.

/** A fingerprint: the first 20 characters of SHA-256 in base64url. Snapshots hold these, so the method must not change. */
export const contentHash = (content: string | Uint8Array): string =>
  toBase64(sha256(bytesOf(content)).subarray(0, 15))
    .replaceAll('+', '-')
    .replaceAll('/', '_');

/** Six characters that tell similar names apart. Page addresses hold these, so the method must not change. */
export const shortHash = (text: string): string => toHex(sha256(bytesOf(text)).subarray(0, 3));
