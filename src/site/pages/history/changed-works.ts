import type { Publication } from '../../../core/model/publication.js';
import type { Catalog } from '../../load/catalog.js';
import { followWorks, withDeletedDuplicates } from '../../load/published-works.js';
import type { Snapshot } from '../../snapshot.js';

export interface ChangedWorks {
  added: Publication[];
  /** The keys of the removed works. The snapshot holds no titles. */
  removed: string[];
}

/** How a catalog differs from the last site. A changed key and a deleted duplicate do not count as changes. */
export function changedWorks({ publications, listed }: Catalog, { works }: Snapshot): ChangedWorks {
  const found = withDeletedDuplicates(followWorks(works, publications), works);
  const known = new Set(found.values());
  return {
    added: listed.filter((work) => !known.has(work)),
    removed: works.flatMap(({ id }) => (found.has(id) ? [] : id)),
  };
}
