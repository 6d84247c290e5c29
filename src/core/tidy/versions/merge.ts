import type { IsPending, Publication } from '../../model/publication.js';

/** The decision to list the entry `version` under the entry `main`. */
export interface Merge {
  version: Publication;
  main: Publication;
  /** What the two entries have in common. Undefined if the user asked for the merge. */
  reason?: string;
}

/** Whether `differentWorks` keeps two entries apart. */
export type AreKeptApart = (a: Publication, b: Publication) => boolean;

export interface MergeContext {
  isPending: IsPending;
  venueId(publication: Publication): string | undefined;
  /** Whether `sameWork` or `published_as` makes this entry the listed version. */
  isChosen(publication: Publication): boolean;
  areKeptApart: AreKeptApart;
}

/**
 * If more entries than this share a title or a number, they are not compared. The match would mean little, and
 * comparing would be slow.
 */
export const MAX_COMPARED = 40;
