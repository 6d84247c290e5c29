import { clash } from '../../base/clash.js';
import { type Diagnostic, quote, urgentWarning, warning } from '../../base/diagnostic.js';
import { placeOf } from '../../read/raw.js';
import { foldWords } from '../../text/fold.js';
import type { OriginalEntry } from './original.js';
import type { WorkCorrection } from './work-correction.js';
import type { Match, WorkFinder } from './work-finder.js';

// A hidden work must not become public when a second entry for it arrives, as in a file "lib (1).bib".

/** If two entries with the same title, type and year differ in one of these fields, they are different works. */
const IDENTIFYING_FIELDS = 'journal booktitle howpublished address edition volume number month'.split(' ');

const firstPageOf = (entry: OriginalEntry): string | undefined => /\w+/.exec(entry.raw('pages'))?.[0];

const areCopies = (a: OriginalEntry, b: OriginalEntry): boolean =>
  !clash(a.doiName, b.doiName) &&
  !clash(firstPageOf(a), firstPageOf(b)) &&
  !IDENTIFYING_FIELDS.some((name) => clash(foldWords(a.raw(name)), foldWords(b.raw(name))));

/** The other entries that describe the same work as this entry. */
export const copiesOf = (entry: OriginalEntry, finder: WorkFinder): OriginalEntry[] =>
  finder.withTitle(entry.description()).filter((other) => other !== entry && areCopies(entry, other));

/**
 * Warns if another entry has the title of the work that a correction hides. `isUndecided` tells whether the owner has
 * neither hidden nor shown an entry explicitly.
 */
export function namesakeWarning(
  correction: WorkCorrection & Match,
  finder: WorkFinder,
  isUndecided: (entry: OriginalEntry) => boolean,
): Diagnostic | undefined {
  const { name, was = '', works } = correction;
  const subject = `corrections.works: ${quote(name)}`;
  const copies = works.flatMap((work) => copiesOf(work, finder)).filter(isUndecided);
  // An export may have given the key to another version of the work. A `was` with type and year rules that out.
  const namesake = finder
    .withTitle(was)
    .find((entry) => foldWords(entry.title()) === foldWords(was) && isUndecided(entry) && !copies.includes(entry));
  if (namesake) {
    const message = `${subject} does not hide ${quote(namesake.id)}, which has the same title`;
    const fix = `hide that work too, or write was: ${JSON.stringify(works[0]?.description())} if it may be public`;
    return urgentWarning('hidden-namesake', placeOf(correction), message, fix);
  }
  if (!copies[0]) return undefined;
  const message = `${subject} also hides ${quote(copies[0].id)}, which is a copy of the same work`;
  return warning('hidden-namesake', placeOf(correction), message, 'delete the copy, or correct it with hidden: false');
}
