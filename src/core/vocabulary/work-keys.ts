import { shortHash } from '../base/hash.js';

// This is separate from work-ids.ts, because a site's script imports that file and should not include the hash
// function.

/**
 * The citation key for an id. It is the id itself, unless that has characters that LaTeX cannot cite. Page addresses
 * come from the key, so this rule must not change.
 */
export const keyOfId = (id: string): string =>
  /^[\w./:-]+$/.test(id) ? id : `${id.replace(/[^\w./:-]+/g, '-')}-${shortHash(id)}`;
