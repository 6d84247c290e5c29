import { clash } from '../base/clash.js';
import { groupBy } from '../base/collections.js';
import { fieldValue, type RawEntry } from '../read/raw.js';
import { foldLetters } from '../text/fold.js';
import { serverNamedIn } from '../vocabulary/preprint-servers.js';
import { kindOfId } from '../vocabulary/work-ids.js';
import { firstValue, idKeysOf } from './raw-entries.js';

/** Converts TeX to plain text. */
export type Decode = (tex: string) => string;

/** A title shorter than this, such as "Editorial", may belong to several works. */
const DISTINCTIVE_TITLE_LENGTH = 18;

const yearOf = (entry: RawEntry): number => Number(/\d{4}/.exec(firstValue(entry, 'year', 'date'))?.[0]);
const venueOf = (entry: RawEntry): string => firstValue(entry, 'journal', 'journaltitle', 'booktitle');
const doiKeyOf = (entry: RawEntry): string | undefined => idKeysOf(entry).find((id) => kindOfId(id) === 'doi');

/** A preprint, thesis or talk often has the title of the paper that follows it. */
function isEarlyVersion(entry: RawEntry): boolean {
  const place = venueOf(entry) || fieldValue(entry, 'howpublished') || (fieldValue(entry, 'eprint') ? 'arXiv' : '');
  return /thesis$|^(?:talk|poster)$/.test(entry.type) || serverNamedIn(place) !== undefined;
}

/**
 * Whether two entries with the same title are the same work. When in doubt, they are: publishing a work that the owner
 * meant to hide is the worse mistake.
 */
function isSameWork(hidden: RawEntry, other: RawEntry, title: string): boolean {
  if (clash(doiKeyOf(hidden), doiKeyOf(other))) return false;
  if (isEarlyVersion(hidden) && venueOf(other) && !isEarlyVersion(other)) return false;
  const yearsApart = Math.abs(yearOf(hidden) - yearOf(other));
  if (title.length < DISTINCTIVE_TITLE_LENGTH) return yearsApart === 0;
  // An article may appear online a year before its volume.
  return Number.isNaN(yearsApart) || yearsApart <= (hidden.type === other.type ? 1 : 0);
}

/** Returns a function that finds entries by the title of a hidden entry. Either title may lack the subtitle. */
export function sameWorkFinder(works: readonly RawEntry[], decode: Decode): (hidden: RawEntry) => RawEntry[] {
  const titlesOf = (entry: RawEntry): { whole: string; main: string } => {
    const title = decode(fieldValue(entry, 'title') ?? '');
    const main = foldLetters(title.replace(/[:?].*/s, ''));
    return { whole: foldLetters(title), main: main.length < DISTINCTIVE_TITLE_LENGTH ? foldLetters(title) : main };
  };
  const byMainTitle = groupBy(works, (entry) => [titlesOf(entry).main]);
  const byWholeTitle = groupBy(works, (entry) => [titlesOf(entry).whole]);
  return (hidden) => {
    const { whole, main } = titlesOf(hidden);
    const alike = [byWholeTitle.get(whole), byWholeTitle.get(main), byMainTitle.get(whole)];
    return whole ? alike.flatMap((entries = []) => entries).filter((other) => isSameWork(hidden, other, whole)) : [];
  };
}
