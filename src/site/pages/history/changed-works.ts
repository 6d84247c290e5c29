import type { Publication } from '../../../core/model/publication.js';
import type { Catalog } from '../../load/catalog.js';
import { followWorks, withDeletedDuplicates } from '../../load/published-works.js';
import type { Snapshot } from '../../snapshot.js';

export interface ChangedWorks {
  added: Publication[];
  /** Their keys, since the snapshot holds no titles. */
  removed: string[];
}

/** How a catalog differs from the last site. A work under a new key is no change, and nor is a deleted duplicate. */
export function changedWorks({ publications, listed }: Catalog, { works }: Snapshot): ChangedWorks {
  const found = withDeletedDuplicates(followWorks(works, publications), works);
  const known = new Set(found.values());
  return {
    added: listed.filter((work) => !known.has(work)),
    removed: works.flatMap(({ id }) => (found.has(id) ? [] : id)),
  };
}
