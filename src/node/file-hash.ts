import { hash } from 'node:crypto';

/** Gives the same result as `contentHash`, but faster. Manifests store these hashes, so the method must never change. */
export const fileHash = (content: string | Uint8Array): string => hash('sha256', content, 'base64url').slice(0, 20);
