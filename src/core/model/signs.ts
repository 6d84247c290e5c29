import { contentHash } from '../base/hash.js';
import { foldWords } from '../text/fold.js';

/** A work as a snapshot knows it. */
export interface SignedWork {
  id: string;
  /** Hashes of its DOI, its former keys and its title, by which it is known under a new key. */
  signs: string[];
}

/** A title such as "Editorial" is one work's only together with the year. */
const WORDS_OF_A_TELLING_TITLE = 4;

export const isTellingTitle = (title: string): boolean =>
  foldWords(title).split(' ').length >= WORDS_OF_A_TELLING_TITLE;

export const signOf = (text: string): string => contentHash(text).slice(0, 10);

export function signsOf(
  doi: string | undefined,
  title: string,
  year: number | undefined,
  formerKeys: readonly string[] = [],
): string[] {
  const words = foldWords(title);
  const telling = words && !isTellingTitle(title) ? `${words} ${year}` : words;
  return [doi?.toLowerCase(), ...formerKeys, telling].flatMap((sign) => (sign ? signOf(sign) : []));
}
