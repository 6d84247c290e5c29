import { MOST_AUTHORS } from '../../base/limits.js';
import type { Name, NameList } from '../../model/names/name.js';
import type { AnyEntry } from '../../model/publication.js';

/**
 * Whether a site's pages and files name only the first authors of this entry. Thousands of names in every format would
 * make the site too large.
 */
export const isShortened = ({ authors }: AnyEntry): boolean => authors.names.length > MOST_AUTHORS.inFiles;

/** All authors of an ordinary paper, or the first `kept` names of a long author list. */
export const firstAuthors = (publication: AnyEntry, kept: number = MOST_AUTHORS.ofATeam): NameList =>
  isShortened(publication) ? { names: publication.authors.names.slice(0, kept), hasOthers: true } : publication.authors;

/**
 * Like `firstAuthors`, but a shortened list starts with the collaboration. For formats that have no collaboration
 * field.
 */
export function creditedAuthors(publication: AnyEntry, kept?: number): NameList {
  const list = firstAuthors(publication, kept);
  const { collaboration } = publication;
  if (!collaboration || !isShortened(publication) || list.names[0]?.isOrganisation) return list;
  const parts = { given: '', particle: '', family: collaboration, suffix: '' };
  const leader: Name = { ...parts, isOrganisation: true, marks: [], tex: parts };
  return { ...list, names: [leader, ...list.names] };
}
