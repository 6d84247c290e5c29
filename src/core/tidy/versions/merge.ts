import type { IsPending, Publication } from '../../model/publication.js';

/** One entry is listed under another. */
export interface Merge {
  version: Publication;
  main: Publication;
  /** What they have in common. A merge that was asked for has none. */
  reason?: string;
}

/** Whether `differentWorks` keeps two entries apart. */
export type AreParted = (a: Publication, b: Publication) => boolean;

export interface MergeNeeds {
  isPending: IsPending;
  venueId(publication: Publication): string | undefined;
  /** Whether `sameWork` or `published_as` makes it the listed one. */
  isChosen(publication: Publication): boolean;
  areParted: AreParted;
}

/** Where more entries than this share a title or a number, they are not compared: it is no evidence, and too slow. */
export const MAX_COMPARED = 40;
