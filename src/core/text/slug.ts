import { shortHash } from '../base/hash.js';
import { fold } from './fold.js';

const MAX_LENGTH = 60;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;

/**
 * A folder name that depends on this text alone and is safe on every file system. Where the plain form loses
 * something, such as letter case or punctuation, a hash keeps it apart from similar texts.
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
