import { contentHash } from '../../core/base/hash.js';
import type { Input } from '../../core/read/read.js';

/** BibTeX generated from the replies of the metadata services. */
export interface ServiceInput extends Input {
  /**
   * `works` holds the works of a source such as `orcid:…`. `published` holds the published versions of a source's
   * preprints. In `facts`, each entry holds extra fields for another entry, and its key is `factsKeyOf` that entry's
   * id.
   */
  role: 'works' | 'published' | 'facts';
  /** The services that supplied the data. */
  services: readonly string[];
  /** The ORCID record that lists these works. `owner` is missing for a lab's member, and if the name is private. */
  record?: { orcid: string; owner?: string };
  /** For the role `facts`: this input supplies the other fields of entries that have only an id. */
  completesEntries?: boolean;
  /**
   * The input was built from the snapshot, which has no hidden works. A local entry that hides a remote work then
   * matches nothing.
   */
  lacksHiddenWorks?: boolean;
}

export const isServiceInput = (input: Input): input is ServiceInput => 'services' in input;

/**
 * The key of the entry that holds the facts about another entry. It is a hash, because an id may contain characters
 * that are not allowed in a key.
 */
export const factsKeyOf = (entryId: string): string => contentHash(entryId);
