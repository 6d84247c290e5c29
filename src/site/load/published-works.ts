import { groupBy, isSubset } from '../../core/base/collections.js';
import { fingerprintsOf } from '../../core/model/fingerprints.js';
import type { Publication } from '../../core/model/publication.js';
import { plainText } from '../../core/text/rich.js';
import type { PublishedWork } from '../snapshot.js';

export const fingerprintsOfWork = ({ doi, title, date, formerKeys }: Publication): string[] =>
  fingerprintsOf(doi, plainText(title), date?.year, formerKeys);

/**
 * Maps the id of each work in the last site to its entry now. It looks for the same id, then for a former key, then for
 * a matching fingerprint. A work that is not in the result was removed.
 */
export function followWorks(
  published: readonly PublishedWork[],
  publications: readonly Publication[],
): Map<string, Publication> {
  const [found, lost] = [new Map<string, Publication>(), new Map(published.map((work) => [work.id, work]))];
  for (const work of publications) if (lost.delete(work.id)) found.set(work.id, work);
  if (!lost.size) return found;
  for (const work of publications) for (const key of work.formerKeys) if (lost.delete(key)) found.set(key, work);
  // Only an entry that is not matched yet can be an old work with a new key, and it can match only one old work.
  const taken = new Set(found.values());
  const byFingerprint = groupBy(publications, fingerprintsOfWork);
  for (const { id, signs } of lost.values()) {
    const match = signs.flatMap((fingerprint) => byFingerprint.get(fingerprint) ?? []).find((work) => !taken.has(work));
    if (!match) continue;
    found.set(id, match);
    taken.add(match);
  }
  return found;
}

/**
 * Extends the result of `followWorks` with the deleted records that were duplicates of a remaining entry. A record
 * counts as a duplicate if it was merged with that entry, or if its fingerprints agree with exactly one entry. A
 * chapter and its book may share a DOI, but they do not agree, because their titles differ.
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
    const duplicates = [...new Set(signs.flatMap((fingerprint) => byFingerprint.get(fingerprint) ?? []))].filter(
      agrees,
    );
    const duplicate = found.get(sameAs) ?? (duplicates.length === 1 ? duplicates[0] : undefined);
    if (duplicate) all.set(id, duplicate);
  }
  return all;
}
