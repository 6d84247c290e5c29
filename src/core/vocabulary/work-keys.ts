import { shortHash } from '../base/hash.js';

// Apart from work-ids.ts, which a site's script uses and which must not bring the hash with it.

/** The id itself, unless it holds what LaTeX cannot cite. Page addresses follow from it, so it must not change. */
export const keyOfId = (id: string): string =>
  /^[\w./:-]+$/.test(id) ? id : `${id.replace(/[^\w./:-]+/g, '-')}-${shortHash(id)}`;
