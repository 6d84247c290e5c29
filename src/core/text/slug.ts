import { shortHash } from '../base/hash.js';
import { fold } from './fold.js';

const MAX_LENGTH = 60;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;

/**
 * A folder name that depends only on this text and is safe on every file system. If the text is not already such a
 * name, for example because it has capitals or punctuation, a hash is appended so that similar texts get different
 * names.
 */
export function slugOf(text: string): string {
  if (text.length <= MAX_LENGTH && /^[a-z\d]+(?:[-_][a-z\d]+)*$/.test(text) && !RESERVED_ON_WINDOWS.test(text)) {
    return text;
  }
  const words = fold(text.slice(0, MAX_LENGTH)).match(/[a-z\d]+/g) ?? [];
  return [...words, shortHash(text)].join('-');
}

/** The slug of a group, whose id is lower-case words. */
export const groupSlug = (id: string): string => slugOf(id.replaceAll(' ', '-'));
