import { groupBy } from '../../base/collections.js';
import { once } from '../../base/lazy.js';
import { foldWords } from '../../text/fold.js';
import { workId } from '../../vocabulary/work-ids.js';
import { type FingerprintedWork, fingerprintOf, isDistinctiveTitle } from '../fingerprints.js';
import { keyIndex } from '../keys.js';
import type { OriginalEntry } from './original.js';

/** How the config names a work: by a key or `doi:DOI`, and optionally by its title in the source. */
export interface WorkName {
  name: string;
  was?: string;
}

/** Whether a work is named only by its key, which a new export may change. */
export const isKeyAlone = ({ name, was }: WorkName): boolean => !was && !/^doi:/i.test(name);

export interface Match {
  /** Several entries can share a DOI. */
  works: readonly OriginalEntry[];
  /** The key no longer exists, and several entries have the title in `was`. `works` lists them. */
  isAmbiguous?: boolean;
  /** The work was found only with the help of the snapshot. */
  isFromSnapshot?: boolean;
}

/**
 * The fingerprint of a name in the config. The snapshot stores it with the work, so later builds find the same work.
 */
export const fingerprintOfName = ({ name, was = '' }: WorkName): string => fingerprintOf(`named ${name}\n${was}`);

const MIN_SHARE_OF_WORDS = 0.7;
const NUMERAL = /^(?:\d+|[ivx]+)$/;

/** Whether two titles differ only by a fixed typo or an added subtitle. "Part I" and "Part II" are different titles. */
export function isEditOf(title: string, other: string): boolean {
  const [a, b] = [foldWords(title).split(' '), foldWords(other).split(' ')];
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const changed = [...a.filter((word) => !b.includes(word)), ...b.filter((word) => !a.includes(word))];
  if (changed.some((word) => NUMERAL.test(word))) return false;
  if (isDistinctiveTitle(shorter.join(' ')) && shorter.every((word, at) => word === longer[at])) return true;
  // Two words that start alike count as one word with a typo.
  const shared = shorter.filter((word) => longer.some((own) => own.slice(0, 4) === word.slice(0, 4)));
  return shared.length >= longer.length * MIN_SHARE_OF_WORDS;
}

/** Finds the entries that the config names, even after a new export has changed their keys. */
export class WorkFinder {
  private readonly byKey = once(() => keyIndex(this.entries, ({ id, formerKeys }) => [id, ...formerKeys]));
  private readonly byDoi = once(() => groupBy(this.entries, ({ doiName }) => (doiName ? [doiName] : [])));
  private readonly byTitle = once(() =>
    groupBy(this.entries, (entry) => (entry.title() ? [entry.title(), entry.description()].map(foldWords) : [])),
  );
  private readonly byFingerprint = once(() => groupBy(this.entries, (entry) => entry.fingerprints()));
  private readonly publishedById = once(() => new Map(this.published.map((work) => [work.id, work])));
  private readonly publishedByFingerprint = once(() => groupBy(this.published, ({ signs }) => signs));

  constructor(
    readonly entries: readonly OriginalEntry[],
    private readonly published: readonly FingerprintedWork[],
  ) {}

  find(wanted: WorkName): Match {
    const { name, was } = wanted;
    const withDoi = this.byDoi().get(workId('doi', name) ?? '') ?? [];
    const withKey = this.byKey()(name);
    const named = withKey && !withDoi.includes(withKey) ? [withKey] : withDoi;
    // A DOI always identifies the same work, so a match by DOI needs no further check.
    if (withDoi.length && named === withDoi && (!was || withDoi.length === 1)) return { works: named };

    const [last] = this.publishedByFingerprint().get(fingerprintOfName(wanted)) ?? [];
    if (!was) {
      // If the key exists and the last build did not use this name, the owner has probably just copied it from the new
      // export. It then means the entry that has the key now.
      const followed = this.follow(last ?? (withKey ? undefined : this.publishedById().get(name)), withKey);
      return followed && followed !== withKey ? { works: [followed], isFromSnapshot: true } : { works: named };
    }
    const titled = this.withTitle(was);
    const agreed = named.filter((entry) => titled.includes(entry));
    if (agreed.length) return { works: agreed };
    if (titled.length === 1) return { works: titled };
    const followed = this.follow(last, withKey);
    if (followed) return { works: [followed], isFromSnapshot: true };
    if (titled.length) return { works: titled, isAmbiguous: true };
    const fits = (entry: OriginalEntry): boolean =>
      !entry.title() || isEditOf(entry.title(), was) || isEditOf(entry.description(), was);
    return { works: named.filter(fits) };
  }

  /** The entries with this title, or with this description as in "Editorial (article, 2020)". */
  withTitle(title: string): readonly OriginalEntry[] {
    return this.byTitle().get(foldWords(title)) ?? [];
  }

  /** The name that is most likely to find this entry, and no other, after the next export. */
  nameFor(entry: OriginalEntry): WorkName {
    const { doiName, id } = entry;
    if (doiName && this.byDoi().get(doiName)?.length === 1) return { name: `doi:${entry.doi}` };
    return { name: id, was: this.titleFor(entry) };
  }

  /** The value for `was`. A short or shared title needs the type and year too. */
  titleFor(entry: OriginalEntry): string | undefined {
    const title = entry.title();
    if (!title) return undefined;
    return isDistinctiveTitle(title) && this.withTitle(title).length === 1 ? title : entry.description();
  }

  /**
   * Finds the entry that shares the most fingerprints with a work of the last build. On a tie, only `holder`, the entry
   * that now has the key, is accepted.
   */
  private follow(work: FingerprintedWork | undefined, holder: OriginalEntry | undefined): OriginalEntry | undefined {
    if (!work) return undefined;
    const sharedWith = (other: FingerprintedWork | undefined, entry: OriginalEntry): number =>
      entry.fingerprints().filter((fingerprint) => other?.signs.includes(fingerprint)).length;
    // An entry that the last build listed separately, such as a preprint with the same title, is a different work.
    const isOtherWork = (entry: OriginalEntry): boolean =>
      entry.id !== work.id && sharedWith(this.publishedById().get(entry.id), entry) >= sharedWith(work, entry);
    const candidates = [
      ...new Set(work.signs.flatMap((fingerprint) => this.byFingerprint().get(fingerprint) ?? [])),
    ].filter((entry) => !isOtherWork(entry));
    const most = Math.max(...candidates.map((entry) => sharedWith(work, entry)));
    const best = candidates.filter((entry) => sharedWith(work, entry) === most);
    return best.length === 1 ? best[0] : best.find((entry) => entry === holder);
  }
}
