import { contentHash } from '../base/hash.js';
import { foldWords } from '../text/fold.js';

/** A work as the site's snapshot records it. */
export interface FingerprintedWork {
  id: string;
  /** Fingerprints of the work's DOI, former keys and title. They identify the work after its key has changed. */
  signs: string[];
}

/** A shorter title, such as "Editorial", identifies a work only together with the year. */
const MIN_DISTINCTIVE_WORDS = 4;

export const isDistinctiveTitle = (title: string): boolean =>
  foldWords(title).split(' ').length >= MIN_DISTINCTIVE_WORDS;

/** Two titles that differ in at most this many letters may be one title with a typo. */
export const MOST_TYPOS_IN_A_TITLE = 2;

/** A short hash of a text. Snapshots store these fingerprints, so the method must not change. */
export const fingerprintOf = (text: string): string => contentHash(text).slice(0, 10);

/** The fingerprints by which a work is recognised in a later build. */
export function fingerprintsOf(
  doi: string | undefined,
  title: string,
  year: number | undefined,
  formerKeys: readonly string[] = [],
): string[] {
  const words = foldWords(title);
  const distinctive = words && !isDistinctiveTitle(title) ? `${words} ${year}` : words;
  return [doi?.toLowerCase(), ...formerKeys, distinctive].flatMap((fingerprint) =>
    fingerprint ? fingerprintOf(fingerprint) : [],
  );
}
