import type { Publication } from '../../model/publication.js';

/** One entry is listed under another. */
export interface Merge {
  version: Publication;
  main: Publication;
  /** What they have in common. A merge that was asked for has none. */
  reason?: string;
}

export interface MergeNeeds {
  venueId(publication: Publication): string | undefined;
  /** Whether others were put under it by hand. */
  isChosen(publication: Publication): boolean;
  areParted(a: Publication, b: Publication): boolean;
}

/** A title or a number that more entries share tells nothing, and comparing them all would take too long. */
export const MAX_COMPARED = 40;
