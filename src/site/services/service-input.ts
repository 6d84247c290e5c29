import { contentHash } from '../../core/base/hash.js';
import type { Input } from '../../core/read/read.js';

/** BibTeX that is made from the replies of the metadata services. */
export interface ServiceInput extends Input {
  /**
   * `works` are those of a source. `published` are the published versions of a source's preprints. An entry of `facts`
   * holds more fields for another entry, and its key is `factsKeyOf` that entry's id.
   */
  role: 'works' | 'published' | 'facts';
  /** The services whose data it holds. */
  services: readonly string[];
  /** The ORCID record that lists these works. A lab's member, and a private name, give no `owner`. */
  record?: { orcid: string; owner?: string };
  /** With `facts`: an entry that has only an id gets its other fields here. */
  completesEntries?: boolean;
  /** It is made from the snapshot, so a line that hides a work finds none to hide. */
  lacksHiddenWorks?: boolean;
}

export const isServiceInput = (input: Input): input is ServiceInput => 'services' in input;

/** The key of the entry that holds the facts about another. It is a hash, since an id may hold what a key cannot. */
export const factsKeyOf = (entryId: string): string => contentHash(entryId);
