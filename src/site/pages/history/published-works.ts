import { groupBy } from '../../../core/base/collections.js';
import type { Publication } from '../../../core/model/publication.js';
import { signsOf } from '../../../core/model/signs.js';
import { plainText } from '../../../core/text/rich.js';
import type { PublishedWork } from '../../snapshot.js';

export const signsOfWork = ({ doi, title, date, formerKeys }: Publication): string[] =>
  signsOf(doi, plainText(title), date?.year, formerKeys);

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
  const bySign = groupBy(publications, signsOfWork);
  for (const { id, signs } of lost.values()) {
    const match = signs.flatMap((sign) => bySign.get(sign) ?? []).find((work) => !taken.has(work));
    if (!match) continue;
    found.set(id, match);
    taken.add(match);
  }
  return found;
}
