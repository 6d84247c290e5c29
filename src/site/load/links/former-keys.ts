import { groupBy } from '../../../core/base/collections.js';
import { once } from '../../../core/base/lazy.js';
import type { Library } from '../../../core/model/library.js';
import type { Publication } from '../../../core/model/publication.js';
import type { SiteHistory } from '../../snapshot.js';
import { followWorks } from '../published-works.js';

/** The keys that a work had in the last site, which its attachments may be named after, unless another entry has them now. */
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
