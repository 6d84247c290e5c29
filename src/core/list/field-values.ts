import { isoText } from '../model/dates.js';
import type { AnyEntry } from '../model/publication.js';
import { plainText } from '../text/rich.js';

/**
 * The decoded text of a field, or of a derived value such as `venue` or `kind`. Empty if the entry has no such value.
 */
export function fieldText(publication: AnyEntry, name: string): string {
  const { date } = publication;
  switch (name) {
    case 'year':
      return date ? String(date.year) : publication.text(name);
    case 'month':
      return String(date?.month ?? '');
    case 'date':
      return date ? isoText(date) : '';
    case 'key':
      return publication.key;
    case 'kind':
      return publication.kind;
    case 'venue':
      return plainText(publication.venue);
    case 'doi':
      return publication.doi ?? '';
    default:
      return publication.text(name);
  }
}

/**
 * Whether the entry has this entry type or kind. `article`, `inproceedings`, `book` and `proceedings` are both types
 * and kinds, and match only the type as typed, except that @conference counts as `inproceedings`.
 */
export const hasType = ({ type, kind }: AnyEntry, wanted: string): boolean =>
  wanted === type ||
  (wanted === kind && (type === 'conference' || !/^(?:article|inproceedings|book|proceedings)$/.test(kind)));
