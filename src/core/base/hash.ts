import { hash } from 'node:crypto';

/** A fingerprint of some content. Manifests hold these, so the method must not change. */
export const contentHash = (content: string | Uint8Array): string => hash('sha256', content, 'base64url').slice(0, 20);

/** Six characters that tell similar names apart. Page addresses hold these, so the method must not change. */
export const shortHash = (text: string): string => hash('sha256', text, 'hex').slice(0, 6);
