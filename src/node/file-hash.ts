import { hash } from 'node:crypto';

/** The same result as `contentHash`, from Node's much faster SHA-256. Manifests hold these, so the method must not change. */
export const fileHash = (content: string | Uint8Array): string => hash('sha256', content, 'base64url').slice(0, 20);
