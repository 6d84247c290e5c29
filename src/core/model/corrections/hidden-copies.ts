import { clash } from '../../base/clash.js';
import { type Diagnostic, quote, urgentWarning, warning } from '../../base/diagnostic.js';
import { placeOf } from '../../read/raw.js';
import { foldWords } from '../../text/fold.js';
import type { OriginalEntry } from './original.js';
import type { WorkCorrection } from './work-correction.js';
import type { Match, WorkFinder } from './work-finder.js';

// A hidden work must not become public unnoticed when a second entry for it arrives, as in a file "lib (1).bib".

/** The other entries with the same title, type and year, unless they have a different DOI. */
export const lookalikesOf = (entry: OriginalEntry, finder: WorkFinder): OriginalEntry[] =>
  finder.withTitle(entry.description()).filter((other) => other !== entry && !clash(entry.doiName, other.doiName));

const VENUE_FIELDS = ['journal', 'booktitle', 'howpublished', 'school', 'eprint'];

/** If two entries have different values for one of these facts, they are different works. */
const IDENTIFYING_FACTS: readonly ((entry: OriginalEntry) => string | undefined)[] = [
  (entry) => VENUE_FIELDS.map((name) => entry.raw(name)).find(Boolean),
  (entry) => entry.names('author').names[0]?.family,
  (entry) => /\w+/.exec(entry.raw('pages'))?.[0],
  ...['address', 'edition', 'volume', 'number'].map((name) => (entry: OriginalEntry) => entry.raw(name)),
];

/** The other entries that describe the same work as this entry. */
export const copiesOf = (entry: OriginalEntry, finder: WorkFinder): OriginalEntry[] =>
  lookalikesOf(entry, finder).filter(
    (other) =>
      !IDENTIFYING_FACTS.some((factOf) => clash(foldWords(factOf(entry) ?? ''), foldWords(factOf(other) ?? ''))),
  );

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
  const copies = works.flatMap((work) => copiesOf(work, finder));
  // If `was` is only a title, a new export may have given the key to another version with that title.
  const versions = finder.withTitle(was).filter((entry) => foldWords(entry.title()) === foldWords(was));
  const namesakes = [...versions, ...works.flatMap((work) => lookalikesOf(work, finder))].filter(isUndecided);
  const stillPublic = namesakes.find((entry) => !copies.includes(entry));
  const other = stillPublic ?? namesakes[0];
  if (!other) return undefined;
  const key = quote(other.id);
  const [warn, problem] = stillPublic
    ? [urgentWarning, `does not hide ${key}, which has the same title`]
    : [warning, `also hides ${key}, which seems to be a copy of the same work`];
  const fix = `give ${key} a correction of its own, with hidden: true or hidden: false`;
  return warn('hidden-namesake', placeOf(correction), `corrections.works: ${quote(name)} ${problem}`, fix);
}
