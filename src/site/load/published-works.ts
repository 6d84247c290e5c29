import { groupBy, isSubset } from '../../core/base/collections.js';
import { fingerprintsOf } from '../../core/model/fingerprints.js';
import type { Publication } from '../../core/model/publication.js';
import { plainText } from '../../core/text/rich.js';
import type { PublishedWork } from '../snapshot.js';

export const fingerprintsOfWork = ({ doi, title, date, formerKeys }: Publication): string[] =>
  fingerprintsOf(doi, plainText(title), date?.year, formerKeys);

/** Finds the works of the last site among these entries, by their ids. One that is missing was removed. */
export function followWorks(
  published: readonly PublishedWork[],
  publications: readonly Publication[],
): Map<string, Publication> {
  const [found, lost] = [new Map<string, Publication>(), new Map(published.map((work) => [work.id, work]))];
  for (const work of publications) if (lost.delete(work.id)) found.set(work.id, work);
  if (!lost.size) return found;
  for (const work of publications) for (const key of work.formerKeys) if (lost.delete(key)) found.set(key, work);
  // Only an entry that is new can be an old work under another key, and it can be only one.
  const taken = new Set(found.values());
  const byFingerprint = groupBy(publications, fingerprintsOfWork);
  for (const { id, signs } of lost.values()) {
    const match = signs.flatMap((sign) => byFingerprint.get(sign) ?? []).find((work) => !taken.has(work));
    if (!match) continue;
    found.set(id, match);
    taken.add(match);
  }
  return found;
}

/**
 * Adds the deleted records whose work is still there: those that were merged with a record that stays, and those that only
 * one entry agrees with. A chapter does not agree with its book by their DOI alone, since their titles differ.
 */
export function withDeletedDuplicates(
  found: ReadonlyMap<string, Publication>,
  published: readonly PublishedWork[],
): Map<string, Publication> {
  const all = new Map(found);
  const deleted = published.filter(({ id }) => !found.has(id));
  const byFingerprint = groupBy(deleted.length ? new Set(found.values()) : [], fingerprintsOfWork);
  for (const { id, signs, sameAs = '' } of deleted) {
    const agrees = (work: Publication): boolean => {
      const own = fingerprintsOfWork(work);
      return isSubset(own, signs) || isSubset(signs, own);
    };
    const twins = [...new Set(signs.flatMap((sign) => byFingerprint.get(sign) ?? []))].filter(agrees);
    const twin = found.get(sameAs) ?? (twins.length === 1 ? twins[0] : undefined);
    if (twin) all.set(id, twin);
  }
  return all;
}
