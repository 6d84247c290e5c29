import { groupBy } from '../../../core/base/collections.js';
import { once } from '../../../core/base/lazy.js';
import type { Library } from '../../../core/model/library.js';
import type { Publication } from '../../../core/model/publication.js';
import type { SiteHistory } from '../../snapshot.js';
import { followWorks } from '../published-works.js';

/**
 * Returns a function that gives the keys that a work had in the last site, since its attachments may still be named
 * after them. A key that now belongs to an entry is left out.
 */
export function formerKeysIn(
  last: SiteHistory | undefined,
  { publications }: Library,
): (work: Publication) => string[] {
  const published = [...(last?.works ?? []), ...(last?.lost?.works ?? [])];
  const keys = once(() => new Set(publications.flatMap(({ id, key }) => [id, key])));
  const records = once(() => {
    const followed = followWorks(published, publications);
    return groupBy(published, ({ id }) => [followed.get(id)]);
  });
  return (work) =>
    (records().get(work) ?? []).flatMap(({ id, fileKeys = [] }) => [id, ...fileKeys]).filter((key) => !keys().has(key));
}
